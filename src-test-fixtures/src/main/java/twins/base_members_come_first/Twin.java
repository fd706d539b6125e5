package twins.base_members_come_first;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

enum SensorKind {
  ON_HOLD,
  LARGE,
  ADMIN,
  SMALL,
  DONE
}

enum WidgetKind {
  SMALL,
  DONE,
  ADMIN,
  DEEP_BLUE,
  WRITE
}

@DataContract
@JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
@KnownType(Ticket.class)
@JsonDerivedType(value = Ticket.class, name = "ticket")
abstract class Survey {
  @DataMember(order = 2)
  @JsonPropertyName("Ratio_json")
  public long ratio;

  public Survey() {}
}

@DataContract(name = "TicketDto", namespace = "urn:shop")
class Ticket extends Survey {
  @DataMember(emitDefaultValue = false)
  public List<Map<WidgetKind, Character>> owner;

  @DataMember(isRequired = true)
  public List<Long> count;

  public Ticket() {}
}

public class Twin {
  public static final TypeToken<Survey> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ticket v1 = new Ticket();
    v1.ratio = Long.MIN_VALUE;
    Map<WidgetKind, Character> v2 = new LinkedHashMap<>();
    v2.put(WidgetKind.DONE, '<');
    v2.put(WidgetKind.DEEP_BLUE, '<');
    Map<WidgetKind, Character> v3 = new LinkedHashMap<>();
    v3.put(WidgetKind.DEEP_BLUE, '日');
    v3.put(WidgetKind.ADMIN, '<');
    List<Map<WidgetKind, Character>> v4 = new ArrayList<>();
    v4.add(v2);
    v4.add(v3);
    v1.owner = v4;
    v1.count = null;
    return v1;
  }
}
