package twins.dates_ignore_the_writers_zone;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;

@RuntimeSerializable
class Meeting {
  LocalDateTime clock = LocalDateTime.parse("2024-02-29T23:45:00.1234567");
  LocalDate day = LocalDate.of(2024, 2, 29);
  OffsetDateTime start = OffsetDateTime.parse("2024-02-29T23:45-03:30");
}

public class Twin {
  public static final TypeToken<Meeting> ROOT = new TypeToken<>() {};

  /** Mono cannot read a member that is a date from SOAP, not even its own. */
  public static final List<String> READ_ONLY = List.of("soap.xml");

  public static Object value() {
    return new Meeting();
  }
}
