package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.core.TypeToken;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** Compiles small programs against the library, and runs them in JVMs of their own. */
final class ChildJvm {
  private ChildJvm() {}

  /** Returns where the library and the tests come from. */
  static String classPath() {
    return pathOf(ChildJvm.class, com.google.common.collect.ImmutableList.class)
        + File.pathSeparator
        + library();
  }

  /** Returns the jars or folders of the library's modules and of those that they need. */
  static String library() {
    return pathOf(
        Serializer.class,
        TypeToken.class,
        JsonPolymorphic.class,
        JsonParser.class,
        JsonIgnore.class,
        Nullable.class);
  }

  /** Compiles sources, by their file names, into a folder that is then returned. */
  static Path compile(Path folder, Map<String, String> sources, String... options)
      throws IOException {
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-proc:none", "-d", classes.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(
                  Files.createDirectories(folder).resolve(source.getKey()), source.getValue())
              .toString());
    }
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    return classes;
  }

  /** Returns the lines that a program prints. It must succeed. */
  static List<String> run(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The JVM would announce these, and they could change its heap.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed.lines().toList();
  }

  private static String pathOf(Class<?>... classes) {
    return Stream.of(classes)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .map(location -> Path.of(URI.create(location.toString())).toString())
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }
}
