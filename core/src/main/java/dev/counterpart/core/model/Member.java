package dev.counterpart.core.model;

import dev.counterpart.annotations.ClrName;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.annotations.VerbatimNames;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.ClrNames;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A field, its accessors and its record component, taken as one. An annotation on any applies. */
public final class Member implements Annotated {
  /** The places where a member's annotation may be. */
  public enum Part {
    /** The field. */
    FIELD,
    /** The getter, or a record's accessor. */
    GETTER,
    /** The setter. */
    SETTER
  }

  private final MemberParts parts;
  private final DataType type;
  private final List<Annotation> annotations;
  private final @Nullable Method getter;
  private final @Nullable Method setter;
  private final @Nullable Field field;
  private final @Nullable String accessFault;
  private final @Nullable GetterConversion conversion;

  /** The getter, the setter and the field, where given, all fit the type. */
  Member(
      MemberParts parts,
      DataType type,
      @Nullable Method getter,
      @Nullable Method setter,
      @Nullable Field field) {
    this(parts, type, null, getter, setter, field);
  }

  /** For a getter whose type is not the setter's. */
  Member(
      MemberParts parts,
      GetterConversion conversion,
      Method getter,
      Method setter,
      @Nullable Field field) {
    this(parts, conversion.type(), conversion, getter, setter, field);
  }

  private Member(
      MemberParts parts,
      DataType type,
      @Nullable GetterConversion conversion,
      @Nullable Method getter,
      @Nullable Method setter,
      @Nullable Field field) {
    this.conversion = conversion;
    this.parts = parts;
    this.type = type;
    this.annotations = parts.annotations();
    this.getter = getter;
    this.setter = setter;
    this.field = field;
    String fieldFault = field == null ? null : Reflection.open(field);
    String getFault = getter == null ? fieldFault : Reflection.open(getter);
    String setFault = setter == null ? null : Reflection.open(setter);
    this.accessFault =
        getFault != null
            ? getFault
            : setFault != null ? setFault : Kotlin.valueClassFault(parts.getter);
  }

  /** A wrapper such as Integer is nullable as a member, but not as a type variable's value. */
  static DataType typeOf(AnnotatedType declared, TypeResolver resolver) {
    DataType type = resolver.resolve(declared);
    return declared.getType() instanceof TypeVariable<?> ? type : type.withNullable(true);
  }

  /** Returns the name in Java: the field's, or else the accessors' less their prefix. */
  public String javaName() {
    return parts.javaName();
  }

  /** Returns the name of the C# twin. */
  public String name() {
    if (FrameworkTypes.isTuple(parts.declaringAnnotations()) && isComponent()) {
      return "Item"
          + (1
              + Arrays.stream(declaringClass().getRecordComponents())
                  .map(RecordComponent::getName)
                  .toList()
                  .indexOf(javaName()));
    }
    return ClrNames.orElse(
        annotation(ClrName.class),
        parts.declaringAnnotations().has(VerbatimNames.class)
            ? javaName()
            : AccessorNames.capitalized(javaName()));
  }

  /**
   * Returns the name that JavaBeans tools give: the accessors' less their prefix, else the field's.
   */
  public String beanName() {
    return parts.beanName();
  }

  /** Returns the class that declares the field, or else the first accessor. */
  public Class<?> declaringClass() {
    return parts.declaringClass();
  }

  /**
   * Returns the type. If the getter's differs from the setter's, as {@code Optional<String>} does
   * from {@code String}, it is the setter's.
   */
  public DataType type() {
    return type;
  }

