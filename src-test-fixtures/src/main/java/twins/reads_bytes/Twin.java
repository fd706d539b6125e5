package twins.reads_bytes;

import dev.counterpart.core.TypeToken;

public class Twin {
  public static final TypeToken<byte[]> ROOT = new TypeToken<>() {};
}
