package dev.counterpart.core.model;

import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.surrogate.NamedClasses;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type that is serialized as another, through a {@link Surrogate}. */
public final class CustomContract extends Contract {
  private final DataType surrogateType;
  private final @Nullable Surrogate<Object, Object> surrogate;
  private final List<String> faults;

  @SuppressWarnings("unchecked") // Only values of the two types are passed to it.
  CustomContract(DataType type, DataType surrogateType, Surrogate<?, ?> surrogate) {
    super(type);
    this.surrogateType = surrogateType.withMixIns(type.mixIns);
    this.surrogate = (Surrogate<Object, Object>) surrogate;
    this.faults =
        surrogateType.rawClass() == type.rawClass()
            ? List.of("a surrogate must stand for " + type + " with another type")
            : List.of();
  }

  private CustomContract(DataType type, String fault) {
    super(type);
    this.surrogateType = DataType.OBJECT;
    this.surrogate = null;
    this.faults = List.of(fault);
  }

  /**
   * Returns the contract of a type that a format writes as another, through a surrogate for exactly
   * those two.
   */
  public static CustomContract of(
      DataType type, DataType surrogateType, Surrogate<?, ?> surrogate) {
    return new CustomContract(
        type.withNullable(false),
        Objects.requireNonNull(surrogateType, "surrogateType"),
        Objects.requireNonNull(surrogate, "surrogate"));
  }

  static CustomContract declared(DataType type, SerializedAs annotation) {
    Class<?> named = annotation.value();
    Constructor<?> constructor = Reflection.constructor(named);
    if (!Surrogate.class.isAssignableFrom(named) || constructor == null) {
      return new CustomContract(
          type,
          "@SerializedAs needs a subclass of Surrogate with a no-argument constructor, which "
              + named.getName()
              + " is not");
    }
    var creator = new Operation(constructor, DataType.of(named));
    if (creator.accessFault() != null) {
      return new CustomContract(type, creator.accessFault());
    }
    CustomContract contract = ifApplicable(type, (Surrogate<?, ?>) creator.create());
    return contract != null
        ? contract
        : new CustomContract(type, named.getName() + " is not a surrogate for " + type);
  }

  static @Nullable CustomContract ifApplicable(DataType type, Surrogate<?, ?> surrogate) {
    List<DataType> types;
    if (surrogate instanceof NamedClasses named) {
      types = List.of(DataType.of(named.type()), DataType.of(named.surrogateType()));
    } else {
      DataType wanted = DataType.of(Surrogate.class, List.of(type, DataType.OBJECT));
      types =
          Objects.requireNonNull(wanted.subtype(surrogate.getClass()).supertype(Surrogate.class))
              .arguments();
    }
    return fits(types.get(0), type) ? new CustomContract(type, types.get(1), surrogate) : null;
  }

  private static boolean fits(DataType served, DataType type) {
    boolean isRaw = served.equals(DataType.of(served.rawClass()));
    return served.boxedClass() == type.boxedClass()
        && (isRaw || served.arguments().equals(type.arguments()));
  }

  /** Returns the type that documents hold. */
  public DataType surrogateType() {
    return surrogateType;
  }

  /** Returns the stand-in to write for a value. */
  public Object toSurrogate(Object value) {
    try {
      return Objects.requireNonNull(
          Objects.requireNonNull(surrogate).toSurrogate(value), "its result is null");
    } catch (RuntimeException e) {
      throw Reflection.failure("the surrogate of " + type(), e);
    }
  }

  /** Returns the value for a stand-in that was read. */
  public Object fromSurrogate(Object standIn) {
    try {
      return Objects.requireNonNull(
          Objects.requireNonNull(surrogate).fromSurrogate(standIn), "its result is null");
    } catch (RuntimeException e) {
      throw Reflection.failure("the surrogate of " + type(), e);
    }
  }

  @Override
  public List<String> faults() {
    return faults;
  }
}
