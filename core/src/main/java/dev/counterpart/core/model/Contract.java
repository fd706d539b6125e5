package dev.counterpart.core.model;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.annotations.ValueType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.twins.DateTimeOffset;
import dev.counterpart.core.internal.twins.KeyValuePair;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/**
 * What a type is made of, and how its values are taken apart and built. A contract is immutable and
 * knows no format. It names the types of its parts and not their contracts, so it is complete even
 * for a recursive type.
 *
 * <p>A later release may add a kind of contract or of scalar, so refuse those that you do not know.
 */
public abstract sealed class Contract implements Annotated
    permits ScalarContract,
        EnumContract,
        ListContract,
        MapContract,
        OptionalContract,
        ObjectContract,
        CustomContract {

  private final DataType type;
  private final List<Annotation> annotations;

  Contract(DataType type) {
    this(type, type.rawClass());
  }

  Contract(DataType type, Class<?> annotatedClass) {
    this.type = type;
    this.annotations = type.mixIns.annotationsOf(annotatedClass);
  }

  /**
   * Returns the contract of a type. A type that cannot be serialized has {@link #faults()}.
   *
   * @throws InvalidContractException if the class refers to another that cannot be loaded
   */
  public static Contract of(DataType type) {
    DataType key = type.withNullable(false);
    Contract known = key.mixIns.contracts.get(key);
    try {
      return known != null ? known : key.mixIns.contracts.put(key, classify(key));
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      throw Reflection.missingClass(key.rawClass(), e);
    }
  }

  /** Returns the contract of a type, or that of the first surrogate which stands in for it. */
  public static Contract of(DataType type, List<Surrogate<?, ?>> surrogates) {
    for (Surrogate<?, ?> surrogate : surrogates) {
      Contract custom = CustomContract.ifApplicable(type.withNullable(false), surrogate);
      if (custom != null) {
        return custom;
      }
    }
    return of(type);
  }

  private static Contract classify(DataType type) {
    Class<?> raw = type.rawClass();
    ScalarKind scalar = ScalarKind.of(type);
    if (scalar != null) {
      return new ScalarContract(type, scalar);
    }
    boolean jdk = Reflection.isJdk(raw);
    Annotated declaration = declarationOf(type);
    SerializedAs surrogate = declaration.annotation(SerializedAs.class);
    if (surrogate != null) {
      return CustomContract.declared(type, surrogate);
    }
    Contract everyday = jdk ? JdkTypes.contractOf(type) : null;
    if (everyday != null) {
      return everyday;
    }
    if (isEnum(raw == OpenEnum.class ? type.arguments().get(0) : type)) {
      return new EnumContract(type);
    }
    if (jdk || !isObjectWhateverItImplements(raw, declaration)) {
      if (Map.class.isAssignableFrom(raw)) {
        return new MapContract(type);
      }
      Sequence sequence = Sequence.of(raw);
      if (sequence != null) {
        return new ListContract(type, sequence);
      }
    }
    return new ObjectContract(type);
  }

  private static boolean isEnum(DataType type) {
    return type.rawClass().isEnum()
        || (type.rawClass() == EnumSet.class
            && declarationOf(type.arguments().get(0)).has(Flags.class));
  }

  private static Annotated declarationOf(DataType type) {
    return new Annotations(type.mixIns.annotationsOf(type.rawClass()));
  }

  private static boolean isObjectWhateverItImplements(Class<?> raw, Annotated declaration) {
    boolean isCollection =
        Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw);
    return XmlSerializable.class.isAssignableFrom(raw)
        || (!isCollection && (raw.isRecord() || declaration.has(DataContract.class)));
  }

  /** Returns the type, without a nullable mark. */
  public final DataType type() {
    return type;
  }

  /** Returns the annotations on the type itself, not those on its supertypes. */
  @Override
  public final List<Annotation> annotations() {
    return annotations;
  }

  /**
   * Returns whether the C# twin is a value type, which has no identity and is not nullable itself.
   */
  public final boolean isValueType() {
    Class<?> raw = type.rawClass();
    return this instanceof ScalarContract scalar
        ? scalar.kind().isValueType()
        : this instanceof EnumContract
            || raw == KeyValuePair.class
            || raw == DateTimeOffset.class
            || FrameworkTypes.isValueTuple(this)
            || has(ValueType.class);
  }

  /** Returns why no format can serialize this type, each fault with its remedy. */
  public List<String> faults() {
    String misfit = FrameworkTypes.faultOf(this);
    if (misfit != null) {
      return List.of(misfit);
    }
    return type.isUnsigned()
        ? List.of(
            "@Unsigned applies to byte, short, int and long, not to "
                + type.rawClass().getSimpleName())
        : List.of();
  }

  @Override
  public final String toString() {
    return type.toString();
  }
}
