package dev.counterpart.core.model;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.core.InvalidContractException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the builder of a class: the one that databind's annotation names, or one that follows the
 * usual conventions.
 */
final class Builders {
  private static final List<String> FACTORY_NAMES = List.of("builder", "newBuilder");

  private final ObjectContract contract;
  private final DataType builder;

  /**
   * Whether an annotation names the builder, so that all its setters count, and not only those of
   * members.
   */
  private final boolean declared;

  private final @Nullable Annotation options;

  private Builders(ObjectContract contract, Class<?> builderClass, boolean declared) {
    DataType type = contract.type();
    boolean sharesArguments =
        !type.arguments().isEmpty()
            && builderClass.getTypeParameters().length == type.arguments().size();
    this.contract = contract;
    this.builder =
        (sharesArguments ? DataType.of(builderClass, type.arguments()) : DataType.of(builderClass))
            .withMixIns(type.mixIns);
    this.declared = declared;
    this.options =
        Reflection.named(
            type.mixIns.annotationsOf(builderClass), ".databind.annotation.JsonPOJOBuilder");
  }

  /** Returns the class that {@code @JsonDeserialize(builder = ...)} names, or null. */
  static @Nullable Class<?> declaredBy(ObjectContract contract) {
    Annotation annotation =
        Reflection.named(contract.annotations(), ".databind.annotation.JsonDeserialize");
    Object named = annotation == null ? Void.class : Reflection.elementOf(annotation, "builder");
    return named == Void.class ? null : (Class<?>) named;
  }

  /**
   * Returns the creator that goes through a class's builder, or null if it has none.
   *
   * @throws InvalidContractException if an annotation names a builder that cannot be used
   */
  static @Nullable Operation of(ObjectContract contract) {
    Class<?> raw = contract.type().rawClass();
    Class<?> named = declaredBy(contract);
    if (named != null) {
      Operation creator = new Builders(contract, named, true).creator(factoryOf(raw, named));
      if (creator == null) {
        throw new InvalidContractException(
            "the builder "
                + named.getName()
                + " needs a constructor with no arguments or with @JsonCreator, and a build method that returns "
                + contract);
      }
      return creator;
    } else if (Reflection.isJdk(raw)) {
      return null;
    }
    Method factory = factoryOf(raw, Object.class);
    Class<?> found = factory != null ? factory.getReturnType() : nestedBuilderOf(raw);
    return found == null ? null : new Builders(contract, found, false).creator(factory);
  }

