package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.Annotated;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that annotations give: ours, Jackson's and Gson's. */
final class ExplicitNames {
  private ExplicitNames() {}

  /** Returns whether an annotation makes a member of any visibility a property. */
  static boolean optsIn(Annotated member) {
    return member.has(JsonPropertyName.class)
        || member.has(JsonProperty.class)
        || member.has(JsonGetter.class)
        || member.has(JsonSetter.class)
        || member.has(JsonFormat.class)
        || gsonName(member) != null;
  }

  static @Nullable String nameOf(Annotated member) {
    JsonPropertyName own = member.annotation(JsonPropertyName.class);
    if (own != null) {
      return own.value();
    }
    for (Annotation annotation : member.annotations()) {
      String name =
          annotation instanceof JsonProperty property
              ? property.value()
              : annotation instanceof JsonGetter getter
                  ? getter.value()
                  : annotation instanceof JsonSetter setter ? setter.value() : "";
      if (!name.isEmpty()) {
        return name;
      }
    }
    Annotation gson = gsonName(member);
    return gson == null ? null : (String) valueOf(gson, "value");
  }

  /** Returns the other names that are read. */
  static List<String> aliasesOf(Annotated member) {
    List<String> aliases = new ArrayList<>();
    for (JsonAlias alias : member.annotations(JsonAlias.class)) {
      aliases.addAll(List.of(alias.value()));
    }
    JsonSetter setter = member.annotation(JsonSetter.class);
    if (setter != null && !setter.value().isEmpty()) {
      aliases.add(setter.value());
    }
    Annotation gson = gsonName(member);
    if (gson != null) {
      aliases.addAll(List.of((String[]) valueOf(gson, "alternate")));
    }
    return aliases;
  }

  /** By name, since Gson is no dependency. */
  private static @Nullable Annotation gsonName(Annotated member) {
    for (Annotation annotation : member.annotations()) {
      if (annotation
          .annotationType()
          .getName()
          .equals("com.google.gson.annotations.SerializedName")) {
        return annotation;
      }
    }
    return null;
  }

  private static Object valueOf(Annotation annotation, String property) {
    try {
      return annotation.annotationType().getMethod(property).invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new InvalidContractException(annotation + " cannot be read: " + e);
    }
  }
}
