package twins.flags_are_names_with_spaces;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlEnum;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

@Flags
enum InvoiceKind {
  SPRING,
  @XmlEnum("green")
  GREEN,
  ADMIN,
  ON_HOLD,
  DONE
}

@XmlType(name = "LedgerDto", namespace = "http://example.com/billing/2024")
record Ledger(
    @XmlArray(name = "amount") @XmlArrayItem(name = "item") List<List<EnumSet<InvoiceKind>>> amount,
    Long weight,
    @XmlArray(name = "lookup") @XmlArrayItem(name = "item") List<EnumSet<InvoiceKind>> lookup) {}

public class Twin {
  public static final TypeToken<Ledger> ROOT = new TypeToken<>() {};

  public static Object value() {
    List<EnumSet<InvoiceKind>> v2 = new ArrayList<>();
    v2.add(EnumSet.of(InvoiceKind.ON_HOLD, InvoiceKind.ADMIN, InvoiceKind.DONE, InvoiceKind.GREEN));
    List<EnumSet<InvoiceKind>> v3 = new ArrayList<>();
    v3.add(EnumSet.noneOf(InvoiceKind.class));
    v3.add(
        EnumSet.of(
            InvoiceKind.GREEN,
            InvoiceKind.DONE,
            InvoiceKind.SPRING,
            InvoiceKind.ADMIN,
            InvoiceKind.ON_HOLD));
    List<EnumSet<InvoiceKind>> v4 = new ArrayList<>();
    List<List<EnumSet<InvoiceKind>>> v5 = new ArrayList<>();
    v5.add(v2);
    v5.add(v3);
    v5.add(v4);
    List<EnumSet<InvoiceKind>> v6 = new ArrayList<>();
    v6.add(
        EnumSet.of(
            InvoiceKind.ON_HOLD,
            InvoiceKind.ADMIN,
            InvoiceKind.SPRING,
            InvoiceKind.DONE,
            InvoiceKind.GREEN));
    v6.add(EnumSet.of(InvoiceKind.GREEN, InvoiceKind.ON_HOLD));
    Ledger v1 = new Ledger(v5, (long) -9223372036854775808L, v6);
    return v1;
  }
}
