package twins.reads_offset;

import dev.counterpart.core.TypeToken;
import java.time.OffsetDateTime;

public class Twin {
  public static final TypeToken<OffsetDateTime> ROOT = new TypeToken<>() {};
}
