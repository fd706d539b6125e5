package dev.counterpart.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonSerializer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;

/** A Jazzer target: a date that we accept means what java.time takes it for, and round-trips. */
public final class DateFuzzer {
  private static final JsonSerializer<OffsetDateTime> OFFSET =
      new JsonSerializer<>(OffsetDateTime.class);
  private static final List<Spelled<?>> KINDS =
      List.of(
          new Spelled<>(new JsonSerializer<>(Instant.class)),
          new Spelled<>(new JsonSerializer<>(LocalDateTime.class)),
          new Spelled<>(new JsonSerializer<>(LocalDate.class)),
          new Spelled<>(new JsonSerializer<>(LocalTime.class)),
          new Spelled<>(new DataContractJsonSerializer<>(Instant.class)),
          new Spelled<>(new DataContractJsonSerializer<>(LocalDateTime.class)));

  private DateFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, ISO_8859_1);
    KINDS.forEach(kind -> kind.read(text));
    Spelled.agree(text, new Spelled<>(OFFSET).read(text), OffsetDateTime::parse);
  }
}
