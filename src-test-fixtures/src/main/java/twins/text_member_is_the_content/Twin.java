package twins.text_member_is_the_content;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.UUID;

class Parcel {
  @XmlText public BigDecimal text;

  public Parcel() {}
}

@XmlType(name = "LedgerDto")
record Ledger(
    @XmlAttribute byte[] alpha, @XmlAttribute(name = "parts") double parts, @XmlText UUID text) {}

@XmlRoot(name = "root", namespace = "http://example.com/common")
record Invoice(
    @XmlElement(name = "b2") LocalDateTime b2,
    @XmlAttribute(name = "scores") int scores,
    @XmlIgnore String skippedItems,
    @XmlAttribute(name = "state") @Unsigned long state,
    @XmlAttribute short level,
    Ledger total) {}

public class Twin {
  public static final TypeToken<Invoice> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ledger v2 =
        new Ledger(null, 3.188e-5d, UUID.fromString("cee7bb4e-ef61-c732-4ac0-797270bf28e6"));
    Invoice v1 =
        new Invoice(
            LocalDateTime.of(2019, 12, 5, 0, 6, 52, 500000000),
            (int) 0,
            "O'Neil & Sons <ltd>",
            (long) 134007202059158L,
            (short) -32768,
            v2);
    return v1;
  }
}
