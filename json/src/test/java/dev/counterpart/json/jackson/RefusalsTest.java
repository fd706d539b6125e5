package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.mapper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.json.Serializer;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;

class RefusalsTest {
  /** The honoured annotations, each with all its properties: a new one must be given a meaning. */
  private static final Map<String, String> HONOURED =
      Map.ofEntries(
          Map.entry("JsonAlias", "value"),
          Map.entry("JsonAnyGetter", "enabled"),
          Map.entry("JsonAnySetter", "enabled"),
          Map.entry(
              "JsonAutoDetect",
              "creatorVisibility fieldVisibility getterVisibility isGetterVisibility scalarConstructorVisibility setterVisibility"),
          Map.entry("JsonClassDescription", "value"),
          Map.entry("JsonCreator", "mode"),
          Map.entry("JsonEnumDefaultValue", ""),
          Map.entry("JsonFormat", "lenient locale pattern radix shape timezone with without"),
          Map.entry("JsonGetter", "value"),
          Map.entry("JsonIgnore", "value"),
          Map.entry("JsonIgnoreProperties", "allowGetters allowSetters ignoreUnknown value"),
          Map.entry("JsonIgnoreType", "value"),
          Map.entry("JsonInclude", "content contentFilter value valueFilter"),
          Map.entry(
              "JsonProperty", "access defaultValue index isRequired namespace required value"),
          Map.entry("JsonPropertyDescription", "value"),
          Map.entry("JsonPropertyOrder", "alphabetic value"),
          Map.entry("JsonSetter", "contentNulls nulls value"),
          Map.entry("JsonSubTypes", "failOnRepeatedNames value"),
          Map.entry(
              "JsonTypeInfo",
              "defaultImpl include property requireTypeIdForSubtypes use visible writeTypeIdForDefaultImpl"),
          Map.entry("JsonTypeName", "value"),
          Map.entry("JsonRawValue", "value"),
          Map.entry("JsonUnwrapped", "enabled prefix suffix"),
          Map.entry("JsonValue", "value"));

  /** Declarations with a place for an annotation. */
  private static final Map<ElementType, List<String>> PLACES =
      Map.of(
          ElementType.TYPE,
          List.of(
              "MARK class NAME {}",
              "MARK interface INAME {} class NAME implements INAME {}",
              "MARK enum NAME { A }"),
          ElementType.FIELD,
          List.of(
              "class NAME { MARK private int a; }",
              "record NAME(MARK int a) {}",
              "enum NAME { MARK A; @JsonValue int code() { return 1; } }"),
          ElementType.METHOD,
          List.of(
              "class NAME { MARK int a() { return 1; } }",
              "class NAME { MARK void setA(int a) {} }",
              "class NAME { MARK void put(int a, int b) {} }"),
          ElementType.CONSTRUCTOR,
          List.of("class NAME { MARK NAME() {} }"),
          ElementType.PARAMETER,
          List.of(
              "class NAME { NAME(MARK @JsonProperty(\"a\") int a) {} }",
              "class NAME { @JsonCreator NAME(MARK int a) {} }"));

  @Test
  void everyOtherAnnotationInTheJarIsRefusedWhereverItStands(@TempDir Path folder)
      throws Exception {
    var source = new StringBuilder();
    Map<String, String> markOfModel = new LinkedHashMap<>();
    for (Class<?> annotation : annotationsInTheJar()) {
      if (HONOURED.containsKey(annotation.getSimpleName())) {
        continue;
      }
      for (ElementType target : annotation.getAnnotation(Target.class).value()) {
        for (String place : PLACES.getOrDefault(target, List.of())) {
          String name = "M" + markOfModel.size();
          markOfModel.put(name, "@" + annotation.getSimpleName());
          source.append(place.replace("NAME", name).replace("MARK", use(annotation))).append('\n');
        }
      }
    }
    assertThat(markOfModel).containsValue("@JsonView");
    try (URLClassLoader loader = Sources.compile(folder, source.toString())) {
      for (Map.Entry<String, String> model : markOfModel.entrySet()) {
        assertRefused(
            loader.loadClass(model.getKey()),
            model.getValue() + " is not honoured here; remove it, and ");
      }
    }
  }

  @Test
  @Tag("newest-libraries")
  void theHonouredAnnotationsHaveNoPropertyThatIsUnaccountedFor() throws Exception {
    Map<String, String> found = new HashMap<>();
    for (Class<?> annotation : annotationsInTheJar()) {
      found.put(
          annotation.getSimpleName(),
          Stream.of(annotation.getDeclaredMethods())
              .map(Method::getName)
              .sorted()
              .collect(Collectors.joining(" ")));
    }
    assertThat(found).containsAllEntriesOf(HONOURED);
  }

