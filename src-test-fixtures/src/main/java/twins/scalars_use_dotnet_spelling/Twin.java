package twins.scalars_use_dotnet_spelling;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

@DataContract(name = "Holder_{0}_{#}")
record Harbor<T>(@DataMember T content) {}

@DataContract
class Tenant {
  @DataMember public Instant url;

  public Tenant() {}
}

@KnownType(Tenant.class)
@JsonPolymorphic
@KnownType(Parcel.class)
@JsonDerivedType(value = Parcel.class, name = "parcel")
@KnownType(Permit.class)
@JsonDerivedType(value = Permit.class, name = "permit")
class Ledger {
  public float code;
  public Object xCoord;
  public List<Tenant> scores;
  public Harbor<LocalTime> id;

  public Ledger() {}
}

class Parcel extends Ledger {
  public float weight;
  public UUID label;
  public @Unsigned Integer level;
  @JsonIgnore @IgnoreDataMember public String skippedFlags2;

  public Parcel() {}
}

class Permit extends Ledger {
  public List<Tenant> value2;
  public OffsetDateTime isOpen;
  public BigDecimal notes;
  public long origin;

  public Permit() {}
}

public class Twin {
  public static final TypeToken<Ledger> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Permit v1 = new Permit();
    v1.code = 1f;
    v1.xCoord = 100d;
    Tenant v2 = new Tenant();
    v2.url = Instant.parse("1970-01-02T00:00:00.5Z");
    Tenant v3 = new Tenant();
    v3.url = Instant.parse("2020-10-21T12:08:21Z");
    List<Tenant> v4 = new ArrayList<>();
    v4.add(v2);
    v4.add(v3);
    v1.scores = v4;
    Harbor<LocalTime> v5 = new Harbor<>(LocalTime.parse("00:00:00"));
    v1.id = v5;
    List<Tenant> v6 = new ArrayList<>();
    v1.value2 = v6;
    v1.isOpen = OffsetDateTime.parse("2015-06-13T13:04:48.131-03:30");
    v1.notes = new BigDecimal("-818.495907");
    v1.origin = 74L;
    return v1;
  }
}
