package twins.known_types_name_the_subtype;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@DataContract
@JsonPolymorphic
@KnownType(Permit.class)
@JsonDerivedType(value = Permit.class, name = "permit")
@KnownType(Parcel.class)
@JsonDerivedType(value = Parcel.class, name = "parcel")
abstract class Tenant {
  @DataMember(name = "codeAlt")
  public Short code;

  public Tenant() {}
}

@DataContract
class Permit extends Tenant {
  @DataMember(order = 2)
  public boolean owner;

  public Permit() {}
}

@DataContract
class Parcel extends Tenant {
  @DataMember(emitDefaultValue = false)
  public Set<String> level;

  @DataMember public Map<Integer, Integer> count;
  @DataMember public UUID middle;
  @DataMember public Map<String, byte[]> amount;

  public Parcel() {}
}

@DataContract
record Voyage(
    @DataMember boolean tags,
    @DataMember(order = 0) @JsonPropertyName("IsOpen_json") Tenant isOpen,
    @DataMember Tenant notes,
    @DataMember(order = 0) Duration code,
    @DataMember(order = 0) Tenant origin,
    @DataMember Tenant middle,
    @DataMember Tenant amount) {}

public class Twin {
  public static final TypeToken<Voyage> ROOT = new TypeToken<>() {};

  public static Object value() {
    Permit v2 = new Permit();
    v2.code = (short) -32768;
    v2.owner = false;
    Permit v3 = new Permit();
    v3.code = (short) -32768;
    v3.owner = true;
    Permit v4 = new Permit();
    v4.code = null;
    v4.owner = true;
    Permit v5 = new Permit();
    v5.code = null;
    v5.owner = true;
    Parcel v6 = new Parcel();
    v6.code = (short) -112;
    Set<String> v7 = new LinkedHashSet<>();
    v7.add("tab\there");
    v7.add("x".repeat(300));
    v6.level = v7;
    v6.count = null;
    v6.middle = UUID.fromString("844c724e-3756-0e16-9e5b-533d61d369cb");
    Map<String, byte[]> v8 = new LinkedHashMap<>();
    v8.put(" padded ", new byte[] {50, -114});
    v8.put("Ski Trip", new byte[] {-9, 106});
    v6.amount = v8;
    Voyage v1 = new Voyage(false, v2, v3, Duration.ofNanos(-100L), v4, v5, v6);
    return v1;
  }
}
