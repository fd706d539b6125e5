package twins.nan_is_spelled_out_in_xml;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

@Flags
@DataContract
enum LedgerKind {
  @EnumMember
  GREEN,
  @EnumMember
  ON_HOLD
}

@Flags
@DataContract
enum BundleKind {
  @EnumMember("red")
  RED,
  @EnumMember
  ON_HOLD,
  @EnumMember("deepblue")
  DEEP_BLUE,
  @EnumMember("read")
  READ,
  @EnumMember("notyetknown")
  NOT_YET_KNOWN
}

@DataContract(name = "Holder_{0}_{#}")
record Ticket<T>(@DataMember T content) {}

@DataContract(isReference = true)
class Survey {
  @DataMember(name = "UPPER", order = 5)
  public boolean detail;

  public Survey() {}
}

@DataContract(name = "PermitDto", isReference = true)
@KnownType(Survey.class)
class Permit {
  @DataMember public Object extra;
  @DataMember public float lookup;
  @DataMember public Survey level;
  @DataMember public Survey code;
  @DataMember public List<Ticket<EnumSet<BundleKind>>> origin;
  @DataMember public Permit peer;

  public Permit() {}
}

public class Twin {
  public static final TypeToken<Permit> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Permit v1 = new Permit();
    v1.extra = null;
    v1.lookup = Float.NaN;
    Survey v2 = new Survey();
    v2.detail = true;
    v1.level = v2;
    Survey v3 = new Survey();
    v3.detail = false;
    v1.code = v3;
    Ticket<EnumSet<BundleKind>> v4 =
        new Ticket<>(
            EnumSet.of(
                BundleKind.NOT_YET_KNOWN,
                BundleKind.DEEP_BLUE,
                BundleKind.READ,
                BundleKind.ON_HOLD));
    List<Ticket<EnumSet<BundleKind>>> v5 = new ArrayList<>();
    v5.add(null);
    v5.add(v4);
    v1.origin = v5;
    Permit v6 = new Permit();
    v6.extra = null;
    v6.lookup = 100f;
    Survey v7 = new Survey();
    v7.detail = false;
    v6.level = v7;
    v6.code = v2;
    Ticket<EnumSet<BundleKind>> v8 =
        new Ticket<>(
            EnumSet.of(
                BundleKind.ON_HOLD,
                BundleKind.READ,
                BundleKind.DEEP_BLUE,
                BundleKind.RED,
                BundleKind.NOT_YET_KNOWN));
    List<Ticket<EnumSet<BundleKind>>> v9 = new ArrayList<>();
    v9.add(v8);
    v6.origin = v9;
    Permit v10 = new Permit();
    Survey v11 = new Survey();
    v11.detail = false;
    v10.extra = v11;
    v10.lookup = 0.72546476f;
    v10.level = v2;
    v10.code = v3;
    Ticket<EnumSet<BundleKind>> v12 =
        new Ticket<>(EnumSet.of(BundleKind.DEEP_BLUE, BundleKind.ON_HOLD, BundleKind.READ));
    List<Ticket<EnumSet<BundleKind>>> v13 = new ArrayList<>();
    v13.add(v12);
    v10.origin = v13;
    Permit v14 = new Permit();
    v14.extra = Duration.ofNanos(-100L);
    v14.lookup = Float.NaN;
    v14.level = null;
    Survey v15 = new Survey();
    v15.detail = true;
    v14.code = v15;
    List<Ticket<EnumSet<BundleKind>>> v16 = new ArrayList<>();
    v16.add(null);
    v14.origin = v16;
    v14.peer = null;
    v10.peer = v14;
    v6.peer = v10;
    v1.peer = v6;
    return v1;
  }
}
