package twins.reads_real;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<Double> ROOT = new TypeToken<>() {};
}
