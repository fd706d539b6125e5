package twins.members_sort_by_order_then_name;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

@DataContract
class Tenant {
  @DataMember public List<Instant> middle;

  @DataMember(order = 2)
  @JsonPropertyName("Weight_json")
  public List<String> weight;

  @DataMember public Set<Long> origin;
  @DataMember public Map<Long, String> last;

  @DataMember(emitDefaultValue = false)
  public Boolean timeOfYear;

  @DataMember(order = 1, isRequired = true)
  @JsonPropertyName("Zulu_json")
  public List<LocalDateTime> zulu;

  @DataMember(order = 5)
  @JsonPropertyName("Key1_json")
  public String key1;

  public Tenant() {}
}

public class Twin {
  public static final TypeToken<Tenant> ROOT = new TypeToken<>() {};

  public static Object value() {
    Tenant v1 = new Tenant();
    List<Instant> v2 = new ArrayList<>();
    v2.add(Instant.parse("2016-07-16T15:55:18.8856522Z"));
    v2.add(Instant.parse("2014-04-16T00:13:31.637Z"));
    v1.middle = v2;
    List<String> v3 = new ArrayList<>();
    v3.add("Ski Trip");
    v1.weight = v3;
    Set<Long> v4 = new LinkedHashSet<>();
    v4.add(1L);
    v1.origin = v4;
    Map<Long, String> v5 = new LinkedHashMap<>();
    v5.put(-274331L, "]]>");
    v1.last = v5;
    v1.timeOfYear = true;
    v1.zulu = null;
    v1.key1 = "DoodadName";
    return v1;
  }
}
