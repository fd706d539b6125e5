package twins.generic_name_fills_a_template;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

@DataContract(name = "Holder_{0}_{#}")
record Widget<T>(@DataMember T content) {}

@DataContract
record Survey(
    @DataMember(order = 5, emitDefaultValue = false) List<Optional<Short>> count,
    @DataMember(name = "b") LocalDateTime size,
    @DataMember Widget<OffsetDateTime> b2,
    @DataMember(name = "Größe", order = 5, isRequired = true) @JsonPropertyName("zed")
        OffsetDateTime url,
    @DataMember Widget<Widget<Boolean>> xCoord,
    @DataMember List<Widget<Widget<Byte>>> route) {}

public class Twin {
  public static final TypeToken<Survey> ROOT = new TypeToken<>() {};

  public static Object value() {
    List<Optional<Short>> v2 = new ArrayList<>();
    v2.add(Optional.empty());
    v2.add(Optional.empty());
    v2.add(Optional.empty());
    Widget<OffsetDateTime> v3 = new Widget<>(OffsetDateTime.parse("1903-12-17T10:35:00-08:00"));
    Widget<Boolean> v5 = new Widget<>(true);
    Widget<Widget<Boolean>> v4 = new Widget<>(v5);
    Widget<Byte> v7 = new Widget<>((byte) 1);
    Widget<Widget<Byte>> v6 = new Widget<>(v7);
    List<Widget<Widget<Byte>>> v8 = new ArrayList<>();
    v8.add(v6);
    Survey v1 =
        new Survey(
            v2,
            LocalDateTime.parse("2024-02-29T00:00:00"),
            v3,
            OffsetDateTime.parse("2015-07-18T20:33:30.5742565-08:00"),
            v4,
            v8);
    return v1;
  }
}
