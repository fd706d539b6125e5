package twins.reads_utc;

import dev.counterpart.core.TypeToken;
import java.time.Instant;

public class Twin {
  public static final TypeToken<Instant> ROOT = new TypeToken<>() {};
}
