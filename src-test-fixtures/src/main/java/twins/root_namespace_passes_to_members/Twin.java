package twins.root_namespace_passes_to_members;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.TypeToken;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

enum BundleKind {
  RED,
  IN_PROGRESS
}

@XmlRoot(namespace = "http://example.com/common")
class Widget {
  public List<List<BundleKind>> items;
  public LocalTime summary;
  public BundleKind owner;
  public List<@Unsigned Integer> html5Body;
  @XmlAttribute public int weight;
  public BundleKind size;

  public Widget() {}
}

public class Twin {
  public static final TypeToken<Widget> ROOT = new TypeToken<>() {};

  public static Object value() {
    Widget v1 = new Widget();
    List<BundleKind> v2 = new ArrayList<>();
    v2.add(BundleKind.RED);
    v2.add(BundleKind.IN_PROGRESS);
    List<BundleKind> v3 = new ArrayList<>();
    v3.add(BundleKind.RED);
    v3.add(BundleKind.IN_PROGRESS);
    List<List<BundleKind>> v4 = new ArrayList<>();
    v4.add(v2);
    v4.add(v3);
    v1.items = v4;
    v1.summary = LocalTime.ofNanoOfDay(55479701865700L);
    v1.owner = null;
    List<@Unsigned Integer> v5 = new ArrayList<>();
    v5.add((int) -1528384940);
    v1.html5Body = v5;
    v1.weight = (int) 7;
    v1.size = BundleKind.RED;
    return v1;
  }
}
