package twins.rectangular_arrays_read_as_nested;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.util.List;

@RuntimeSerializable
class Board {
  int[][] grid = {{1, 2, 3}, {4, 5, 6}};
  String[][][] cube = {{{"a", null}}, {{null, "d"}}};
  int[][][] grids = {{{7}}, null};
  String[] sparse = new String[300];
}

public class Twin {
  public static final TypeToken<Board> ROOT = new TypeToken<>() {};

  /** Java has only arrays of arrays to write, which these C# members cannot hold. */
  public static final List<String> READ_ONLY = List.of("formatter.bin", "soap.xml");

  public static Object value() {
    var board = new Board();
    board.sparse[299] = "last";
    return board;
  }
}
