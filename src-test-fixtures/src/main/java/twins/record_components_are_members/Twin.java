package twins.record_components_are_members;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@DataContract
record Sensor(
    @DataMember Map<UUID, Set<String>> level,
    @DataMember String notes,
    @JsonIgnore String skippedKey1,
    @DataMember(name = "codeAlt") Map<String, List<Double>> code,
    @DataMember(emitDefaultValue = false) String[] label,
    @DataMember(emitDefaultValue = false) char total) {}

public class Twin {
  public static final TypeToken<Sensor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Set<String> v2 = new LinkedHashSet<>();
    Map<UUID, Set<String>> v3 = new LinkedHashMap<>();
    v3.put(UUID.fromString("551e9ee4-c0f5-e79d-d795-9598704800ac"), v2);
    List<Double> v4 = new ArrayList<>();
    v4.add(-2.5d);
    v4.add(954.54d);
    Map<String, List<Double>> v5 = new LinkedHashMap<>();
    v5.put("smile 😀", v4);
    Sensor v1 =
        new Sensor(v3, " padded ", "café Größe", v5, new String[] {null, "café Größe"}, ' ');
    return v1;
  }
}
