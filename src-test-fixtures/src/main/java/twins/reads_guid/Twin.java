package twins.reads_guid;

import dev.counterpart.core.TypeToken;
import java.util.UUID;

public class Twin {
  public static final TypeToken<UUID> ROOT = new TypeToken<>() {};
}
