package twins.attribute_namespace_gets_a_prefix;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.List;

record Recipe(@XmlAttribute @Unsigned long detail, byte code) {}

record Quorum(
    @XmlElement(name = "summary", isNullable = true) String summary,
    @XmlAttribute(name = "zip", namespace = "urn:attributes") @Unsigned int zip,
    @XmlAttribute(name = "a") @Unsigned byte a,
    Recipe lookup,
    List<Recipe> origin) {}

public class Twin {
  public static final TypeToken<Quorum> ROOT = new TypeToken<>() {};

  public static Object value() {
    Recipe v2 = new Recipe((long) 0L, (byte) 1);
    List<Recipe> v3 = new ArrayList<>();
    Quorum v1 = new Quorum(null, (int) 945246, (byte) 0, v2, v3);
    return v1;
  }
}
