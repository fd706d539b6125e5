package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which types an instance of a type may hold, and so which may be part of a cycle. */
final class TypeGraph {
  private final Map<ClrTypeName, Set<ClrTypeName>> holds = new LinkedHashMap<>();
  private final Map<ClrTypeName, Set<ClrTypeName>> heldBy = new HashMap<>();
  private final Set<ClrTypeName> cyclic = new HashSet<>();
  private final Set<ClrTypeName> reachingObject = new HashSet<>();

  TypeGraph(Model model) {
    List<ClrTypeName> holdingObject = new ArrayList<>();
    for (TypeDef type : model.types()) {
      holds.computeIfAbsent(type.name(), key -> new LinkedHashSet<>());
      model.subtypesOf(type).forEach(subtype -> link(type.name(), subtype.name()));
      for (TypeRef.Named used : model.lineage(type).stream().flatMap(TypeGraph::usedBy).toList()) {
        if (model.find(used) != null) {
          link(type.name(), used.name());
        } else if (used.is("System.Object")) {
          holdingObject.add(type.name());
          linkToKnownTypes(model, type);
        }
      }
    }
    holdingObject.forEach(name -> visit(name, heldBy, reachingObject));
    findCycles();
  }

  /** Returns the types that a type's own members, items and base's arguments name. */
  static Stream<TypeRef.Named> usedBy(TypeDef type) {
    TypeRef.Named base = type.base();
    return Stream.of(
            type.members().stream().map(Member::type),
            Stream.<TypeRef>ofNullable(CollectionTypes.declaredBy(type)),
            base == null ? Stream.<TypeRef>empty() : base.arguments().stream())
        .flatMap(types -> types)
        .flatMap(TypeRef::namedTypes);
  }

  boolean isInCycle(TypeDef type) {
    return cyclic.contains(type.name());
  }

  boolean reachesObject(TypeDef type) {
    return reachingObject.contains(type.name());
  }

  /** A member of type object may hold any known type, and its own mutable owner. */
  private void linkToKnownTypes(Model model, TypeDef type) {
    if (type.kind() == TypeDef.Kind.CLASS
        && !type.is(TypeDef.Trait.VALUE_EQUALITY)
        && !type.hasAnyIn(AttributeNames.XML)) {
      link(type.name(), type.name());
    }
    type.attributes(AttributeNames.KNOWN_TYPE).stream()
        .flatMap(Attribute::types)
        .flatMap(TypeRef::namedTypes)
        .filter(known -> model.find(known) != null)
        .forEach(known -> link(type.name(), known.name()));
  }

  private void link(ClrTypeName holder, ClrTypeName held) {
    holds.computeIfAbsent(holder, key -> new LinkedHashSet<>()).add(held);
    heldBy.computeIfAbsent(held, key -> new LinkedHashSet<>()).add(holder);
  }

  /** Kosaraju's algorithm for the strongly connected components. */
  private void findCycles() {
    List<ClrTypeName> finished = new ArrayList<>();
    Set<ClrTypeName> seen = new HashSet<>();
    holds.keySet().forEach(name -> finished.addAll(visit(name, holds, seen)));
    Collections.reverse(finished);
    seen.clear();
    for (ClrTypeName name : finished) {
      List<ClrTypeName> component = visit(name, heldBy, seen);
      if (component.size() > 1 || holds.getOrDefault(name, Set.of()).contains(name)) {
        cyclic.addAll(component);
      }
    }
  }

  /** Returns the new types in depth-first post-order. A long chain would overflow a recursion. */
  private static List<ClrTypeName> visit(
      ClrTypeName start, Map<ClrTypeName, Set<ClrTypeName>> edges, Set<ClrTypeName> seen) {
    record Step(ClrTypeName name, Iterator<ClrTypeName> next) {}
    List<ClrTypeName> order = new ArrayList<>();
    Deque<Step> path = new ArrayDeque<>();
    Consumer<ClrTypeName> enter =
        name -> {
          if (seen.add(name)) {
            path.push(new Step(name, edges.getOrDefault(name, Set.of()).iterator()));
          }
        };
    enter.accept(start);
    while (!path.isEmpty()) {
      if (path.element().next.hasNext()) {
        enter.accept(path.element().next.next());
      } else {
        order.add(path.pop().name);
      }
    }
    return order;
  }
}
