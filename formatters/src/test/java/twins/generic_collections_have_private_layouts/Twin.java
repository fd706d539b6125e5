package twins.generic_collections_have_private_layouts;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

enum Color {
  RED,
  DEEP_BLUE
}

@RuntimeSerializable
@SuppressWarnings("serial")
class Names extends ArrayList<String> {}

@RuntimeSerializable
class Box<T> {
  T content;
}

@RuntimeSerializable
class Stock {
  List<Optional<Integer>> counts = List.of(Optional.of(1), Optional.empty(), Optional.of(3));
  List<@Unsigned Byte> bytes = List.of((byte) 1, (byte) 200);
  List<int[]> rows = Arrays.asList(new int[] {1}, null);
  Set<String> tags = new LinkedHashSet<>(List.of("a", "b"));
  Set<String> noTags = new LinkedHashSet<>();
  Map<Color, List<UUID>> ids = Map.of(Color.DEEP_BLUE, List.of(new UUID(0, 0)));
  Map<String, Integer> nothing = new LinkedHashMap<>();
  Map.Entry<String, Integer> pair = Map.entry("k", 1);
  Names names = new Names();
  Box<Integer> box = new Box<>();
}

public class Twin {
  public static final TypeToken<Stock> ROOT = new TypeToken<>() {};

  public static Object value() {
    var stock = new Stock();
    stock.names.add("x");
    stock.box.content = 5;
    return stock;
  }
}
