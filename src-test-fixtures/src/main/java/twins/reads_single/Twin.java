package twins.reads_single;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<Float> ROOT = new TypeToken<>() {};
}
