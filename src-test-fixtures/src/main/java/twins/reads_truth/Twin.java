package twins.reads_truth;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<Boolean> ROOT = new TypeToken<>() {};
}
