package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.json.internal.tokens.Tape;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The unknown properties of one object, each after the member that it followed. */
final class UnknownProperties implements ExtensionData {
  private final Map<Integer, List<String>> byPlace = new HashMap<>();
  private final Map<String, Tape> values = new LinkedHashMap<>();

  void add(int afterField, String name, Tape value) {
    if (values.putIfAbsent(name, value) != null) {
      throw Errors.twice("member", name);
    }
    byPlace.computeIfAbsent(afterField, key -> new ArrayList<>()).add(name);
  }

  void writeAfter(int field, TokenWriter out) {
    for (String name : byPlace.getOrDefault(field, List.of())) {
      out.name(name);
      out.replay(Objects.requireNonNull(values.get(name)));
    }
  }

  @Override
  public List<String> memberNames() {
    return List.copyOf(values.keySet());
  }

  @Override
  public String toString() {
    return "ExtensionData" + values.keySet();
  }
}
