package twins.sealed_interface_is_a_base;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.util.Map;

@DataContract
@JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
@KnownType(Voyage.class)
@JsonDerivedType(value = Voyage.class, name = "voyage")
@KnownType(Sensor.class)
@JsonDerivedType(value = Sensor.class, name = "sensor")
sealed interface Harbor {}

@DataContract(namespace = "http://example.com/billing/2024")
record Voyage(
    @DataMember(name = "zed") long timeOfYear,
    @DataMember(emitDefaultValue = false) @JsonPropertyName("Value2_json") @Unsigned Byte value2)
    implements Harbor {}

@DataContract
record Sensor(
    @DataMember(name = "id_lower", emitDefaultValue = false) Map<String, String[]> summary)
    implements Harbor {}

public class Twin {
  public static final TypeToken<Harbor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Voyage v1 = new Voyage(50L, (byte) -1);
    return v1;
  }
}
