package twins.enums_are_map_keys;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

@DataContract
enum HarborKind {
  @EnumMember
  ADMIN,
  @EnumMember
  NOT_YET_KNOWN,
  WRITE,
  @EnumMember
  ON_HOLD,
  @EnumMember
  IN_PROGRESS
}

@DataContract(name = "QuorumDto")
@JsonPolymorphic
@KnownType(Invoice.class)
@JsonDerivedType(value = Invoice.class, name = "invoice")
abstract class Quorum {
  @DataMember(emitDefaultValue = false)
  @JsonPropertyName("Key1_json")
  private Map<HarborKind, List<HarborKind>> key1;

  public Quorum() {}

  public Map<HarborKind, List<HarborKind>> getKey1() {
    return key1;
  }

  public void setKey1(Map<HarborKind, List<HarborKind>> value) {
    key1 = value;
  }
}

@DataContract
class Invoice extends Quorum {
  @DataMember(name = "urlAlt", isRequired = true)
  private Map<HarborKind, List<HarborKind>> url;

  @DataMember(order = 1, isRequired = true)
  private Map<Long, Map<Long, Integer>> parts;

  public Invoice() {}

  public Map<HarborKind, List<HarborKind>> getUrl() {
    return url;
  }

  public void setUrl(Map<HarborKind, List<HarborKind>> value) {
    url = value;
  }

  public Map<Long, Map<Long, Integer>> getParts() {
    return parts;
  }

  public void setParts(Map<Long, Map<Long, Integer>> value) {
    parts = value;
  }
}

public class Twin {
  public static final TypeToken<Quorum> ROOT = new TypeToken<>() {};

  public static Object value() {
    Invoice v1 = new Invoice();
    List<HarborKind> v2 = new ArrayList<>();
    v2.add(HarborKind.IN_PROGRESS);
    v2.add(HarborKind.ON_HOLD);
    List<HarborKind> v3 = new ArrayList<>();
    v3.add(HarborKind.ADMIN);
    v3.add(HarborKind.ON_HOLD);
    v3.add(HarborKind.ON_HOLD);
    List<HarborKind> v4 = new ArrayList<>();
    v4.add(HarborKind.ADMIN);
    v4.add(HarborKind.IN_PROGRESS);
    Map<HarborKind, List<HarborKind>> v5 = new LinkedHashMap<>();
    v5.put(HarborKind.ON_HOLD, v2);
    v5.put(HarborKind.NOT_YET_KNOWN, v3);
    v5.put(HarborKind.ADMIN, v4);
    v1.setKey1(v5);
    v1.setUrl(null);
    Map<Long, Integer> v6 = new LinkedHashMap<>();
    v6.put(Long.MAX_VALUE, 0);
    Map<Long, Map<Long, Integer>> v7 = new LinkedHashMap<>();
    v7.put(-7626354459890740410L, v6);
    v1.setParts(v7);
    return v1;
  }
}
