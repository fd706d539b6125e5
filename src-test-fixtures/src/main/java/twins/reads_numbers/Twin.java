package twins.reads_numbers;

import dev.counterpart.core.TypeToken;
import java.util.List;

public class Twin {
  public static final TypeToken<List<Integer>> ROOT = new TypeToken<>() {};
}
