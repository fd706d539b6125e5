package twins.auto_properties_hold_maps_and_sets;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@Flags
enum InvoiceKind {
  GREEN,
  LARGE,
  RED,
  ON_HOLD,
  SPRING
}

@RuntimeSerializable(autoProperties = true)
@KnownType(Survey.class)
@KnownType(Tenant.class)
class Parcel {
  private float lookup;

  public Parcel() {}

  public float getLookup() {
    return lookup;
  }

  public void setLookup(float value) {
    lookup = value;
  }
}

@RuntimeSerializable(autoProperties = true)
class Survey extends Parcel {
  private List<Map<UUID, @Unsigned Byte>> target;

  public Survey() {}

  public List<Map<UUID, @Unsigned Byte>> getTarget() {
    return target;
  }

  public void setTarget(List<Map<UUID, @Unsigned Byte>> value) {
    target = value;
  }
}

@RuntimeSerializable(autoProperties = true)
class Tenant extends Parcel {
  private OffsetDateTime isOpen;
  private String b2;
  private Set<String> owner;
  private BigDecimal ratio;

  public Tenant() {}

  public OffsetDateTime getIsOpen() {
    return isOpen;
  }

  public void setIsOpen(OffsetDateTime value) {
    isOpen = value;
  }

  public String getB2() {
    return b2;
  }

  public void setB2(String value) {
    b2 = value;
  }

  public Set<String> getOwner() {
    return owner;
  }

  public void setOwner(Set<String> value) {
    owner = value;
  }

  public BigDecimal getRatio() {
    return ratio;
  }

  public void setRatio(BigDecimal value) {
    ratio = value;
  }
}

public class Twin {
  public static final TypeToken<Parcel> ROOT = new TypeToken<>() {};

  public static Object value() {
    Parcel v1 = new Parcel();
    v1.setLookup(3.4028235e38f);
    return v1;
  }
}
