package dev.counterpart.dapr;

import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** Finds the actor interfaces that are declared as values, and so travel as references. */
final class ActorValues {
  /** Ends the search in a generic type that holds ever larger instances of itself. */
  private static final int LARGEST_TYPE = 10;

  private ActorValues() {}

  static List<Class<?>> reachedFrom(List<DataType> roots) {
    List<Class<?>> actors = new ArrayList<>();
    Set<DataType> seen = new HashSet<>();
    for (Queue<DataType> queue = new ArrayDeque<>(roots); !queue.isEmpty(); ) {
      DataType type = queue.remove().withNullable(false);
      if (!seen.add(type)) {
        continue;
      }
      if (sizeOf(type) > LARGEST_TYPE) {
        queue.addAll(type.arguments());
      } else if (type.rawClass().isAnnotationPresent(ActorInterface.class)) {
        actors.add(type.rawClass());
      } else {
        queue.addAll(partsOf(Contract.of(type)));
      }
    }
    return actors;
  }

  private static int sizeOf(DataType type) {
    return 1 + type.arguments().stream().mapToInt(ActorValues::sizeOf).sum();
  }

  private static List<DataType> partsOf(Contract contract) {
    if (contract instanceof ListContract list) {
      return List.of(list.itemType());
    } else if (contract instanceof MapContract map) {
      return List.of(map.keyType(), map.valueType());
    } else if (contract instanceof OptionalContract optional) {
      return List.of(optional.valueType());
    } else if (contract instanceof CustomContract custom) {
      return List.of(custom.surrogateType());
    }
    List<DataType> parts = new ArrayList<>();
    if (contract instanceof ObjectContract object) {
      object.lineage().forEach(ancestor -> parts.addAll(ancestor.knownTypes()));
      object.members().forEach(member -> parts.add(member.type()));
    }
    return parts;
  }
}
