package twins.root_decimal_is_its_words;

import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;

public class Twin {
  public static final TypeToken<BigDecimal> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new BigDecimal("-79228162514264337593543950.335");
  }
}
