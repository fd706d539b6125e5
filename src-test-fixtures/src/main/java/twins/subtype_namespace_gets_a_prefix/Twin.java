package twins.subtype_namespace_gets_a_prefix;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.TypeToken;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

@XmlType(name = "BundleDto", namespace = "urn:shop")
class Bundle {
  private OffsetDateTime extra;
  @XmlAttribute private int target;

  public Bundle() {}

  public OffsetDateTime getExtra() {
    return extra;
  }

  public void setExtra(OffsetDateTime value) {
    extra = value;
  }

  public int getTarget() {
    return target;
  }

  public void setTarget(int value) {
    target = value;
  }
}

@XmlType(name = "RecipeDto", namespace = "http://example.com/billing/2024")
@XmlInclude(Tenant.class)
abstract class Recipe {
  @XmlElement(name = "xCoord", isNullable = true)
  public OffsetDateTime xCoord;

  @XmlElement(name = "last")
  public @Unsigned Short last;

  public Float lookup;
  public Bundle zip;

  public Recipe() {}
}

@XmlType(name = "TenantDto", namespace = "urn:shop")
class Tenant extends Recipe {
  public Bundle id;

  public Tenant() {}
}

public class Twin {
  public static final TypeToken<Recipe> ROOT = new TypeToken<>() {};

  public static Object value() {
    Tenant v1 = new Tenant();
    v1.xCoord = null;
    v1.last = null;
    v1.lookup = 0f;
    Bundle v2 = new Bundle();
    v2.setExtra(OffsetDateTime.of(2015, 11, 1, 23, 23, 12, 0, ZoneOffset.ofTotalSeconds(0)));
    v2.setTarget((int) 1);
    v1.zip = v2;
    Bundle v3 = new Bundle();
    v3.setExtra(
        OffsetDateTime.of(2021, 4, 19, 5, 50, 6, 445570400, ZoneOffset.ofTotalSeconds(-12600)));
    v3.setTarget((int) 24230401);
    v1.id = v3;
    return v1;
  }
}
