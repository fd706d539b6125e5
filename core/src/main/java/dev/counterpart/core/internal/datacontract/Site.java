package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.OptionalContract;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place where a type is declared: a member, an item or the root. It leads through any Optional
 * and surrogates to a shape.
 */
public final class Site {
  /** The contracts that stand between a declared type and the one that documents hold. */
  record Path(List<Contract> steps, Contract end, boolean nullable) {
    static Path from(
        Contract start, boolean markedNullable, Function<DataType, Contract> contracts) {
      List<Contract> steps = new ArrayList<>();
      boolean nullable = markedNullable;
      Contract at = start;
      while (at instanceof OptionalContract || at instanceof CustomContract) {
        DataType next =
            at instanceof CustomContract custom
                ? custom.surrogateType()
                : ((OptionalContract) at).valueType();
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
      return new Path(steps, at, nullable);
    }
  }

  private final DataType type;
  private final Shape shape;
  private final @Nullable OptionalContract optional;
  private final Contract[] conversions;
  private final boolean nullable;

  Site(DataType type, Path path, Shape shape) {
    this.shape = shape;
    this.optional =
        !path.steps.isEmpty() && path.steps.get(0) instanceof OptionalContract holder
            ? holder
            : null;
    this.type = optional != null ? optional.valueType() : type;
    this.conversions =
        path.steps.subList(optional != null ? 1 : 0, path.steps.size()).toArray(new Contract[0]);
    this.nullable = !type.rawClass().isPrimitive() && (path.nullable || !shape.isValueType());
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the declared type, inside any Optional. */
  public DataType type() {
    return type;
  }

  /** Returns whether documents hold a stand-in, from which the value is made afterwards. */
  public boolean converts() {
    return conversions.length > 0;
  }

  /** Returns the value inside any Optional. A null where the twin is not nullable is an error. */
  public @Nullable Object unwrap(@Nullable Object declared) {
    Object value = optional != null ? optional.unwrap(declared) : declared;
    if (value == null && !nullable) {
      throw Errors.nullFor(type);
    }
    return value;
  }

  /** Undoes {@link #unwrap}. */
  public @Nullable Object wrap(@Nullable Object value) {
    if (value == null && !nullable) {
      throw Errors.nullFor(type);
    }
    return optional != null ? optional.wrap(value) : value;
  }

  /** Returns what the document holds for an unwrapped value. */
  public Object toShape(Object value) {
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

  /** Undoes {@link #toShape}. */
  public Object fromShape(Object held) {
    Object result = held;
    for (int i = conversions.length - 1; i >= 0; i--) {
      result =
          conversions[i] instanceof CustomContract custom
              ? custom.fromSurrogate(result)
              : ((OptionalContract) conversions[i]).wrap(result);
    }
    return result;
  }

  /**
   * Returns the namespace that .NET declares on the enclosing element for this one's content, or
   * null.
   */
  public @Nullable String namespaceToDeclare() {
    boolean hasMembers =
        shape instanceof ClassShape
            || shape instanceof ListShape
            || shape instanceof MapShape
            || shape instanceof BagShape;
    return hasMembers && !shape.name().getNamespaceURI().isEmpty()
        ? shape.name().getNamespaceURI()
        : null;
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
