package twins.reads_letter;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<Character> ROOT = new TypeToken<>() {};
}
