package twins.scalars_have_private_layouts;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import javax.xml.namespace.QName;

@RuntimeSerializable
class Scalars {
  boolean flag = true;
  char letter = '€';
  byte small = -5;
  @Unsigned byte level = (byte) 200;
  @Unsigned short port = -1;
  @Unsigned int size = (int) 4_000_000_000L;
  @Unsigned long huge = -1;
  float ratio = 0.1f;
  double far = Double.NEGATIVE_INFINITY;
  BigDecimal price = new BigDecimal("-1234.50");
  Integer some = 7;
  Integer none = null;
  String text = "café <&> 😀";
  String empty = "";
  byte[] data = {1, 2, -1};
  UUID id = UUID.fromString("9cd7bff3-4cc0-5a80-c280-0d7760891295");
  URI absolute = URI.create("https://example.com/a?b=c");
  URI relative = URI.create("a/b");
  QName name = new QName("urn:shop", "order");
  Duration span = Duration.parse("-P400DT2H3M4.005S");
}

public class Twin {
  public static final TypeToken<Scalars> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new Scalars();
  }
}
