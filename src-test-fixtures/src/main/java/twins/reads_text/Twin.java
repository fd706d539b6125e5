package twins.reads_text;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<String> ROOT = new TypeToken<>() {};
}
