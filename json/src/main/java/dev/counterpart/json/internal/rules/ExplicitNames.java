package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.Member;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that annotations give: ours, Jackson's and Gson's. */
public final class ExplicitNames {
  private static final String SERIALIZED_NAME = "com.google.gson.annotations.SerializedName";

  private ExplicitNames() {}

  /** Returns whether an annotation makes a member of any visibility a property. */
  static boolean optsIn(Annotated member) {
    return member.has(JsonPropertyName.class)
        || JacksonAccess.isMarked(member)
        || member.has(JsonFormat.class)
        || member.has(JsonUnwrapped.class)
        || member.has(JsonRawValue.class)
        || DatabindAnnotations.forWriting(member).isPresent()
        || DatabindAnnotations.forReading(member).isPresent()
        || ForeignAnnotations.find(member, SERIALIZED_NAME) != null;
  }

  /** Returns the name that is written, or null if no annotation gives one. */
  public static @Nullable String nameOf(Annotated marked) {
    JsonPropertyName own = marked.annotation(JsonPropertyName.class);
    if (own != null) {
      return own.value();
    }
    // Jackson lets each part of a member have a name of its own.
    List<String> names = new ArrayList<>();
    if (marked instanceof Member member) {
      names.addAll(jacksonNames(member.annotationsOn(Member.Part.GETTER)));
    }
    names.addAll(jacksonNames(marked));
    if (!names.isEmpty()) {
      return names.get(0);
    } else if (marked instanceof EnumContract.Constant && marked.has(JsonProperty.class)) {
      return "";
    }
    Annotation gson = ForeignAnnotations.find(marked, SERIALIZED_NAME);
    return gson == null ? null : (String) ForeignAnnotations.valueOf(gson, "value");
  }

  /** Returns the names that are read besides the one that is written, in a list that may grow. */
  public static List<String> aliasesOf(Annotated marked) {
    List<String> aliases = jacksonNames(marked);
    for (JsonAlias alias : marked.annotations(JsonAlias.class)) {
      aliases.addAll(List.of(alias.value()));
    }
    Annotation gson = ForeignAnnotations.find(marked, SERIALIZED_NAME);
    if (gson != null) {
      aliases.addAll(List.of((String[]) ForeignAnnotations.valueOf(gson, "alternate")));
    }
    return aliases;
  }

  private static List<String> jacksonNames(Annotated marked) {
    List<String> names = new ArrayList<>();
    for (Annotation annotation : marked.annotations()) {
      String name = "";
      if (annotation instanceof JsonProperty property) {
        name = property.value();
      } else if (annotation instanceof JsonGetter getter) {
        name = getter.value();
      } else if (annotation instanceof JsonSetter setter) {
        name = setter.value();
      }
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }
}
