package twins.reads_clock;

import dev.counterpart.core.TypeToken;
import java.time.LocalDateTime;

public class Twin {
  public static final TypeToken<LocalDateTime> ROOT = new TypeToken<>() {};
}
