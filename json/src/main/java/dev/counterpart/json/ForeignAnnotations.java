package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.lang.annotation.Annotation;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the annotations of other libraries that are not honoured, so that none is ignored in
 * silence.
 */
final class ForeignAnnotations {
  private static final Set<String> ON_TYPES =
      Set.of(
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonInclude",
          "JsonPropertyOrder",
          "JsonTypeInfo",
          "JsonSubTypes",
          "JsonTypeName",
          "JsonClassDescription");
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
          "JsonEnumDefaultValue",
          "JsonFormat",
          "JsonPropertyDescription");

  private ForeignAnnotations() {}

  static void check(ObjectContract contract, Planning<?> planning) {
    for (ObjectContract ancestor : contract.lineage()) {
      for (Annotation annotation : ancestor.annotations()) {
        boolean shapesEnum =
            annotation instanceof JsonFormat && contract.type().rawClass().isEnum();
        planning.fault(shapesEnum ? null : refusal(annotation, ON_TYPES));
      }
    }
    for (Member member : contract.members()) {
      for (Annotation annotation : member.annotations()) {
        planning.fault(member, refusal(annotation, ON_MEMBERS));
      }
    }
    for (Operation method : contract.methods()) {
      check(method, planning);
    }
  }

  static void check(Annotated part, Planning<?> planning) {
    for (Annotation annotation : part.annotations()) {
      planning.fault(refusal(annotation, ON_MEMBERS));
    }
  }

  private static @Nullable String refusal(Annotation annotation, Set<String> honoured) {
    String name = annotation.annotationType().getName();
    String simple = annotation.annotationType().getSimpleName();
    if (annotation instanceof JsonSetter setter
        && (setter.nulls() != Nulls.DEFAULT || setter.contentNulls() != Nulls.DEFAULT)) {
      return "@JsonSetter's nulls and contentNulls are not honoured; handle null in the setter or the constructor";
    }
    boolean isJackson =
        (name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson."))
            && !name.contains(".dataformat.");
    if (!(isJackson && !honoured.contains(simple))
        && !name.equals("com.google.gson.annotations.JsonAdapter")) {
      return null;
    }
    String remedy =
        switch (simple) {
          case "JsonNaming" -> "set the option propertyNamingPolicy";
          case "JsonAutoDetect" -> "set the option includePrivateFields, or mark the members";
          case "JsonIdentityInfo", "JsonManagedReference", "JsonBackReference" ->
              "set the option preserveReferences or ignoreCycles";
          case "JsonMerge" -> "use @JsonObjectCreationHandling";
          case "JsonTypeInfo", "JsonSubTypes" -> "put it on the base type";
          default -> "use @JsonConverter or a surrogate";
        };
    return "@" + simple + " is not honoured here; remove it, and " + remedy;
  }
}
