package twins.empty_namespace_is_no_namespace;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

@DataContract(namespace = "")
class Permit {
  @DataMember public Map<Boolean, Set<Instant>> count;
  @DataMember public @Unsigned Integer value2;
  @DataMember public float name;

  @DataMember(emitDefaultValue = false)
  public List<Map<Long, Double>> detail;

  @DataMember public Permit peer;

  public Permit() {}
}

public class Twin {
  public static final TypeToken<Permit> ROOT = new TypeToken<>() {};

  public static Object value() {
    Permit v1 = new Permit();
    Set<Instant> v2 = new LinkedHashSet<>();
    v2.add(Instant.parse("2018-06-23T17:27:21.5Z"));
    Map<Boolean, Set<Instant>> v3 = new LinkedHashMap<>();
    v3.put(true, v2);
    v1.count = v3;
    v1.value2 = null;
    v1.name = 1e10f;
    Map<Long, Double> v4 = new LinkedHashMap<>();
    List<Map<Long, Double>> v5 = new ArrayList<>();
    v5.add(v4);
    v1.detail = v5;
    Permit v6 = new Permit();
    Map<Boolean, Set<Instant>> v7 = new LinkedHashMap<>();
    v6.count = v7;
    v6.value2 = 41;
    v6.name = 100f;
    List<Map<Long, Double>> v8 = new ArrayList<>();
    v6.detail = v8;
    Permit v9 = new Permit();
    Set<Instant> v10 = new LinkedHashSet<>();
    v10.add(Instant.parse("2008-06-05T10:22:40Z"));
    Map<Boolean, Set<Instant>> v11 = new LinkedHashMap<>();
    v11.put(true, v10);
    v9.count = v11;
    v9.value2 = null;
    v9.name = 6173.45f;
    List<Map<Long, Double>> v12 = new ArrayList<>();
    v9.detail = v12;
    Permit v13 = new Permit();
    Set<Instant> v14 = new LinkedHashSet<>();
    v14.add(Instant.parse("1970-01-02T00:00:00.0830442Z"));
    Map<Boolean, Set<Instant>> v15 = new LinkedHashMap<>();
    v15.put(false, v14);
    v13.count = v15;
    v13.value2 = null;
    v13.name = 100f;
    Map<Long, Double> v16 = new LinkedHashMap<>();
    v16.put(1L, 1e-5d);
    List<Map<Long, Double>> v17 = new ArrayList<>();
    v17.add(v16);
    v13.detail = v17;
    v13.peer = null;
    v9.peer = v13;
    v6.peer = v9;
    v1.peer = v6;
    return v1;
  }
}
