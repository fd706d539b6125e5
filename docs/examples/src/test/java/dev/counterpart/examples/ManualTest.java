package dev.counterpart.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds each page of the manual to its program. */
class ManualTest {
  private static final Path DOCS = Path.of("..");
  private static final Path SOURCES = Path.of("src/main/java/dev/counterpart/examples");

  @TestFactory
  Stream<DynamicTest> snippetsAndOutputComeFromThePagesProgram() throws IOException {
    Map<Path, String> programs = new TreeMap<>(Map.of(DOCS.resolve("../README.md"), "QuickStart"));
    try (Stream<Path> files = Files.list(DOCS)) {
      files
          .filter(file -> file.toString().endsWith(".md"))
          .forEach(page -> programs.put(page, programOf(page)));
    }
    return programs.entrySet().stream()
        .map(
            page ->
                DynamicTest.dynamicTest(
                    page.getKey().getFileName().toString(),
                    () -> check(page.getKey(), page.getValue())));
  }

  private static void check(Path page, String program) throws Exception {
    String text = Files.readString(page);
    assertThat(deadLinks(page, text)).as("links to no file in %s", page).isEmpty();
    List<String> snippets = blocks(text, "java");
    List<String> outputs = blocks(text, "text");
    if (snippets.isEmpty() && outputs.isEmpty()) {
      return;
    }
    String source = withoutSpace(Files.readString(SOURCES.resolve(program + ".java")));
    for (String snippet : snippets) {
      // A blank line may stand for code that the page leaves out.
      for (String paragraph : snippet.split("\n\n", -1)) {
        assertThat(source.contains(withoutSpace(paragraph)))
            .as("%s.java has:%n%s", program, paragraph)
            .isTrue();
      }
    }
    String printed = run(program);
    for (String output : outputs) {
      assertThat(printed).as("what %s prints", program).contains(output);
    }
  }

  private static List<String> deadLinks(Path page, String text) {
    return Pattern.compile("\\]\\(([^):#]+)[)#]")
        .matcher(text)
        .results()
        .map(link -> link.group(1))
        .filter(target -> !Files.exists(page.resolveSibling(target)))
        .toList();
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(page.replace("\r\n", "\n"))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String run(String program) throws ReflectiveOperationException {
    PrintStream console = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      Class.forName(ManualTest.class.getPackageName() + "." + program)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  private static String programOf(Path page) {
    String name = page.getFileName().toString().replace(".md", "");
    return Pattern.compile("(?:^|-)(.)")
            .matcher(name)
            .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT))
        + "Page";
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s+", "");
  }
}