  private static List<Class<?>> annotationsInTheJar() throws Exception {
    List<Class<?>> annotations = new ArrayList<>();
    try (var jar = new JarFile(Sources.annotationsJar().toFile())) {
      for (String entry : jar.stream().map(JarEntry::getName).toList()) {
        if (entry.matches("com/[\\w/]+\\.class")) {
          Class<?> type = Class.forName(entry.replace(".class", "").replace('/', '.'));
          if (type.isAnnotation()) {
            annotations.add(type);
          }
        }
      }
    }
    annotations.removeAll(List.of(JacksonAnnotation.class, JacksonAnnotationsInside.class));
    return annotations;
  }

  private static String use(Class<?> annotation) {
    var arguments = new StringJoiner(", ", "@" + annotation.getSimpleName() + "(", ")");
    for (Method property : annotation.getDeclaredMethods()) {
      if (property.getDefaultValue() == null) {
        arguments.add(
            property.getName()
                + " = "
                + (property.getReturnType() == String.class
                    ? "\"a\""
                    : "ObjectIdGenerators.None.class"));
      }
    }
    return arguments.toString();
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  record ByClass() {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
  interface ByShortClass {}

  record Inheriting() implements ByShortClass {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM)
  record Custom() {}

  record OnMember(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object value) {}

  enum Constant implements ByShortClass {
    A
  }

  record Valued(@JsonValue String text) implements ByShortClass {}

  @Test
  void typeInfoByClassNameIsRefused() {
    for (Class<?> type :
        List.of(ByClass.class, ByShortClass.class, Inheriting.class, Custom.class)) {
      assertRefused(type, "never names a class", "use NAME");
    }
    assertRefused(OnMember.class, "@JsonTypeInfo is not honoured here", "base type");
    assertRefused(Constant.class, "@JsonTypeInfo is not honoured on Constant");
    assertRefused(Valued.class, "@JsonTypeInfo is not honoured on Valued");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  record Deduced() {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY)
  record External() {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, defaultImpl = Void.class)
  record Dropping() {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY, visible = true)
  record Visible() {}

  record Skipping(@JsonSetter(nulls = Nulls.SKIP) String text) {}

  record Featured(
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> items) {}

  record Lenient(@JsonFormat(lenient = OptBoolean.TRUE) LocalDate date) {}

  record Hex(@JsonFormat(shape = JsonFormat.Shape.STRING, radix = 16) int number) {}

  record Flag(@JsonFormat(shape = JsonFormat.Shape.NUMBER) boolean on) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record AsArray(int x) {}

  @JsonFormat(shape = JsonFormat.Shape.OBJECT)
  enum AsObject {
    A
  }

  record ListAsObject(
      @JsonFormat(shape = JsonFormat.Shape.OBJECT) Map.Entry<String, String> entry) {}

  record SortedKeys(@JsonPropertyOrder(alphabetic = true) Map<String, String> map) {}

  record Filtered(@JsonIgnoreProperties("a") Map<String, String> map) {}

  @JsonPropertyOrder({"rest", "a"})
  record ExtrasFirst(int a, @JsonAnyGetter Map<String, String> rest) {}

  record Day(@JsonValue LocalDate date) {}

  record Reformatted(@JsonFormat(pattern = "yyyy") Day day) {}

  @Test
  @Tag("newest-libraries")
  void aPropertyOrPlaceThatIsNotHonouredIsRefused() {
    for (Class<?> type :
        List.of(
            Deduced.class,
            External.class,
            Dropping.class,
            Visible.class,
            Skipping.class,
            Featured.class,
            Lenient.class,
            Hex.class,
            Flag.class,
            AsArray.class,
            AsObject.class,
            ListAsObject.class,
            SortedKeys.class,
            Filtered.class,
            ExtrasFirst.class,
            Reformatted.class)) {
      assertRefused(type, "honoured", "; ");
    }
  }

  static final class OwnStrategy extends PropertyNamingStrategy {
    private static final long serialVersionUID = 1;
  }

  @JsonNaming(OwnStrategy.class)
  record OwnNames(int a) {}

  record Many(
      @JsonDeserialize(as = String.class) Integer first, @JsonView(Object.class) Object second) {}

  @Test
  @Tag("newest-libraries")
  void whatOnlyDatabindCanDoIsRefusedAndAllErrorsComeAtOnce() {
    assertRefused(OwnNames.class, "propertyNamingPolicy");
    assertRefused(
        Many.class, "Many.first: String cannot stand for Integer", "Many.second: @JsonView");
    assertThatThrownBy(() -> Serializer.toJson(new Many(1, 2)))
        .isInstanceOf(InvalidContractException.class);
  }

  record Tree(JsonNode node) {}

  @Test
  void aJsonNodeIsNotTakenForAList() {
    assertRefused(Tree.class, "Tree.node", "declare Object");
    Object node = mapper().createObjectNode().put("a", 1);
    assertThatThrownBy(() -> Serializer.toJson(node))
        .hasMessageContaining("JsonNode is not supported");
  }
}
