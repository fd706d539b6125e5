package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.TypeToken;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Walks the manual's table of twins: each twin, as the page spells it, becomes a field's type. */
class CollectionsTableTest {
  private static final Path PAGE = Path.of("../docs/collections.md");
  private static final int ROWS_IN_THE_ARTICLE = 64;
  private static final String SOURCE =
      """
      import com.google.common.collect.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.stream.*;
      class Twins {
        record Node<T>(T value, Node<T> next) {}
        record Bits(int data) {}
      """;

  private record Twin(String dotNet, String javaType, String document) {}

  @TempDir static Path folder;
  private static URLClassLoader loader;

  @AfterAll
  static void closeLoader() throws IOException {
    loader.close();
  }

  @TestFactory
  Stream<DynamicTest> everyTwinReadsItsDocumentAndWritesItBack() throws Exception {
    List<Twin> twins = twinsInThePage();
    assertThat(twins.stream().map(Twin::dotNet).distinct()).hasSize(ROWS_IN_THE_ARTICLE);

    var source = new StringBuilder(SOURCE);
    for (int i = 0; i < twins.size(); i++) {
      source.append(twins.get(i).javaType()).append(" twin").append(i).append(";\n");
    }
    Path classes =
        ChildJvm.compile(folder, Map.of("Twins.java", source + "}"), "-cp", ChildJvm.classPath());
    loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    Class<?> holder = loader.loadClass("Twins");
    return IntStream.range(0, twins.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    twins.get(i).toString(),
                    () -> check(holder.getDeclaredField("twin" + i), twins.get(i).document())));
  }

  private static void check(Field field, String document) {
    TypeToken<?> type = TypeToken.of(field.getGenericType());
    assertThat((Object) rewrite(document, type)).isInstanceOf(field.getType());
    assertThat(Serializer.toJson(read(document, type)))
        .as("by the value's own class")
        .isEqualTo(document);
  }

  private static List<Twin> twinsInThePage() throws IOException {
    List<Twin> twins = new ArrayList<>();
    Pattern row = Pattern.compile("(?m)^\\| `([^`]+)` \\| `([^|]+)` \\| `([^`]+)` \\|");
    for (Matcher cells = row.matcher(Files.readString(PAGE)); cells.find(); ) {
      for (String javaType : cells.group(2).split("`, `", -1)) {
        twins.add(new Twin(cells.group(1), javaType, cells.group(3)));
      }
    }
    return twins;
  }
}
