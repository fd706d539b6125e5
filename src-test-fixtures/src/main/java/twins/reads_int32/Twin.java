package twins.reads_int32;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<Integer> ROOT = new TypeToken<>() {};
}
