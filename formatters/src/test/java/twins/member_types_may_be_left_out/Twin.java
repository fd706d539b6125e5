package twins.member_types_may_be_left_out;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

enum Color {
  RED,
  DEEP_BLUE
}

@RuntimeSerializable
class Ticket {
  int number = 7;
  Integer seat = 12;
  BigDecimal price = new BigDecimal("9.90");
  Instant issued = Instant.parse("2024-02-29T23:45:00Z");
  UUID id = UUID.fromString("9cd7bff3-4cc0-5a80-c280-0d7760891295");
  Color color = Color.DEEP_BLUE;
  List<String> notes = List.of("aisle");
  Map<Integer, String> legs = Map.of(1, "out");
}

public class Twin {
  public static final TypeToken<Ticket> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new Ticket();
  }
}
