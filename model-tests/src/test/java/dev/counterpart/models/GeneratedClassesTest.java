package dev.counterpart.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.MemberReport;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compiles classes with random mixes of {@link MemberShape}s. No value may be lost unless the
 * member report says so.
 */
class GeneratedClassesTest {
  private static final long SEED = 20_260_101;
  private static final int CLASSES = 60;
  private static final List<String> NAMES =
      List.of("name", "fault", "timeOfYear", "line2", "value", "status");

  private static final List<MemberShape> SHAPES = List.of(MemberShape.values());
  private static final List<Model> MODELS = new ArrayList<>();
  private static URLClassLoader loader;

  private record Model(String name, Map<String, MemberShape> members) {
    Object filled() throws ReflectiveOperationException {
      Object value = loader.loadClass("generated.Models$" + name).getConstructor().newInstance();
      value.getClass().getMethod("fill").invoke(value);
      return value;
    }
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    var random = new Random(SEED);
    var source =
        new StringBuilder(
            "package generated; import java.util.*; public class Models {" + MemberShape.SUPPORT);
    for (int i = 0; i < CLASSES; i++) {
      List<String> names = new ArrayList<>(NAMES);
      Collections.shuffle(names, random);
      Map<String, MemberShape> members =
          new LinkedHashMap<>(Map.of("id", MemberShape.ACCESSOR_PAIR));
      for (String name : names.subList(0, 1 + random.nextInt(names.size()))) {
        members.put(name, SHAPES.get(random.nextInt(SHAPES.size())));
      }
      MODELS.add(new Model("Model" + i, members));
      source.append(sourceOf(MODELS.get(i), random));
    }
    Path file = Files.writeString(folder.resolve("Models.java"), source.append('}'));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder.toString(), file.toString()))
        .isZero();
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, GeneratedClassesTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static String sourceOf(Model model, Random random) {
    var base = new StringBuilder();
    var own = new StringBuilder();
    var fillBase = new StringBuilder();
    var fillOwn = new StringBuilder();
    var values = new StringJoiner(", ");
    model.members.forEach(
        (name, shape) -> {
          String text = "\"" + Integer.toHexString(random.nextInt()) + " <é>\"";
          UnaryOperator<String> named =
              code ->
                  code.replace("xxx", name)
                      .replace("Xxx", Character.toUpperCase(name.charAt(0)) + name.substring(1))
                      .replace("VALUE", text);
          boolean inherited = name.equals("id") || random.nextBoolean();
          boolean overridden = shape == MemberShape.OVERRIDDEN_WITH_OWN_FIELD;
          base.append(inherited || overridden ? named.apply(shape.declaration) : "");
          own.append(!inherited || overridden ? named.apply(shape.declaration) : "");
          (inherited ? fillBase : fillOwn).append(named.apply(shape.assignment));
          values.add(
              "\"" + name + "\", String.valueOf((Object) " + named.apply(shape.expression) + ")");
        });
    return "public static class Base"
        + model.name
        + " { "
        + base
        + " public void fill() { "
        + fillBase
        + " } }\n"
        + "public static class "
        + model.name
        + " extends Base"
        + model.name
        + " { "
        + own
        + " public void fill() { super.fill(); "
        + fillOwn
        + " }"
        + " public Map<String, String> values() { return Map.of("
        + values
        + "); } }\n";
  }

  @Test
  void everyShapeOccurs() {
    assertThat(MODELS.stream().flatMap(model -> model.members.values().stream()))
        .contains(MemberShape.values());
  }

  @ParameterizedTest
  @EnumSource
  void eachValueRoundTripsOrIsReported(Format format) throws ReflectiveOperationException {
    for (Model model : MODELS) {
      if (format == Format.SOAP_FORMATTER
          && model.members.containsValue(MemberShape.BOUND_UNDER_WILDCARD)) {
        continue; // It refuses generic types, as in .NET.
      }
      Object value = model.filled();
      Map<?, ?> written = valuesOf(value);
      Map<?, ?> read = valuesOf(format.roundTrip(value.getClass(), value));
      List<String> reported =
          format.of(value.getClass()).memberReport().leftOut().stream()
              .map(MemberReport.LeftOut::javaName)
              .toList();
      model.members.forEach(
          (name, shape) -> {
            boolean isLost = !written.get(name).equals(read.get(name));
            assertThat(isLost && !shape.mayBeLeftOut())
                .as("%s is lost in %s", name, model)
                .isFalse();
            if (shape.mayBeLeftOut()) {
              assertThat(reported.contains(name))
                  .as("%s is reported in %s", name, model)
                  .isEqualTo(isLost);
            }
          });
    }
  }

  @Test
  void theJacksonPresetWritesAndReadsAsDatabindDoes() throws ReflectiveOperationException {
    JsonMapper databind = JsonMapper.builder().build();
    for (Model model : MODELS) {
      Object value = model.filled();
      String theirs = databind.writeValueAsString(value);
      assertThat(Serializer.toJson(value, JsonOptions.JACKSON)).as("%s", model).isEqualTo(theirs);
      assertThat(valuesOf(Serializer.fromJson(theirs, value.getClass(), JsonOptions.JACKSON)))
          .as("%s", model)
          .isEqualTo(valuesOf(databind.readValue(theirs, value.getClass())));
    }
  }

  private static Map<?, ?> valuesOf(Object value) throws ReflectiveOperationException {
    return (Map<?, ?>) value.getClass().getMethod("values").invoke(value);
  }
}
