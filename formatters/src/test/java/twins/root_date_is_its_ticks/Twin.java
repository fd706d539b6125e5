package twins.root_date_is_its_ticks;

import dev.counterpart.core.TypeToken;
import java.time.Instant;

public class Twin {
  public static final TypeToken<Instant> ROOT = new TypeToken<>() {};

  public static Object value() {
    return Instant.parse("2024-02-29T23:45:00Z");
  }
}
