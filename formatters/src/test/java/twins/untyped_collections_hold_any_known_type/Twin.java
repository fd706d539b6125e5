package twins.untyped_collections_hold_any_known_type;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.UUID;

enum Color {
  RED,
  DEEP_BLUE
}

@RuntimeSerializable
class Tag {
  String label = "new";
}

@RuntimeSerializable
@SuppressWarnings({"JdkObsolete", "NonApiType"})
class Shelf {
  ArrayList<Object> items =
      new ArrayList<>(
          Arrays.asList(
              1,
              2L,
              new BigDecimal("1.5"),
              'c',
              "text",
              null,
              Color.DEEP_BLUE,
              new Tag(),
              new UUID(0, 0),
              new int[] {1, 2},
              List.of(true)));
  Hashtable<Object, Object> index =
      new Hashtable<>(Map.of("inner", Collections.singletonMap(1, null)));
  Object[] row = {"a", null, null, new byte[] {1}, null};
  Color color = Color.RED;
  Tag tag;
}

public class Twin {
  public static final TypeToken<Shelf> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new Shelf();
  }
}
