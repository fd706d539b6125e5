package twins.included_subtype_has_xsi_type;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlEnum;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.TypeToken;

enum ParcelKind {
  SPRING,
  @XmlEnum("write")
  WRITE,
  RED,
  @XmlEnum("notyetknown")
  NOT_YET_KNOWN,
  DEEP_BLUE
}

@XmlType(namespace = "urn:shop")
@XmlRoot(name = "root")
@XmlInclude(Sensor.class)
class Widget {
  @XmlAttribute public @Unsigned byte last;
  public String first;

  public Widget() {}
}

class Sensor extends Widget {
  public @Unsigned long target;

  public Sensor() {}
}

public class Twin {
  public static final TypeToken<Widget[]> ROOT = new TypeToken<>() {};

  public static Object value() {
    Widget v1 = new Widget();
    v1.last = (byte) 23;
    v1.first = "";
    Sensor v2 = new Sensor();
    v2.last = (byte) 1;
    v2.first = "Ski Trip";
    v2.target = (long) -1L;
    Sensor v3 = new Sensor();
    v3.last = (byte) -1;
    v3.first = "say \"hi\"";
    v3.target = (long) -1L;
    return new Widget[] {v1, v2, v3};
  }
}
