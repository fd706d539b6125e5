package twins.reads_int64;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<Long> ROOT = new TypeToken<>() {};
}
