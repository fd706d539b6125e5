package twins.reads_span;

import dev.counterpart.core.TypeToken;
import java.time.Duration;

public class Twin {
  public static final TypeToken<Duration> ROOT = new TypeToken<>() {};
}
