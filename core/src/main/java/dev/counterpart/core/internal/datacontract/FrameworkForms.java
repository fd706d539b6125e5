package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.twins.Queue;
import dev.counterpart.core.internal.twins.Stack;
import dev.counterpart.core.internal.twins.objectmodel.ReadOnlyCollection;
import dev.counterpart.core.internal.twins.objectmodel.ReadOnlyDictionary;
import dev.counterpart.core.internal.twins.system.Version;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Converts the types that {@code @FrameworkType} marks to and from the private fields that .NET
 * writes for them.
 */
final class FrameworkForms {
  private static final Pattern VERSION = Pattern.compile("\\d{1,10}(\\.\\d{1,10}){1,3}");

  private FrameworkForms() {}

  /** Returns the contract that data contracts have for a type, given its usual one. */
  static Contract of(Contract contract) {
    FrameworkType.Kind kind = contract.type().frameworkType();
    if (kind == null || contract instanceof CustomContract || !contract.faults().isEmpty()) {
      return contract;
    }
    return switch (kind) {
      case VERSION ->
          form(
              contract,
              DataType.of(Version.class),
              text -> versionOf((String) text),
              version -> textOf((Version) version));
      case READ_ONLY_DICTIONARY -> ofMap((MapContract) contract);
      case READ_ONLY_COLLECTION, QUEUE, STACK -> ofList((ListContract) contract, kind);
      default -> contract;
    };
  }

  private static Contract ofList(ListContract list, FrameworkType.Kind kind) {
    List<DataType> item = List.of(list.itemType());
    if (kind == FrameworkType.Kind.QUEUE) {
      return form(
          list,
          DataType.of(Queue.class, item),
          value -> {
            Object[] array = arrayOf(itemsOf(value, list), list);
            return new Queue<>(array, 0, 0, array.length, 0);
          },
          held -> {
            var queue = (Queue<?>) held;
            return build(inUse(queue._array(), queue._head(), queue._size()), list);
          });
    } else if (kind == FrameworkType.Kind.STACK) {
      return form(
          list,
          DataType.of(Stack.class, item),
          value -> {
            Object[] array = arrayOf(reversed(itemsOf(value, list)), list);
            return new Stack<>(array, array.length, 0);
          },
          held -> {
            var stack = (Stack<?>) held;
            return build(reversed(inUse(stack._array(), 0, stack._size())), list);
          });
    }
    return form(
        list,
        DataType.of(ReadOnlyCollection.class, item),
        value -> new ReadOnlyCollection<>(itemsOf(value, list)),
        held -> build(required(((ReadOnlyCollection<?>) held).list()), list));
  }

  private static Contract ofMap(MapContract map) {
    return form(
        map,
        DataType.of(ReadOnlyDictionary.class, List.of(map.keyType(), map.valueType())),
        value -> new ReadOnlyDictionary<>(new LinkedHashMap<>(map.entries(value))),
        held -> {
          Map<?, ?> buffer = map.newBuffer();
          required(((ReadOnlyDictionary<?, ?>) held).m_dictionary())
              .forEach((key, value) -> map.put(buffer, key, value));
          return map.build(buffer);
        });
  }

  private static Contract form(
      Contract contract, DataType fields, UnaryOperator<Object> to, UnaryOperator<Object> from) {
    return CustomContract.of(
        contract.type(), fields, Surrogate.of(Object.class, Object.class, to, from));
  }

  private static List<@Nullable Object> itemsOf(Object value, ListContract list) {
    List<@Nullable Object> items = new ArrayList<>();
    list.forEach(value, items::add);
    return items;
  }

  private static Object[] arrayOf(List<@Nullable Object> items, ListContract list) {
    return items.toArray((Object[]) Array.newInstance(list.itemType().boxedClass(), 0));
  }

  private static List<@Nullable Object> reversed(List<@Nullable Object> items) {
    Collections.reverse(items);
    return items;
  }

  private static List<@Nullable Object> inUse(
      @Nullable Object @Nullable [] buffer, int head, int size) {
    @Nullable Object[] array = required(buffer);
    if (size < 0 || size > array.length || head < 0 || head > array.length) {
      throw Errors.expected(
          "a size and a head within an array of " + array.length + " items", size + " and " + head);
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (long i = head; i < (long) head + size; i++) {
      items.add(array[(int) (i % array.length)]);
    }
    return items;
  }

  private static Object build(List<?> items, ListContract list) {
    Object buffer = list.newBuffer();
    items.forEach(item -> list.add(buffer, item));
    return list.build(buffer);
  }

  private static <T> T required(@Nullable T content) {
    if (content == null) {
      throw Errors.expected("the collection's items", "null");
    }
    return content;
  }

  private static Version versionOf(String text) {
    long[] parts = {-1, -1, -1, -1};
    String[] given = VERSION.matcher(text).matches() ? text.split("\\.", -1) : new String[0];
    for (int i = 0; i < given.length; i++) {
      parts[i] = Long.parseLong(given[i]);
    }
    if (given.length == 0 || Arrays.stream(parts).anyMatch(part -> part > Integer.MAX_VALUE)) {
      throw Errors.misspelled("a version of two to four numbers, such as 1.2.3", text);
    }
    return new Version((int) parts[0], (int) parts[1], (int) parts[2], (int) parts[3]);
  }

  private static String textOf(Version version) {
    return IntStream.of(version._Major(), version._Minor(), version._Build(), version._Revision())
        .takeWhile(part -> part >= 0)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining("."));
  }
}
