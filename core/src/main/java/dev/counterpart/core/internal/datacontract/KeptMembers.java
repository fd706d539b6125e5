package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.ExtensionData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The unknown members of one object, each ahead of the known member that it came before.
 *
 * @param <M> a member as one format keeps it
 */
public abstract class KeptMembers<M> implements ExtensionData {
  private final NavigableMap<Integer, List<M>> byNextField = new TreeMap<>();
  private final List<String> names = new ArrayList<>();

  public final void add(int nextField, String name, M member) {
    byNextField.computeIfAbsent(nextField, key -> new ArrayList<>()).add(member);
    names.add(name);
  }

  final List<M> before(int field) {
    return byNextField.getOrDefault(field, List.of());
  }

  /** Returns all that are left. The data may have been moved from a type with more members. */
  final List<M> from(int field) {
    return byNextField.tailMap(field).values().stream().flatMap(List::stream).toList();
  }

  @Override
  public final List<String> memberNames() {
    return Collections.unmodifiableList(names);
  }

  @Override
  public final String toString() {
    return "ExtensionData" + names;
  }
}
