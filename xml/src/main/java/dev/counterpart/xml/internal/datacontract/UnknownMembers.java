package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The unknown elements of one object, each after the member that it followed. */
final class UnknownMembers implements ExtensionData {
  private final Map<Integer, List<UnknownElement>> byPlace = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  void add(int afterField, UnknownElement element) {
    byPlace.computeIfAbsent(afterField, key -> new ArrayList<>()).add(element);
    names.add(XmlNames.decode(element.name().getLocalPart()));
  }

  List<UnknownElement> after(int field) {
    return byPlace.getOrDefault(field, List.of());
  }

  @Override
  public List<String> memberNames() {
    return Collections.unmodifiableList(names);
  }

  @Override
  public String toString() {
    return "ExtensionData" + names;
  }
}
