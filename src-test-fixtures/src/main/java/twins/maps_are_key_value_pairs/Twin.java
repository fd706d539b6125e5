package twins.maps_are_key_value_pairs;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

@DataContract
enum LedgerKind {
  @EnumMember
  RED,
  @EnumMember("green")
  GREEN,
  @EnumMember
  DONE
}

@DataContract(name = "VoyageDto")
class Voyage {
  @DataMember(name = "idAlt")
  private float[] id;

  @DataMember private OffsetDateTime window;
  @DataMember private List<BigDecimal> first;

  public Voyage() {}

  public float[] getId() {
    return id;
  }

  public void setId(float[] value) {
    id = value;
  }

  public OffsetDateTime getWindow() {
    return window;
  }

  public void setWindow(OffsetDateTime value) {
    window = value;
  }

  public List<BigDecimal> getFirst() {
    return first;
  }

  public void setFirst(List<BigDecimal> value) {
    first = value;
  }
}

public class Twin {
  public static final TypeToken<Map<String, Voyage>> ROOT = new TypeToken<>() {};

  public static Object value() {
    Voyage v1 = new Voyage();
    v1.setId(new float[] {});
    v1.setWindow(OffsetDateTime.parse("2024-02-29T00:00:00Z"));
    List<BigDecimal> v2 = new ArrayList<>();
    v2.add(new BigDecimal("1"));
    v2.add(new BigDecimal("836460.13"));
    v1.setFirst(v2);
    Map<String, Voyage> v3 = new LinkedHashMap<>();
    v3.put("O'Neil & Sons <ltd>", v1);
    return v3;
  }
}
