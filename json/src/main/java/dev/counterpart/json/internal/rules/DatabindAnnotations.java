package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @JsonSerialize} and {@code @JsonDeserialize}, of databind 2 or 3. They go by name,
 * since databind is not a dependency.
 */
public final class DatabindAnnotations {
  /** The elements whose meaning needs no code of databind's. */
  private static final Set<String> HONOURED =
      Set.of("as", "keyAs", "contentAs", "builder", "typing", "include");

  private final @Nullable Annotation annotation;

  private DatabindAnnotations(@Nullable Annotation annotation) {
    this.annotation = annotation;
  }

  /** Returns what a member, or a type and its supertypes, say about writing. */
  public static DatabindAnnotations forWriting(Annotated part) {
    return new DatabindAnnotations(find(part, "JsonSerialize"));
  }

  /** Returns what a member, or a type and its supertypes, say about reading. */
  public static DatabindAnnotations forReading(Annotated part) {
    return new DatabindAnnotations(find(part, "JsonDeserialize"));
  }

  static boolean namesBuilder(ObjectContract contract) {
    return new DatabindAnnotations(declared(contract, "JsonDeserialize")).classOf("builder")
        != null;
  }

  /** Returns the nearest annotation with a simple name on a type or its supertypes, or null. */
  static @Nullable Annotation inherited(ObjectContract contract, String simpleName) {
    for (ObjectContract ancestor : contract.lineage()) {
      Annotation found = declared(ancestor, simpleName);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  boolean isPresent() {
    return annotation != null;
  }

  /** Returns whether values are written as a stated type, and not by their own classes. */
  public boolean isStatic(DataType declared) {
    Class<?> as = classOf("as");
    return "STATIC".equals(nameOf("typing"))
        || (as != null && as.isAssignableFrom(declared.rawClass()))
        || classOf("contentAs") != null;
  }

  /** Returns the rule that the deprecated element {@code include} gives, or null. */
  JsonInclude.@Nullable Include inclusion() {
    String name = nameOf("include");
    return name == null ? null : JsonInclude.Include.valueOf(name);
  }

  /**
   * Returns a type as {@code as}, {@code keyAs} and {@code contentAs} restate it.
   *
   * @throws InvalidContractException if one of them does not fit
   */
  public DataType restate(DataType declared) {
    DataType type = related(declared, classOf("as"));
    Class<?> key = classOf("keyAs");
    Class<?> content = classOf("contentAs");
    if (key == null && content == null) {
      return type;
    }
    if (type.rawClass().isArray() && key == null) {
      return DataType.of(Objects.requireNonNull(content).arrayType());
    }
    Contract contract = Contract.of(type);
    boolean isMap = contract instanceof MapContract;
    boolean isContainer =
        isMap
            || (key == null
                && (contract instanceof ListContract || contract instanceof OptionalContract));
    if (!isContainer || type.arguments().size() != (isMap ? 2 : 1)) {
      throw new InvalidContractException(
          "keyAs and contentAs are honoured on an array, or on a collection, map or Optional that has its type arguments, which "
              + type
              + " is not; declare the type that is meant");
    }
    List<DataType> arguments = new ArrayList<>(type.arguments());
    arguments.set(0, related(arguments.get(0), key));
    arguments.set(arguments.size() - 1, related(arguments.get(arguments.size() - 1), content));
    return DataType.of(type.rawClass(), arguments);
  }

  /** Returns the class that {@code as} names, or null. */
  public @Nullable Class<?> as() {
    return classOf("as");
  }

  /**
   * Describes custom code that the annotation names and nothing takes the place of, or returns
   * null.
   *
   * @param isConverted tells whether a type has one of our own converters or surrogates
   */
  public @Nullable String unansweredCode(DataType type, Predicate<DataType> isConverted) {
    if (annotation == null || isConverted.test(type)) {
      return null;
    }
    for (Method element :
        Stream.of(annotation.annotationType().getDeclaredMethods())
            .sorted(Comparator.comparing(Method::getName))
            .toList()) {
      String name = element.getName();
      Object value = HONOURED.contains(name) ? null : valueOf(name);
      DataType served =
          name.startsWith("content") || name.startsWith("key")
              ? partOf(type, name.startsWith("key"))
              : type;
      if (value != null && !isConverted.test(served)) {
        return "@"
            + annotation.annotationType().getSimpleName()
            + "("
            + name
            + " = "
            + (value instanceof Class<?> code ? code.getSimpleName() + ".class" : value)
            + ") needs databind to run; add a converter or a surrogate for "
            + served
            + " to the options";
      }
    }
    return null;
  }

  private static DataType partOf(DataType type, boolean key) {
    Contract contract = Contract.of(type);
    if (contract instanceof MapContract map) {
      return key ? map.keyType() : map.valueType();
    }
    if (contract instanceof ListContract list) {
      return list.itemType();
    }
    return contract instanceof OptionalContract optional ? optional.valueType() : type;
  }

  private static DataType related(DataType declared, @Nullable Class<?> given) {
    if (given == null || DataType.of(given).boxedClass() == declared.boxedClass()) {
      return declared;
    }
    DataType type =
        declared.rawClass().isAssignableFrom(given)
            ? declared.subtype(given)
            : declared.supertype(given);
    if (type == null) {
      throw new InvalidContractException(
          given.getSimpleName()
              + " cannot stand for "
              + declared
              + "; correct the class in @JsonSerialize or @JsonDeserialize");
    }
    return type;
  }

  private @Nullable Class<?> classOf(String element) {
    return (Class<?>) valueOf(element);
  }

  private @Nullable String nameOf(String element) {
    return valueOf(element) instanceof Enum<?> constant ? constant.name() : null;
  }

  /** Returns null for an element that this version lacks, or that has its default. */
  private @Nullable Object valueOf(String name) {
    for (Method element :
        annotation == null ? new Method[0] : annotation.annotationType().getDeclaredMethods()) {
      if (element.getName().equals(name)) {
        Object value = ForeignAnnotations.valueOf(Objects.requireNonNull(annotation), name);
        return Objects.deepEquals(value, element.getDefaultValue()) ? null : value;
      }
    }
    return null;
  }

  private static @Nullable Annotation find(Annotated part, String simpleName) {
    return part instanceof ObjectContract contract
        ? inherited(contract, simpleName)
        : declared(part, simpleName);
  }

  private static @Nullable Annotation declared(Annotated part, String simpleName) {
    Annotation current =
        ForeignAnnotations.find(part, "tools.jackson.databind.annotation." + simpleName);
    return current != null
        ? current
        : ForeignAnnotations.find(part, "com.fasterxml.jackson.databind.annotation." + simpleName);
  }
}
