package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where an object keeps the properties that match no member: {@code @JsonExtensionData}, or
 * Jackson's any-getter and any-setter.
 */
final class ExtraProperties {
  /** The map that is written, or null. */
  @Nullable Member source;

  /** The map that is filled, or null. */
  @Nullable Member target;

  /** The method that takes a name and a value, or null. */
  @Nullable Operation setter;

  /** The map's type, if it is a constructor's argument. */
  @Nullable MapContract argument;

  int parameter = Assembler.NO_PARAMETER;

  /** The test for a value that is not written, or null. */
  @Nullable Predicate<@Nullable Object> omitted;

  @Nullable Codec writer;
  @Nullable Codec reader;

  /**
   * Writes the entries.
   *
   * @param isStale tells the names whose values a getter gives afresh
   * @param isTaken tells the names that are an error
   */
  void write(TokenWriter out, Object owner, Predicate<String> isStale, Predicate<String> isTaken) {
    Object extras = source == null ? null : source.get(owner);
    if (extras == null) {
      return;
    }
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) extras).entrySet()) {
      if (omitted != null && omitted.test(entry.getValue())) {
        continue;
      }
      String name = (String) MapShape.requireKey(entry.getKey());
      if (isStale.test(name)) {
        continue;
      }
      try {
        if (isTaken.test(name)) {
          throw new SerializationException("the extension data has the name of another property");
        }
        out.name(name);
        Objects.requireNonNull(writer).writeOrNull(out, entry.getValue());
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
  }

  /** Returns whether a string can be kept here, and found again. */
  boolean holdsText() {
    return source != null
        && writer != null
        && writer.type.rawClass().isAssignableFrom(String.class);
  }

  @Nullable Object valueOf(Object owner, String name) {
    return source != null && source.get(owner) instanceof Map<?, ?> extras
        ? extras.get(name)
        : null;
  }

  /** Reads from the value's first token. */
  @Nullable Object readValue(TokenReader in) {
    boolean outermost = in.startKeeping();
    Object value = Objects.requireNonNull(reader).readOrNull(in);
    if (outermost) {
      in.stopKeeping();
    }
    return value;
  }

  /** Builds the draft's object with the properties that were read. */
  Object build(Draft draft, int slot, Map<String, @Nullable Object> extras) {
    if (argument != null && draft.instance() == null) {
      draft.mark(slot);
      draft.set(slot, copy(argument, extras));
      return draft.build();
    }
    Object owner = draft.build();
    if (setter != null) {
      Operation method = setter;
      extras.forEach((name, value) -> method.invoke(owner, name, value));
    } else if (target != null && !extras.isEmpty()) {
      Object existing = target.get(owner);
      // An empty map is often an immutable one.
      if (target.canSet() && (existing == null || ((Map<?, ?>) existing).isEmpty())) {
        target.set(owner, copy((MapContract) Contract.of(target.type()), extras));
      } else {
        GetOnlyCollections.fill(target, owner, extras);
      }
    }
    return owner;
  }

  private static Object copy(MapContract contract, Map<String, @Nullable Object> extras) {
    Map<?, ?> buffer = contract.newBuffer();
    extras.forEach((name, value) -> contract.put(buffer, name, value));
    return contract.build(buffer);
  }
}
