package twins.reads_money;

import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;

public class Twin {
  public static final TypeToken<BigDecimal> ROOT = new TypeToken<>() {};
}
