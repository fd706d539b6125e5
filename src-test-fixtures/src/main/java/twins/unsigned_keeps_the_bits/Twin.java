package twins.unsigned_keeps_the_bits;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@Flags
enum HarborKind {
  RED,
  SMALL,
  LARGE
}

@JsonPolymorphic
@KnownType(Widget.class)
@JsonDerivedType(value = Widget.class, name = "widget")
abstract class Invoice {
  @JsonPropertyName("Detail_json")
  public EnumSet<HarborKind> detail;

  public List<Map<String, OffsetDateTime>> key1;
  public int zulu;

  public Invoice() {}
}

class Widget extends Invoice {
  public Set<String> amount;
  public List<Optional<@Unsigned Byte>> middle;
  public List<@Unsigned Byte> notes;
  public LocalDate size;

  public Widget() {}
}

public class Twin {
  public static final TypeToken<Invoice> ROOT = new TypeToken<>() {};

  public static Object value() {
    Widget v1 = new Widget();
    v1.detail = EnumSet.of(HarborKind.SMALL);
    Map<String, OffsetDateTime> v2 = new LinkedHashMap<>();
    Map<String, OffsetDateTime> v3 = new LinkedHashMap<>();
    Map<String, OffsetDateTime> v4 = new LinkedHashMap<>();
    v4.put("DoodadName", OffsetDateTime.parse("2001-05-14T01:20:26.5Z"));
    v4.put("\u2028\u00a0\u007f\u0085", OffsetDateTime.parse("2024-02-29T00:00:00.1090851-08:00"));
    List<Map<String, OffsetDateTime>> v5 = new ArrayList<>();
    v5.add(v2);
    v5.add(v3);
    v5.add(v4);
    v1.key1 = v5;
    v1.zulu = 0;
    Set<String> v6 = new LinkedHashSet<>();
    v6.add("smile 😀");
    v6.add("café Größe");
    v1.amount = v6;
    List<Optional<@Unsigned Byte>> v7 = new ArrayList<>();
    v7.add(Optional.of((byte) 74));
    v7.add(Optional.empty());
    v1.middle = v7;
    List<@Unsigned Byte> v8 = new ArrayList<>();
    v8.add((byte) -1);
    v8.add((byte) 1);
    v1.notes = v8;
    v1.size = LocalDate.of(2030, 2, 13);
    return v1;
  }
}
