package twins.string_converter_writes_enum_names;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonStringEnumConverter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

@JsonConverter(JsonStringEnumConverter.class)
enum WidgetKind {
  NOT_YET_KNOWN,
  DONE,
  GREEN,
  SMALL,
  ADMIN
}

@DataContract(name = "SensorDto", namespace = "urn:shop")
@JsonPolymorphic
@KnownType(Voyage.class)
@JsonDerivedType(value = Voyage.class, name = "voyage")
class Sensor {
  @DataMember(isRequired = true)
  public WidgetKind first;

  public Sensor() {}
}

@DataContract(name = "VoyageDto", namespace = "urn:shop")
class Voyage extends Sensor {
  @DataMember(order = 5)
  public Duration extra;

  public Voyage() {}
}

public class Twin {
  public static final TypeToken<Map<String, Sensor>> ROOT = new TypeToken<>() {};

  public static Object value() {
    Sensor v1 = new Sensor();
    v1.first = WidgetKind.GREEN;
    Map<String, Sensor> v2 = new LinkedHashMap<>();
    v2.put("]]>", v1);
    v2.put("a", null);
    return v2;
  }
}
