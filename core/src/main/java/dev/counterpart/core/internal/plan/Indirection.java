package dev.counterpart.core.internal.plan;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.Proxies;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way from a declared type, through any Optional and surrogates, to the type that documents
 * hold.
 */
public final class Indirection {
  private final DataType type;
  private final @Nullable OptionalContract optional;
  private final Contract[] conversions;
  private final Contract end;
  private final boolean markedNullable;
  private final boolean nullable;
  private final boolean mayBeProxy;

  private Indirection(
      DataType declared, List<Contract> steps, Contract end, boolean markedNullable) {
    this.optional =
        !steps.isEmpty() && steps.get(0) instanceof OptionalContract holder ? holder : null;
    this.type = optional != null ? optional.valueType() : declared;
    this.conversions =
        steps.subList(optional != null ? 1 : 0, steps.size()).toArray(new Contract[0]);
    this.end = end;
    this.markedNullable = markedNullable;
    this.mayBeProxy =
        !Modifier.isFinal(type.rawClass().getModifiers())
            && (conversions.length > 0 || end instanceof ObjectContract);
    this.nullable = !declared.rawClass().isPrimitive() && (markedNullable || !end.isValueType());
  }

  /**
   * Follows a declared type from its contract, which may be a member's own.
   *
   * @throws InvalidContractException if a surrogate is at fault, or they go round in a circle
   */
  public static Indirection of(
      DataType declared, Contract start, Function<DataType, Contract> contracts) {
    List<Contract> steps = new ArrayList<>();
    boolean nullable = declared.isNullable();
    Contract at = start;
    while (at instanceof OptionalContract || at instanceof CustomContract) {
      DataType next =
          at instanceof CustomContract custom
              ? custom.surrogateType()
              : ((OptionalContract) at).valueType();
      if (!at.faults().isEmpty()) {
        throw new InvalidContractException(String.join("; ", at.faults()));
      }
      steps.add(at);
      for (Contract step : steps) {
        if (step.type().equals(next.withNullable(false))) {
          throw new InvalidContractException(
              "the surrogates of "
                  + start
                  + " lead back to "
                  + next
                  + "; one must end at another type");
        }
      }
      nullable |= next.isNullable();
      at = contracts.apply(next);
    }
    return new Indirection(declared, steps, at, nullable);
  }

  /** Returns a way that leads nowhere, to plan on with after a fault. */
  public static Indirection none() {
    return new Indirection(DataType.OBJECT, List.of(), Contract.of(DataType.OBJECT), true);
  }

  /** Returns the declared type, inside any Optional. */
  public DataType type() {
    return type;
  }

  /** Returns the contract of what documents hold. */
  public Contract end() {
    return end;
  }

  /** Returns whether documents hold a stand-in, from which the value is made afterwards. */
  public boolean converts() {
    return conversions.length > 0;
  }

  /** Returns whether documents hold the declared type itself. */
  public boolean isDirect() {
    return optional == null && !converts();
  }

  /** Returns whether null is a value. */
  public boolean isNullable() {
    return nullable;
  }

  /** Returns whether the twin is a {@code Nullable<T>}. */
  public boolean isNullableValue() {
    return markedNullable && nullable && end.isValueType();
  }

  /** Returns the value inside any Optional. A null where the twin is not nullable is an error. */
  public @Nullable Object unwrap(@Nullable Object declared) {
    Object value = unwrapOrNull(declared);
    if (value == null && !nullable) {
      throw Errors.nullFor(type);
    }
    return value;
  }

  /** Returns the value inside any Optional and behind any proxy, or null. */
  public @Nullable Object unwrapOrNull(@Nullable Object declared) {
    Object value = optional != null ? optional.unwrap(declared) : declared;
    return mayBeProxy && value != null && value.getClass() != type.rawClass()
        ? Proxies.entityOf(value)
        : value;
  }

  /** Undoes {@link #unwrap}. */
  public @Nullable Object wrap(@Nullable Object value) {
    if (value == null && !nullable) {
      throw Errors.nullFor(type);
    }
    return optional != null ? optional.wrap(value) : value;
  }

  /** Returns what the document holds for an unwrapped value. */
  public Object toHeld(Object value) {
    Object result = value;
    for (Contract step : conversions) {
      result =
          step instanceof CustomContract custom
              ? custom.toSurrogate(result)
              : ((OptionalContract) step).unwrap(result);
      if (result == null) {
        throw new SerializationException(
            "an empty "
                + step
                + " inside "
                + type
                + " would read back as null; declare one level of Optional");
      }
    }
    return result;
  }

  /** Undoes {@link #toHeld}. */
  public Object fromHeld(Object held) {
    Object result = held;
    for (int i = conversions.length - 1; i >= 0; i--) {
      result =
          conversions[i] instanceof CustomContract custom
              ? custom.fromSurrogate(result)
              : ((OptionalContract) conversions[i]).wrap(result);
    }
    return result;
  }
}
