package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A constructor, factory or other method of a data type. A builder counts as a factory, whose
 * parameters are its setters.
 */
public final class Operation implements Annotated {
  /**
   * The argument that leaves an {@linkplain Parameter#isOptional optional} parameter at its
   * default.
   */
  public static final Object ABSENT = new Object();

  /** One of an operation's parameters. */
  public static final class Parameter implements Annotated {
    private final @Nullable String name;
    private final DataType type;
    private final List<Annotation> annotations;

    private final boolean optional;

    Parameter(
        @Nullable String name, DataType type, List<Annotation> annotations, boolean optional) {
      this.optional = optional;
      this.name = name;
      this.type = type;
      this.annotations = annotations;
    }

    /**
     * Returns the name from a record component, {@code @ConstructorProperties}, Kotlin, a builder
     * or {@code -parameters}, or null if none tells it.
     */
    public @Nullable String name() {
      return name;
    }

    /** Returns the type, as a member would have it. */
    public DataType type() {
      return type;
    }

    /**
     * Returns whether it has a default of its own, so that its argument may be {@link
     * Operation#ABSENT}.
     */
    public boolean isOptional() {
      return optional;
    }

    @Override
    public List<Annotation> annotations() {
      return annotations;
    }
  }

  private final Executable executable;
  private final DataType owner;
  private final List<Annotation> annotations;
  private final @Nullable String accessFault;

  /** What a Kotlin object's constructor made, the one time that it may run. */
  private final @Nullable Field singleton;

  /** Takes the place of a plain call. */
  private final @Nullable Creation creation;

  /** Found on first use. A race only finds them twice. */
  private volatile @Nullable List<Parameter> parameters;

  Operation(Executable executable, DataType owner) {
    this(executable, owner, null);
  }

  /** For a builder, the executable is its build method. */
  Operation(Executable executable, DataType owner, @Nullable Creation creation) {
    this.executable = executable;
    this.owner = owner;
    this.creation = creation;
    boolean hasAnnotations =
        !Reflection.isJdk(executable.getDeclaringClass()) && !(creation instanceof BuilderCreation);
    this.annotations =
        hasAnnotations ? owner.mixIns.annotationsOf(owner.rawClass(), executable) : List.of();
    this.singleton =
        executable instanceof Constructor<?>
            ? Kotlin.singletonOf(executable.getDeclaringClass())
            : null;
    String ownFault = singleton != null ? Reflection.open(singleton) : Reflection.open(executable);
    this.accessFault = ownFault != null || creation == null ? ownFault : creation.accessFault();
  }

  /** Returns a constructor, with what Kotlin says about it. */
  static Operation of(Constructor<?> constructor, DataType owner) {
    var plain = new Operation(constructor, owner);
    Creation kotlin = KotlinConstructor.of(constructor, plain);
    return kotlin == null ? plain : new Operation(constructor, owner, kotlin);
  }

  boolean isKotlinPrimary() {
    return creation instanceof KotlinConstructor;
  }

  /** Returns the index of the parameter that has a member's name, and takes its type, or -1. */
  public int parameterFor(Member member) {
    List<Parameter> all = parameters();
    for (int i = 0; i < all.size(); i++) {
      if (member.javaName().equals(all.get(i).name())
          && all.get(i).type().boxedClass().isAssignableFrom(member.type().boxedClass())) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  /** Returns whether this makes a value, as a constructor or a static method does. */
  public boolean isCreator() {
    return creation != null
        || executable instanceof Constructor<?>
        || Modifier.isStatic(executable.getModifiers());
  }

  /** Returns whether this is public. */
  public boolean isPublic() {
    return Modifier.isPublic(executable.getModifiers());
  }

  /** Returns the number of parameters. */
  public int parameterCount() {
    return creation != null ? creation.parameters().size() : executable.getParameterCount();
  }

  /** Returns the parameters. */
  public List<Parameter> parameters() {
    List<Parameter> known = parameters;
    if (known == null) {
      known = List.copyOf(creation != null ? creation.parameters() : declaredParameters());
      parameters = known;
    }
    return known;
  }

  private List<Parameter> declaredParameters() {
    TypeResolver resolver =
        executable instanceof Method factory && isCreator()
            ? TypeResolver.matching(factory.getGenericReturnType(), owner)
            : TypeResolver.inside(
                Objects.requireNonNull(owner.supertype(executable.getDeclaringClass())));
    List<String> names = declaredNames();
    List<Parameter> all = new ArrayList<>();
    for (java.lang.reflect.Parameter parameter : executable.getParameters()) {
      String name =
          !names.isEmpty()
              ? names.get(all.size())
              : parameter.isNamePresent() ? parameter.getName() : null;
      all.add(
          new Parameter(
              name,
              Member.typeOf(parameter.getAnnotatedType(), resolver).withMixIns(owner.mixIns),
              owner.mixIns.annotationsOfParameter(owner.rawClass(), executable, all.size()),
              false));
    }
    return all;
  }

  /** Returns why this cannot be called, with the remedy, or null. */
  public @Nullable String accessFault() {
    return accessFault;
  }

  /** Calls a constructor or a factory, and returns the value that it made. */
  public Object create(@Nullable Object... arguments) {
    return Reflection.made(this, invoke(null, arguments));
  }

  /**
   * Returns {@link #create} as a method handle with an argument for each parameter, for a plan that
   * is worth compiling. Its reference types are all {@code Object}.
   */
  public MethodHandle creatorHandle() {
    if (creation != null) {
      return Handles.ofMethod(this, "create", MethodType.methodType(Object.class, Object[].class))
          .asCollector(Object[].class, parameterCount());
    }
    return singleton != null
        ? MethodHandles.constant(Object.class, create())
        : Handles.ofCreator(executable, this);
  }

  /**
   * Calls this and returns its result.
   *
   * @param target the object, or null for a constructor or a static method
   * @throws SerializationException if the call throws, with that as its cause
   */
  public @Nullable Object invoke(@Nullable Object target, @Nullable Object... arguments) {
    try {
      if (creation != null) {
        return creation.create(arguments);
      }
      return executable instanceof Method method
          ? method.invoke(target, arguments)
          : singleton != null
              ? singleton.get(null)
              : ((Constructor<?>) executable).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw Reflection.failure(this, e);
    }
  }

  @Override
  public String toString() {
    String type = executable.getDeclaringClass().getSimpleName();
    return executable instanceof Method
        ? type + "." + executable.getName() + "()"
        : "the constructor of " + type;
  }

  boolean takes(Class<?>... parameters) {
    return Arrays.equals(executable.getParameterTypes(), parameters);
  }

  private List<String> declaredNames() {
    Class<?> type = executable.getDeclaringClass();
    if (type.isRecord()
        && executable instanceof Constructor<?>
        && takes(MemberScanner.componentClasses(type))) {
      List<String> names = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        names.add(component.getName());
      }
      return names;
    }
    // By name, so that core does not need the java.desktop module.
    Annotation listed = Reflection.named(annotations, "java.beans.ConstructorProperties");
    String[] names =
        listed == null ? new String[0] : (String[]) Reflection.elementOf(listed, "value");
    return names.length == parameterCount() ? List.of(names) : List.of();
  }
}
