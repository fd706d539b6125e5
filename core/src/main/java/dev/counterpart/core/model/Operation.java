package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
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

/** A constructor, factory or other method of a data type. */
public final class Operation implements Annotated {
  /** One of an operation's parameters. */
  public static final class Parameter implements Annotated {
    private final @Nullable String name;
    private final DataType type;
    private final List<Annotation> annotations;

    private Parameter(@Nullable String name, DataType type, List<Annotation> annotations) {
      this.name = name;
      this.type = type;
      this.annotations = annotations;
    }

    /**
     * Returns the name from a record component, {@code @ConstructorProperties} or {@code
     * -parameters}, or null if none tells it.
     */
    public @Nullable String name() {
      return name;
    }

    /** Returns the type, as a member would have it. */
    public DataType type() {
      return type;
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

  Operation(Executable executable, DataType owner) {
    this.executable = executable;
    this.owner = owner;
    this.annotations =
        Reflection.isJdk(executable.getDeclaringClass())
            ? List.of()
            : Reflection.annotationsOf(executable);
    this.singleton =
        executable instanceof Constructor<?>
            ? Kotlin.singletonOf(executable.getDeclaringClass())
            : null;
    this.accessFault = singleton != null ? Reflection.open(singleton) : Reflection.open(executable);
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  /** Returns whether this makes a value, as a constructor or a static method does. */
  public boolean isCreator() {
    return executable instanceof Constructor<?> || Modifier.isStatic(executable.getModifiers());
  }

  /** Returns whether this is public. */
  public boolean isPublic() {
    return Modifier.isPublic(executable.getModifiers());
  }

  /** Returns the number of parameters. */
  public int parameterCount() {
    return executable.getParameterCount();
  }

  /** Returns the parameters. */
  public List<Parameter> parameters() {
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
              Member.typeOf(parameter.getAnnotatedType(), resolver),
              Reflection.annotationsOf(parameter)));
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
    for (Annotation annotation : annotations) {
      // By name, so that core does not need the java.desktop module.
      if (annotation.annotationType().getName().equals("java.beans.ConstructorProperties")) {
        try {
          String[] names =
              (String[]) annotation.annotationType().getMethod("value").invoke(annotation);
          return names.length == parameterCount() ? List.of(names) : List.of();
        } catch (ReflectiveOperationException e) {
          throw Reflection.failure("@ConstructorProperties", e);
        }
      }
    }
    return List.of();
  }
}
