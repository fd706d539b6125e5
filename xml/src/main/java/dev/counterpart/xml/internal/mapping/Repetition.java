package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ItemWriter;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list, or a map as the list of its entries. */
public final class Repetition {
  private final Contract contract;
  private final DataType itemType;

  private Repetition(Contract contract, DataType itemType) {
    this.contract = contract;
    this.itemType = itemType;
  }

  /** Returns null if the contract is no collection's. */
  static @Nullable Repetition of(Contract contract) {
    if (contract instanceof MapContract map) {
      return new Repetition(
          map, DataType.of(Map.Entry.class, List.of(map.keyType(), map.valueType())));
    }
    return contract instanceof ListContract list ? new Repetition(list, list.itemType()) : null;
  }

  DataType itemType() {
    return itemType;
  }

  @Nullable String readFault() {
    return contract instanceof MapContract map
        ? map.readFault()
        : ((ListContract) contract).readFault();
  }

  boolean isArray() {
    return contract.type().rawClass().isArray();
  }

  void forEach(Object value, Consumer<@Nullable Object> action) {
    if (contract instanceof MapContract map) {
      ItemWriter.writeAll(
          (ListContract) Contract.of(DataType.of(Set.class)),
          map.entries(value).entrySet(),
          entry -> action.accept(keyed(entry)));
    } else {
      ItemWriter.writeAll((ListContract) contract, value, action);
    }
  }

  private static Map.Entry<?, ?> keyed(@Nullable Object item) {
    if (!(item instanceof Map.Entry<?, ?> entry) || entry.getKey() == null) {
      throw Errors.nullKey();
    }
    return entry;
  }

  Builder start(HashGuard.Document document) {
    return new Builder(document);
  }

  /** One collection while its items are read. */
  final class Builder {
    private final Object buffer;
    private final @Nullable HashGuard guard;
    private long count;

    private Builder(HashGuard.Document document) {
      buffer =
          contract instanceof MapContract map
              ? map.newBuffer()
              : ((ListContract) contract).newBuffer();
      guard =
          HashGuard.of(
              buffer,
              contract,
              contract instanceof MapContract map ? map.keyType() : itemType,
              document);
    }

    long count() {
      return count;
    }

    void add(@Nullable Object item) {
      if (contract instanceof MapContract map) {
        Map.Entry<?, ?> entry = keyed(item);
        if (!map.put(
            (Map<?, ?>) buffer, HashGuard.checked(guard, entry.getKey()), entry.getValue())) {
          throw Errors.twice("key", String.valueOf(entry.getKey()));
        }
      } else {
        ((ListContract) contract).add(buffer, HashGuard.checked(guard, item));
      }
      count++;
    }

    Object build() {
      return contract instanceof MapContract map
          ? map.build((Map<?, ?>) buffer)
          : ((ListContract) contract).build(buffer);
    }
  }
}
