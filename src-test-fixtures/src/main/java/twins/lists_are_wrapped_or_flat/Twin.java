package twins.lists_are_wrapped_or_flat;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.core.TypeToken;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

enum WidgetKind {
  ON_HOLD,
  WRITE,
  IN_PROGRESS
}

record Ledger(
    @XmlAttribute @Unsigned int summary,
    WidgetKind id,
    List<@Unsigned Byte> key1,
    WidgetKind owner,
    @XmlArray(name = "value2") @XmlArrayItem(name = "item") List<List<Long>> value2,
    @XmlElement(name = "partsItem") String[] parts,
    Duration zip) {}

public class Twin {
  public static final TypeToken<Ledger> ROOT = new TypeToken<>() {};

  public static Object value() {
    List<@Unsigned Byte> v2 = new ArrayList<>();
    v2.add((byte) 5);
    v2.add((byte) -65);
    List<Long> v3 = new ArrayList<>();
    v3.add((long) -9129302494109247094L);
    List<List<Long>> v4 = new ArrayList<>();
    v4.add(v3);
    Ledger v1 =
        new Ledger(
            (int) -1,
            WidgetKind.WRITE,
            v2,
            WidgetKind.WRITE,
            v4,
            new String[] {"say \"hi\"", "a"},
            Duration.ofDays(1));
    return v1;
  }
}
