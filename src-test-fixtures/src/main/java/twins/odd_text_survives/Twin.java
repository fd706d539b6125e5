package twins.odd_text_survives;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@Flags
@DataContract
enum BundleKind {
  @EnumMember
  GREEN,
  @EnumMember
  SMALL,
  @EnumMember("spring")
  SPRING,
  RED,
  IN_PROGRESS
}

@DataContract
record Parcel(
    @DataMember(order = 1) Set<String> state,
    @DataMember Map<String, Map<Integer, @Unsigned Integer>> a) {}

@DataContract(isReference = true)
@JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
@KnownType(Sensor.class)
@JsonDerivedType(value = Sensor.class, name = "sensor")
class Quorum {
  @DataMember public Instant xCoord;

  @DataMember(order = 1)
  public Map<UUID, Parcel> label;

  @DataMember(order = 5)
  public List<OffsetDateTime> detail;

  @DataMember public Parcel middle;

  public Quorum() {}
}

@DataContract(namespace = "", isReference = true)
class Sensor extends Quorum {
  @DataMember public List<Set<String>> state;

  @DataMember
  @JsonPropertyName("Count_json")
  public Parcel count;

  public Sensor() {}
}

public class Twin {
  public static final TypeToken<Quorum> ROOT = new TypeToken<>() {};

  public static Object value() {
    Quorum v1 = new Quorum();
    v1.xCoord = Instant.parse("2024-02-29T00:00:00Z");
    Set<String> v3 = new LinkedHashSet<>();
    v3.add("say \"hi\"");
    Map<Integer, @Unsigned Integer> v4 = new LinkedHashMap<>();
    v4.put(-329277041, 34);
    Map<String, Map<Integer, @Unsigned Integer>> v5 = new LinkedHashMap<>();
    v5.put("smile 😀", v4);
    Parcel v2 = new Parcel(v3, v5);
    Map<UUID, Parcel> v6 = new LinkedHashMap<>();
    v6.put(UUID.fromString("2b1bcde2-d028-60e4-624a-f1c502b0ec67"), v2);
    v1.label = v6;
    List<OffsetDateTime> v7 = new ArrayList<>();
    v7.add(OffsetDateTime.parse("2014-09-05T23:50:09.96+01:00"));
    v1.detail = v7;
    Set<String> v9 = new LinkedHashSet<>();
    v9.add("日本語");
    v9.add("");
    Map<Integer, @Unsigned Integer> v10 = new LinkedHashMap<>();
    v10.put(1, 0);
    Map<Integer, @Unsigned Integer> v11 = new LinkedHashMap<>();
    v11.put(Integer.MAX_VALUE, -1);
    Map<Integer, @Unsigned Integer> v12 = new LinkedHashMap<>();
    v12.put(40, -205636185);
    Map<String, Map<Integer, @Unsigned Integer>> v13 = new LinkedHashMap<>();
    v13.put("null", v10);
    v13.put("bell\u0001\u001f", v11);
    v13.put("   ", v12);
    Parcel v8 = new Parcel(v9, v13);
    v1.middle = v8;
    return v1;
  }
}
