package twins.enum_member_renames_constant;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

@Flags
@DataContract
enum InvoiceKind {
  @EnumMember
  IN_PROGRESS,
  @EnumMember
  SPRING,
  @EnumMember("write")
  WRITE,
  @EnumMember("red")
  RED,
  @EnumMember("green")
  GREEN
}

@JsonPolymorphic
@KnownType(Ticket.class)
@JsonDerivedType(value = Ticket.class, name = "ticket")
@KnownType(Ledger.class)
@JsonDerivedType(value = Ledger.class, name = "ledger")
class Harbor {
  public Set<Integer> payload;
  public Map<String, EnumSet<InvoiceKind>> items;
  public EnumSet<InvoiceKind> a;
  public char ratio;

  public Harbor() {}
}

class Ticket extends Harbor {
  public Map<String, Set<Boolean>> extra;

  public Ticket() {}
}

class Ledger extends Harbor {
  public Map<String, Map<Long, Double>> amount;

  public Ledger() {}
}

public class Twin {
  public static final TypeToken<Harbor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ledger v1 = new Ledger();
    Set<Integer> v2 = new LinkedHashSet<>();
    v1.payload = v2;
    Map<String, EnumSet<InvoiceKind>> v3 = new LinkedHashMap<>();
    v1.items = v3;
    v1.a = EnumSet.of(InvoiceKind.GREEN);
    v1.ratio = 'A';
    Map<Long, Double> v4 = new LinkedHashMap<>();
    Map<String, Map<Long, Double>> v5 = new LinkedHashMap<>();
    v5.put("\u2028\u00a0\u007f\u0085", v4);
    v1.amount = v5;
    return v1;
  }
}
