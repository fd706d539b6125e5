package twins.accessor_pairs_are_members;

import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

class Ledger {
  @JsonPropertyName("Origin_json")
  private float origin;

  private Map<Long, List<Integer>> code;
  private Map<UUID, Set<UUID>> key1;
  private List<Set<Long>> weight;
  private Map<String, Long> payload;

  @JsonPropertyName("Id_json")
  private List<Boolean> id;

  public Ledger() {}

  public float getOrigin() {
    return origin;
  }

  public void setOrigin(float value) {
    origin = value;
  }

  public Map<Long, List<Integer>> getCode() {
    return code;
  }

  public void setCode(Map<Long, List<Integer>> value) {
    code = value;
  }

  public Map<UUID, Set<UUID>> getKey1() {
    return key1;
  }

  public void setKey1(Map<UUID, Set<UUID>> value) {
    key1 = value;
  }

  public List<Set<Long>> getWeight() {
    return weight;
  }

  public void setWeight(List<Set<Long>> value) {
    weight = value;
  }

  public Map<String, Long> getPayload() {
    return payload;
  }

  public void setPayload(Map<String, Long> value) {
    payload = value;
  }

  public List<Boolean> getId() {
    return id;
  }

  public void setId(List<Boolean> value) {
    id = value;
  }
}

public class Twin {
  public static final TypeToken<Ledger> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ledger v1 = new Ledger();
    v1.setOrigin(Float.parseFloat("6.808e15"));
    List<Integer> v2 = new ArrayList<>();
    List<Integer> v3 = new ArrayList<>();
    v3.add(1527135548);
    v3.add(-64041051);
    Map<Long, List<Integer>> v4 = new LinkedHashMap<>();
    v4.put(55L, v2);
    v4.put(Long.MAX_VALUE, v3);
    v1.setCode(v4);
    Set<UUID> v5 = new LinkedHashSet<>();
    Map<UUID, Set<UUID>> v6 = new LinkedHashMap<>();
    v6.put(UUID.fromString("5ce8070e-9433-0920-6d65-dddfbd1d9dca"), v5);
    v6.put(UUID.fromString("b8e543e6-cee6-7e15-9b23-f9b5cff3fb54"), null);
    v1.setKey1(v6);
    List<Set<Long>> v7 = new ArrayList<>();
    v1.setWeight(v7);
    Map<String, Long> v8 = new LinkedHashMap<>();
    v8.put("line\nbreak", 1L);
    v1.setPayload(v8);
    List<Boolean> v9 = new ArrayList<>();
    v1.setId(v9);
    return v1;
  }
}
