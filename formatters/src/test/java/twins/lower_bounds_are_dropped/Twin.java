package twins.lower_bounds_are_dropped;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.util.List;

@RuntimeSerializable
class Sheet {
  String[][] words = {{"first"}, {null}};
  int[][] cells = {{0, 9}};
}

public class Twin {
  public static final TypeToken<Sheet> ROOT = new TypeToken<>() {};

  /** Java has only arrays of arrays to write, which these C# members cannot hold. */
  public static final List<String> READ_ONLY = List.of("formatter.bin", "soap.xml");

  public static Object value() {
    return new Sheet();
  }
}
