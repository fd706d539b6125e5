package dev.counterpart.core.model;

import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.core.TypeToken;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its type variables resolved, and with the marks that choose its C# type, such as
 * unsigned and nullable. A raw type has its bounds as arguments. Immutable.
 */
public final class DataType {
  /** The type {@code Object}. */
  public static final DataType OBJECT = of(Object.class);

  private final Class<?> rawClass;
  private final List<DataType> arguments;
  private final boolean unsigned;
  private final boolean nullable;
  private final FrameworkType.@Nullable Kind frameworkType;
  private final int hash;

  /** Not a part of the type's identity, since a serializer has one set of them. */
  final MixIns mixIns;

  DataType(Class<?> rawClass, List<DataType> arguments, boolean unsigned, boolean nullable) {
    this(rawClass, arguments, unsigned, nullable, null, MixIns.NONE);
  }

  private DataType(
      Class<?> rawClass,
      List<DataType> arguments,
      boolean unsigned,
      boolean nullable,
      FrameworkType.@Nullable Kind frameworkType,
      MixIns mixIns) {
    this.frameworkType = frameworkType;
    this.mixIns = mixIns;
    this.rawClass = rawClass;
    this.arguments = arguments;
    this.unsigned = unsigned;
    this.nullable = nullable;
    this.hash =
        (rawClass.hashCode() + arguments.hashCode()) * 31 + (unsigned ? 2 : 0) + (nullable ? 1 : 0);
  }

  /** Returns the type that a class or a generic type names. */
  public static DataType of(Type type) {
    Objects.requireNonNull(type, "type");
    return TypeResolver.EMPTY.resolve(type, null);
  }

  /** Returns the type of a declaration, such as a parameter's, with its type annotations. */
  public static DataType ofAnnotated(AnnotatedType type) {
    Objects.requireNonNull(type, "type");
    return TypeResolver.EMPTY.resolve(type.getType(), type);
  }

  /** Returns the type that a token names. */
  public static DataType of(TypeToken<?> type) {
    Objects.requireNonNull(type, "type");
    return TypeResolver.EMPTY.resolve(type.type(), type.annotatedType());
  }

  /** Returns a generic class with the given arguments. */
  public static DataType of(Class<?> rawClass, List<DataType> arguments) {
    Objects.requireNonNull(rawClass, "rawClass");
    Objects.requireNonNull(arguments, "arguments");
    if (arguments.size() != rawClass.getTypeParameters().length) {
      throw new IllegalArgumentException(
          rawClass.getName() + " does not take the arguments " + arguments);
    }
    MixIns mixIns = MixIns.NONE;
    for (DataType argument : arguments) {
      mixIns = argument.mixIns == MixIns.NONE ? mixIns : argument.mixIns;
    }
    return new DataType(rawClass, List.copyOf(arguments), false, false).withMixIns(mixIns);
  }

  /**
   * Returns the class that stands for a value: its own, unless that is an implementation detail, as
   * the class of {@code List.of()}, of an enum constant with a body, of a proxy, or of an anonymous
   * subclass that adds no member is.
   */
  public static Class<?> classOf(Object value) {
    Objects.requireNonNull(value, "value");
    return value instanceof Enum<?> constant
        ? constant.getDeclaringClass()
        : JdkTypes.publicClassOf(value.getClass());
  }

  /** Returns the type of a value, as far as the value shows it. */
  public static DataType ofValue(Object value) {
    Objects.requireNonNull(value, "value");
    if (value instanceof EnumSet<?> set) {
      EnumSet<?> sample = set.isEmpty() ? EnumSet.complementOf(set) : set;
      return sample.isEmpty()
          ? of(Set.class)
          : of(EnumSet.class, List.of(ofValue(sample.iterator().next())));
    }
    return of(classOf(value));
  }

  /** Returns the class, without type arguments. */
  public Class<?> rawClass() {
    return rawClass;
  }

  /** Returns the class of this type's values: the wrapper, for a primitive. */
  public Class<?> boxedClass() {
    return rawClass.isPrimitive() ? MethodType.methodType(rawClass).wrap().returnType() : rawClass;
  }

  /** Returns the type arguments; for an array, its component type. */
  public List<DataType> arguments() {
    return arguments;
  }

  /** Returns whether this is marked {@code @Unsigned}. */
  public boolean isUnsigned() {
    return unsigned;
  }

  /**
   * Returns whether null is a value even if the twin is a value type: the {@code ?} of {@code
   * int?}.
   */
  public boolean isNullable() {
    return nullable;
  }

  /** Returns what {@code @FrameworkType} says of this use of the type, or null. */
  public FrameworkType.@Nullable Kind frameworkType() {
    return frameworkType;
  }

  DataType withFrameworkType(FrameworkType.@Nullable Kind kind) {
    return kind == frameworkType
        ? this
        : new DataType(rawClass, arguments, unsigned, nullable, kind, mixIns);
  }

  /** Returns this type with or without the nullable mark, which a primitive never has. */
  public DataType withNullable(boolean mark) {
    return mark == nullable || rawClass.isPrimitive()
        ? this
        : new DataType(rawClass, arguments, unsigned, mark, frameworkType, mixIns);
  }

  /**
   * Returns an equal type whose contract, and that of every type reached from it, has the
   * annotations of some mix-ins.
   */
  public DataType withMixIns(MixIns mixIns) {
    Objects.requireNonNull(mixIns, "mixIns");
    if (mixIns == this.mixIns) {
      return this;
    }
    return new DataType(
        rawClass,
        arguments.stream().map(argument -> argument.withMixIns(mixIns)).toList(),
        unsigned,
        nullable,
        frameworkType,
        mixIns);
  }

  /**
   * Returns this type with the marks that another declaration of it has, such as {@code @Unsigned}.
   */
  DataType withMarksOf(DataType other) {
    if (rawClass != other.rawClass) {
      return this;
    }
    List<DataType> merged = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      merged.add(arguments.get(i).withMarksOf(other.arguments.get(i)));
    }
    return new DataType(
        rawClass,
        List.copyOf(merged),
        unsigned || other.unsigned,
        nullable || other.nullable,
        frameworkType != null ? frameworkType : other.frameworkType,
        mixIns);
  }

  /**
   * Returns this type as one of its supertypes, with that one's arguments, or null if it is none.
   */
  public @Nullable DataType supertype(Class<?> target) {
    Objects.requireNonNull(target, "target");
    DataType found = TypeResolver.supertype(this, target);
    return found == null ? null : found.withMixIns(mixIns);
  }

  /** Returns a subclass with the type arguments that follow from this type's. */
  public DataType subtype(Class<?> subclass) {
    Objects.requireNonNull(subclass, "subclass");
    return TypeResolver.subtype(this, subclass).withMixIns(mixIns);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataType that
        && hash == that.hash
        && rawClass == that.rawClass
        && unsigned == that.unsigned
        && nullable == that.nullable
        && frameworkType == that.frameworkType
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the type as source code has it, with simple names. */
  @Override
  public String toString() {
    if (rawClass.isArray()) {
      return arguments.get(0) + "[]";
    }
    var text = new StringBuilder(unsigned ? "@Unsigned " : "");
    text.append(rawClass.isAnonymousClass() ? rawClass.getName() : rawClass.getSimpleName());
    for (int i = 0; i < arguments.size(); i++) {
      text.append(i == 0 ? "<" : ", ").append(arguments.get(i));
    }
    return text.append(arguments.isEmpty() ? "" : ">").toString();
  }
}
