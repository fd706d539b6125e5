package twins.generic_name_ends_in_a_hash;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@DataContract
class Recipe<T, U> {
  @DataMember public T content;
  @DataMember public U other;

  public Recipe() {}
}

@DataContract
class Parcel {
  @DataMember public BigDecimal tags;
  @JsonIgnore public String skippedTarget;

  @DataMember(order = 5)
  public Object parts;

  @DataMember public Map<String, Recipe<Optional<LocalDate>, Instant>> window;

  @DataMember(order = 1)
  @JsonPropertyName("IsOpen_json")
  public String isOpen;

  @DataMember public UUID route;
  @DataMember public List<Recipe<Optional<Float>, @Unsigned Short>> flags2;

  public Parcel() {}
}

public class Twin {
  public static final TypeToken<Parcel> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Parcel v1 = new Parcel();
    v1.tags = new BigDecimal("10.50");
    v1.skippedTarget = null;
    v1.parts = 1110460803;
    Map<String, Recipe<Optional<LocalDate>, Instant>> v2 = new LinkedHashMap<>();
    v1.window = v2;
    v1.isOpen = null;
    v1.route = UUID.fromString("c6cb851d-a081-81cb-805a-4a1e5eded42f");
    Recipe<Optional<Float>, @Unsigned Short> v3 = new Recipe<>();
    v3.content = Optional.empty();
    v3.other = (short) 0;
    List<Recipe<Optional<Float>, @Unsigned Short>> v4 = new ArrayList<>();
    v4.add(v3);
    v1.flags2 = v4;
    return v1;
  }
}
