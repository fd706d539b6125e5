package dev.counterpart.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonSerializer;
import java.time.Duration;

/**
 * A Jazzer target: a duration that we accept means what java.time takes it for, and round-trips.
 */
public final class DurationFuzzer {
  private static final Spelled<Duration> CLOCK =
      new Spelled<>(new JsonSerializer<>(Duration.class));
  private static final Spelled<Duration> ISO =
      new Spelled<>(new DataContractJsonSerializer<>(Duration.class));

  private DurationFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, ISO_8859_1);
    Spelled.agree(text, CLOCK.read(text), Duration::parse);
    Spelled.agree(text, ISO.read(text), Duration::parse);
  }
}
