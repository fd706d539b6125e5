package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.versions.JacksonBridge;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the annotations of other libraries that are not honoured, so that none is ignored in
 * silence. They go by name, since databind and Gson are no dependencies.
 */
public final class ForeignAnnotations {
  private static final String GSON = "com.google.gson.annotations.";
  private static final Set<String> ON_TYPES =
      Set.of(
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonInclude",
          "JsonPropertyOrder",
          "JsonTypeInfo",
          "JsonSubTypes",
          "JsonTypeName",
          "JsonClassDescription",
          "JsonAutoDetect",
          "JsonNaming",
          "JsonSerialize",
          "JsonDeserialize",
          "JsonPOJOBuilder");
  private static final Set<String> ON_MEMBERS =
      Set.of(
          "JsonProperty",
          "JsonGetter",
          "JsonSetter",
          "JsonIgnore",
          "JsonIgnoreProperties",
          "JsonInclude",
          "JsonAlias",
          "JsonCreator",
          "JsonValue",
          "JsonAnyGetter",
          "JsonAnySetter",
          "JsonFormat",
          "JsonPropertyDescription",
          "SerializedName",
          "Expose");

  /** What members and parameters may have besides, and other methods may not. */
  private static final Set<String> ON_PROPERTIES =
      Set.of("JsonUnwrapped", "JsonRawValue", "JsonSerialize", "JsonDeserialize");

  private static final Set<String> ON_CONSTANTS =
      Set.of(
          "JsonProperty",
          "JsonAlias",
          "JsonEnumDefaultValue",
          "JsonPropertyDescription",
          "SerializedName",
          "Expose");

  private ForeignAnnotations() {}

  /** Checks a type, its supertypes and all their parts, but for the parameters of constructors. */
  public static void check(ObjectContract contract, Planning<?> planning) {
    Contract kind = Contract.of(contract.type());
    for (ObjectContract ancestor : contract.lineage()) {
      // It is Iterable, so an object would be written as the array of its values.
      if (ancestor.type().rawClass().getName().endsWith("jackson.databind.JsonNode")) {
        throw new InvalidContractException(
            "databind's JsonNode is not supported; declare Object or Map<String, Object>, or use @JsonConverter");
      }
      for (Annotation annotation : ancestor.annotations()) {
        boolean shapesEnum =
            annotation instanceof JsonFormat && ancestor.type().rawClass().isEnum();
        planning.fault(shapesEnum ? refusalOfProperty(annotation) : refusal(annotation, ON_TYPES));
      }
    }
    boolean exposes = false;
    for (Member member : contract.members()) {
      JsonFormat format = member.annotation(JsonFormat.class);
      if (format != null && ValueMarks.ignores(format, member.type())) {
        planning.fault(
            member,
            "@JsonFormat is not honoured on a type with @JsonValue or a delegating creator; move it to that accessor or parameter");
      }
      exposes |= find(member, GSON + "Expose") != null;
      for (Annotation annotation :
          JacksonAccess.isWhollyIgnored(member) ? List.<Annotation>of() : member.annotations()) {
        planning.fault(member, refusalOnProperty(annotation));
      }
    }
    if (exposes) {
      refuseUnexposed(contract, planning);
    }
    for (Operation method : contract.methods()) {
      check(method, planning);
    }
    for (Operation constructor : contract.constructors()) {
      check(constructor, planning);
    }
    if (kind instanceof EnumContract enumeration) {
      for (EnumContract.Constant constant : enumeration.constants()) {
        for (Annotation annotation : constant.annotations()) {
          planning.fault(refusal(annotation, ON_CONSTANTS));
        }
      }
    }
  }

  public static void check(Annotated part, Planning<?> planning) {
    for (Annotation annotation : part.annotations()) {
      planning.fault(
          part instanceof Operation.Parameter
              ? refusalOnProperty(annotation)
              : refusal(annotation, ON_MEMBERS));
    }
  }

  private static @Nullable String refusalOnProperty(Annotation annotation) {
    return ON_PROPERTIES.contains(annotation.annotationType().getSimpleName())
        ? null
        : refusal(annotation, ON_MEMBERS);
  }

  /** Returns the annotation whose class has a name, or null. */
  static @Nullable Annotation find(Annotated part, String className) {
    for (Annotation annotation : part.annotations()) {
      if (annotation.annotationType().getName().equals(className)) {
        return annotation;
      }
    }
    return null;
  }

  static Object valueOf(Annotation annotation, String property) {
    try {
      return annotation.annotationType().getMethod(property).invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new InvalidContractException(annotation + " cannot be read: " + e);
    }
  }

  /** Gson may have been set to hide such a field, and writing it would then be a leak. */
  private static void refuseUnexposed(ObjectContract contract, Planning<?> planning) {
    for (Member member : contract.members()) {
      Annotation expose = find(member, GSON + "Expose");
      boolean exposed =
          expose != null
              && valueOf(expose, "serialize").equals(true)
              && valueOf(expose, "deserialize").equals(true);
      if (member.hasField() && !exposed && !member.isTransient() && !member.has(JsonIgnore.class)) {
        planning.fault(
            member,
            "@Expose is not honoured, so it cannot hide this field; make the field transient, or remove @Expose from the class's fields");
      }
    }
  }

  private static @Nullable String refusal(Annotation annotation, Set<String> honoured) {
    String name = annotation.annotationType().getName();
    String simple = annotation.annotationType().getSimpleName();
    // The annotations of Jackson's other formats say nothing about JSON.
    boolean isJackson =
        (name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson."))
            && !name.contains(".dataformat.");
    if (!isJackson && !name.startsWith(GSON)) {
      return null;
    }
    return honoured.contains(simple)
        ? refusalOfProperty(annotation)
        : "@" + simple + " is not honoured here; remove it, and " + remedyFor(simple);
  }

  private static @Nullable String refusalOfProperty(Annotation annotation) {
    if (annotation instanceof JsonSetter setter
        && (setter.nulls() != Nulls.DEFAULT || setter.contentNulls() != Nulls.DEFAULT)) {
      return "@JsonSetter's nulls and contentNulls are not honoured; handle null in the setter or the constructor";
    } else if (annotation instanceof JsonFormat format
        && (format.with().length + format.without().length > 0
            || format.lenient() == OptBoolean.TRUE
            || JacksonBridge.hasRadix(format))) {
      return "@JsonFormat's with, without, lenient and radix are not honoured; remove them, or use @JsonConverter";
    }
    return null;
  }

  private static String remedyFor(String annotation) {
    return switch (annotation) {
      case "JsonIdentityInfo",
          "JsonIdentityReference",
          "JsonManagedReference",
          "JsonBackReference" ->
          "set the option preserveReferences or ignoreCycles";
      case "JsonMerge" -> "use @JsonObjectCreationHandling";
      case "JsonTypeInfo", "JsonSubTypes" -> "put it on the base type";
      case "JsonTypeId" -> "use @JsonTypeInfo(include = EXISTING_PROPERTY)";
      case "JsonUnwrapped", "JsonRawValue" -> "put it on a field or a getter";
      case "JsonRootName" -> "wrap the value in a record with one component";

      case "JsonPropertyOrder" -> "put it on the type, or declare a SortedMap";
      case "JacksonInject" -> "set the value after reading";
      case "JsonView", "JsonApplyView", "JsonFilter", "JsonIncludeProperties", "Since", "Until" ->
          "leave members out with @JsonIgnore, or declare a type for each view";
      default -> "use @JsonConverter or a surrogate";
    };
  }
}
