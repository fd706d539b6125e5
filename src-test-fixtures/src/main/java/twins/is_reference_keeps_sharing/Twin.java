package twins.is_reference_keeps_sharing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@DataContract
class Ticket {
  @DataMember private Map<Boolean, UUID[]> last;
  @DataMember private List<Set<String>> zulu;
  @DataMember private List<@Unsigned int[]> payload;
  @DataMember private Integer owner;

  public Ticket() {}

  public Map<Boolean, UUID[]> getLast() {
    return last;
  }

  public void setLast(Map<Boolean, UUID[]> value) {
    last = value;
  }

  public List<Set<String>> getZulu() {
    return zulu;
  }

  public void setZulu(List<Set<String>> value) {
    zulu = value;
  }

  public List<@Unsigned int[]> getPayload() {
    return payload;
  }

  public void setPayload(List<@Unsigned int[]> value) {
    payload = value;
  }

  public Integer getOwner() {
    return owner;
  }

  public void setOwner(Integer value) {
    owner = value;
  }
}

@DataContract(name = "InvoiceDto", isReference = true)
class Invoice {
  @DataMember public Ticket origin;
  @DataMember public Ticket middle;
  @DataMember public Ticket owner;

  public Invoice() {}
}

record Recipe(
    Double alpha,
    @JsonIgnore @IgnoreDataMember String skippedExtra,
    int key1,
    @Unsigned int notes,
    String label,
    Invoice origin,
    Recipe peer) {}

public class Twin {
  public static final TypeToken<Recipe> ROOT = new TypeToken<>() {};

  public static Object value() {
    Invoice v2 = new Invoice();
    v2.origin = null;
    Ticket v3 = new Ticket();
    Map<Boolean, UUID[]> v4 = new LinkedHashMap<>();
    v4.put(true, new UUID[] {});
    v3.setLast(v4);
    Set<String> v5 = new LinkedHashSet<>();
    List<Set<String>> v6 = new ArrayList<>();
    v6.add(v5);
    v3.setZulu(v6);
    List<@Unsigned int[]> v7 = new ArrayList<>();
    v3.setPayload(v7);
    v3.setOwner(null);
    v2.middle = v3;
    v2.owner = v3;
    Recipe v8 = new Recipe(null, "DoodadName", 578847, 116212877, "O'Neil & Sons <ltd>", v2, null);
    Recipe v1 = new Recipe(4.9e-324d, "café Größe", 1319, 57, "line\nbreak", v2, v8);
    return v1;
  }
}
