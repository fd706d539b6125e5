package twins.odd_names_are_escaped;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

@Flags
@DataContract
enum InvoiceKind {
  @EnumMember("done")
  DONE,
  @EnumMember
  LARGE
}

@JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
@KnownType(Widget.class)
@JsonDerivedType(value = Widget.class, name = "widget")
@KnownType(Survey.class)
@JsonDerivedType(value = Survey.class, name = "survey")
class Parcel {
  public double owner;
  public Map<Integer, List<Optional<UUID>>> total;
  public double b2;

  public Parcel() {}
}

class Widget extends Parcel {
  public Map<String, LocalTime> parts;
  public List<Boolean> amount;
  public BigDecimal detail;
  public UUID a;

  public Widget() {}
}

class Survey extends Parcel {
  public Object zulu;
  public EnumSet<InvoiceKind> alpha;
  public Map<Long, Set<Long>> name;

  public Survey() {}
}

@DataContract(isReference = true)
class Bundle {
  @DataMember public Object timeOfYear;
  @DataMember public Parcel size;

  @DataMember(name = "first name")
  public EnumSet<InvoiceKind> html5Body;

  @DataMember public Parcel b2;

  public Bundle() {}
}

public class Twin {
  public static final TypeToken<Bundle> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Bundle v1 = new Bundle();
    v1.timeOfYear = 68L;
    Parcel v2 = new Parcel();
    v2.owner = 0.8332962792931288d;
    v2.total = null;
    v2.b2 = 1e21d;
    v1.size = v2;
    v1.html5Body = EnumSet.noneOf(InvoiceKind.class);
    Widget v3 = new Widget();
    v3.owner = 100d;
    List<Optional<UUID>> v4 = new ArrayList<>();
    v4.add(Optional.empty());
    Map<Integer, List<Optional<UUID>>> v5 = new LinkedHashMap<>();
    v5.put(Integer.MAX_VALUE, v4);
    v3.total = v5;
    v3.b2 = 1d;
    Map<String, LocalTime> v6 = new LinkedHashMap<>();
    v3.parts = v6;
    List<Boolean> v7 = new ArrayList<>();
    v3.amount = v7;
    v3.detail = new BigDecimal("1");
    v3.a = UUID.fromString("c13bbe7a-e85f-b871-a9f3-c3e78c91a334");
    v1.b2 = v3;
    return v1;
  }
}