  /** Returns the contract that the member's own {@code @SerializedAs} gives it, or null. */
  public @Nullable Contract ownContract() {
    SerializedAs surrogate = annotation(SerializedAs.class);
    return surrogate == null ? null : CustomContract.declared(type.withNullable(false), surrogate);
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  /**
   * Returns the annotations of one part and of what it overrides, for those whose place matters.
   */
  public Annotated annotationsOn(Part part) {
    List<Annotation> found = parts.annotations(part);
    return () -> found;
  }

  /** Returns the most basic class or interface where a part has an annotation, or null. */
  public @Nullable Class<?> annotatedIn(Class<? extends Annotation> annotation) {
    return parts.annotatedIn(annotation);
  }

  /** Returns whether there is a field behind this member. */
  public boolean hasField() {
    return parts.field != null;
  }

  /** Returns whether this is a record's component, which is set by the constructor alone. */
  public boolean isComponent() {
    return hasField() && declaringClass().isRecord();
  }

  /** Returns whether the field is {@code transient}. */
  public boolean isTransient() {
    return parts.field != null && Modifier.isTransient(parts.field.getModifiers());
  }

  /** Returns whether JSpecify's annotations, or its type in Kotlin, say that this is never null. */
  public boolean isNonNull() {
    return parts.isNonNull();
  }

  /**
   * Returns the field or the method that is one part, for its name and its modifiers, or null if
   * there is none.
   */
  public java.lang.reflect.@Nullable Member declarationOf(Part part) {
    return parts.declarationOf(part);
  }

  /** Returns whether a public getter or a public field gives the value. */
  public boolean isPubliclyReadable() {
    return isPublic(parts.getter) || isPublic(parts.field);
  }

  /** Returns whether a public setter, or a public field that is not final, takes the value. */
  public boolean isPubliclyWritable() {
    return isPublic(setter)
        || (field != null && isPublic(field) && !Modifier.isFinal(field.getModifiers()));
  }

  /**
   * Returns whether {@link #get} converts what the getter returns to the type that the setter
   * takes.
   */
  public boolean convertsGetter() {
    return conversion != null;
  }

  /** Returns whether {@link #get} works, by any means. */
  public boolean canGet() {
    return getter != null || field != null;
  }

  /** Returns whether {@link #set} works, by any means, a final field included. */
  public boolean canSet() {
    return setter != null || (field != null && !isComponent());
  }

  /**
   * Returns why {@link #get}, or {@link #set} if asked, is not allowed, with the remedy, or null.
   */
  public @Nullable String accessFault(boolean alsoToSet) {
    return accessFault == null && alsoToSet && setter == null && field != null
        ? Reflection.open(field)
        : accessFault;
  }

  /**
   * Returns this member as reached through one part alone, and with that part's type, which may
   * differ from the others'. A record's component is never reached through its field, and gives
   * itself.
   *
   * @return null if it has no such part
   */
  public @Nullable Member through(Part part) {
    return switch (part) {
      case FIELD -> isComponent() ? this : parts.fieldAlone();
      case GETTER -> getter != null && conversion == null ? this : parts.getterAlone();
      case SETTER -> parts.setterAlone(setter, this);
    };
  }

  /**
   * Returns a member that is got as this one, and set as another of the same object.
   *
   * @throws IllegalArgumentException if that would take two fields
   */
  public Member setThrough(Member target) {
    if (getter == null && target.setter == null && !Objects.equals(field, target.field)) {
      throw new IllegalArgumentException(this + " and " + target + " are two fields");
    }
    return new Member(
        parts, type, conversion, getter, target.setter, getter != null ? target.field : field);
  }

  /**
   * Returns this member's value in an object.
   *
   * @throws SerializationException if the getter throws, with that as its cause
   */
  public @Nullable Object get(Object owner) {
    try {
      Object value =
          getter != null ? getter.invoke(owner) : Objects.requireNonNull(field).get(owner);
      return conversion == null ? value : conversion.apply(value, this);
    } catch (ReflectiveOperationException e) {
      throw Reflection.failure("the getter of " + this, e);
    }
  }

  /**
   * Sets this member's value in an object.
   *
   * @throws SerializationException if the setter throws, with that as its cause
   */
  public void set(Object owner, @Nullable Object value) {
    try {
      if (setter == null) {
        Objects.requireNonNull(field).set(owner, value);
      } else if (value != null || !skipsNull()) {
        setter.invoke(owner, value);
      }
    } catch (ReflectiveOperationException e) {
      throw Reflection.failure("the setter of " + this, e);
    }
  }

  /**
   * Returns {@link #get} as a method handle, for a plan that is worth compiling. Its reference
   * types are all {@code Object}.
   */
  public MethodHandle getterHandle() {
    if (conversion != null) {
      return Handles.ofMethod(this, "get", MethodType.genericMethodType(1));
    }
    return Handles.of(
        getter != null ? getter : Objects.requireNonNull(field), false, "the getter of " + this);
  }

  /**
   * Returns {@link #set} as a method handle, for a plan that is worth compiling. Its reference
   * types are all {@code Object}.
   */
  public MethodHandle setterHandle() {
    if (skipsNull()) {
      return Handles.ofMethod(
          this, "set", MethodType.methodType(void.class, Object.class, Object.class));
    }
    return Handles.of(
        setter != null ? setter : Objects.requireNonNull(field), true, "the setter of " + this);
  }

  @Override
  public String toString() {
    return declaringClass().getSimpleName() + "." + javaName();
  }

  /** A setter that takes a primitive is not called for an empty Optional. */
  private boolean skipsNull() {
    return setter != null
        && setter.getParameterTypes()[0].isPrimitive()
        && parts.getter != null
        && parts.getter.getReturnType().getName().startsWith("java.util.Optional");
  }

  private static boolean isPublic(java.lang.reflect.@Nullable Member part) {
    return part != null && Modifier.isPublic(part.getModifiers());
  }
}