  private static @Nullable Method factoryOf(Class<?> type, Class<?> builderClass) {
    for (Method method : type.getDeclaredMethods()) {
      if (FACTORY_NAMES.contains(method.getName())
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())
          && builderClass.isAssignableFrom(method.getReturnType())) {
        return method;
      }
    }
    return null;
  }

  private static @Nullable Class<?> nestedBuilderOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> nested.getSimpleName().equals("Builder"))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Operation creator(@Nullable Method factory) {
    Operation start = start(factory);
    Method build = null;
    Map<String, Method> setters = new TreeMap<>();
    for (Method method : methods()) {
      String property = method.getParameterCount() == 1 ? propertyOf(method) : null;
      if (property != null) {
        setters.merge(
            property,
            method,
            (first, second) -> rank(second, property) > rank(first, property) ? second : first);
      } else if (declared && new Operation(method, builder).has(JsonAnySetter.class)) {
        throw new InvalidContractException(
            "@JsonAnySetter is not honoured on a builder; mark a map in "
                + contract
                + " @JsonExtensionData instead");
      } else if (build == null && isBuild(method)) {
        build = method;
      }
    }
    if (start == null || build == null) {
      return null;
    }
    start.parameters().forEach(parameter -> setters.remove(String.valueOf(parameter.name())));
    Map<String, Operation> operations = new LinkedHashMap<>();
    setters.forEach((name, setter) -> operations.put(name, new Operation(setter, builder)));
    return new Operation(
        build,
        contract.type(),
        new BuilderCreation(start, operations, new Operation(build, builder)));
  }

  private @Nullable Operation start(@Nullable Method factory) {
    Operation blank = null;
    for (Constructor<?> constructor :
        Modifier.isAbstract(builder.rawClass().getModifiers())
            ? new Constructor<?>[0]
            : Reflection.constructors(builder.rawClass())) {
      var candidate = new Operation(constructor, builder);
      if (candidate.has(JsonCreator.class) || candidate.has(JsonConstructor.class)) {
        return candidate;
      }
      blank = constructor.getParameterCount() == 0 ? candidate : blank;
    }
    // A factory may fill in defaults, but databind calls the constructor.
    return factory != null && (blank == null || !declared)
        ? new Operation(factory, contract.type())
        : blank;
  }

  /**
   * Returns the builder's instance methods, the most derived first, in an order that does not
   * depend on the JVM.
   */
  private List<Method> methods() {
    return Reflection.lineage(builder.rawClass()).stream()
        .filter(owner -> !Reflection.isJdk(owner))
        .flatMap(
            owner ->
                Arrays.stream(owner.getDeclaredMethods())
                    .sorted(Comparator.comparing(Method::toString)))
        .filter(method -> !method.isSynthetic() && !Modifier.isStatic(method.getModifiers()))
        .toList();
  }

  private boolean isBuild(Method method) {
    Object name = options == null ? "build" : Reflection.elementOf(options, "buildMethodName");
    Class<?> built = contract.type().rawClass();
    return method.getName().equals(name)
        && method.getParameterCount() == 0
        && (built.isAssignableFrom(method.getReturnType())
            || method.getReturnType().isAssignableFrom(built));
  }

  /** Returns the name of the property that a method sets, or null. */
  private @Nullable String propertyOf(Method method) {
    Annotated marks = new Operation(method, builder);
    boolean isMarked = isMarked(method);
    if (marks.has(JsonIgnore.class) || (Modifier.isPrivate(method.getModifiers()) && !isMarked)) {
      return null;
    }

    String prefix = options == null ? "with" : (String) Reflection.elementOf(options, "withPrefix");
    String name = method.getName();
    for (String candidate :
        List.of(name, withoutPrefix(name, prefix), withoutPrefix(name, "set"))) {
      Member member = memberNamed(candidate);
      if (member != null) {
        return member.javaName();
      }
    }
    boolean isSetter =
        declared && (name.startsWith(prefix) || name.startsWith("set")) && !name.equals("equals");
    return isMarked || isSetter
        ? withoutPrefix(name, !prefix.isEmpty() && name.startsWith(prefix) ? prefix : "set")
        : null;
  }

  private boolean isMarked(Method method) {
    return Reflection.speaksToUs(builder.mixIns.annotationsOf(builder.rawClass(), method));
  }

  /** Of overloads, an annotated one wins, and then the one that takes the member's own type. */
  private int rank(Method setter, String property) {
    Member member = memberNamed(property);
    Class<?> taken = DataType.of(setter.getParameterTypes()[0]).boxedClass();
    int fit =
        member == null
            ? 0
            : taken == member.type().boxedClass()
                ? 2
                : taken.isAssignableFrom(member.type().boxedClass()) ? 1 : 0;
    return (isMarked(setter) ? 3 : 0) + fit;
  }

  private @Nullable Member memberNamed(String name) {
    return contract.members().stream()
        .filter(member -> member.javaName().equals(name) || member.beanName().equals(name))
        .findFirst()
        .orElse(null);
  }

  private static String withoutPrefix(String name, String prefix) {
    boolean has =
        !prefix.isEmpty()
            && name.length() > prefix.length()
            && name.startsWith(prefix)
            && !Character.isLowerCase(name.charAt(prefix.length()));
    return has ? AccessorNames.decapitalized(name.substring(prefix.length())) : name;
  }
}
