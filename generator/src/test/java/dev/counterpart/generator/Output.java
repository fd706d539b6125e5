package dev.counterpart.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The result of one run: its report, its source, and the classes compiled from that. */
final class Output {
  final Report report;
  private final Path folder;
  private ClassLoader classes;

  Output(Generator.Builder generator, Path folder) {
    this.folder = folder;
    this.report = generator.build().generate(folder);
  }

  /** Returns a builder whose input is one of the tests' resources. */
  static Generator.Builder from(String resource) {
    return from(resource(resource));
  }

  static Generator.Builder from(Path input) {
    return Generator.builder().input(input.toString());
  }

  static Path resource(String name) {
    return Path.of(URI.create(Output.class.getResource(name).toString()));
  }

  /** Returns the rows of a {@code documents.tsv}: a .NET type, a format and a document. */
  static Stream<String[]> documents(String resource) throws IOException {
    return Files.readAllLines(resource(resource)).stream()
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                new String[] {
                  row[0], row[1], URLDecoder.decode(row[2].replace("+", "%2B"), UTF_8)
                });
  }

  List<String> classNames() {
    return report.files().stream()
        .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '.'))
        .map(name -> name.substring(0, name.length() - ".java".length()))
        .filter(name -> !name.endsWith("package-info"))
        .toList();
  }

  /** Returns a class's source, with each run of white space as one space. */
  String source(String className) throws IOException {
    return Files.readString(folder.resolve(className.replace('.', '/') + ".java"))
        .replaceAll("\\s+", " ");
  }

  Class<?> load(String className) throws Exception {
    if (classes == null) {
      classes = compile();
    }
    return classes.loadClass(className);
  }

  /** Reads a document into a generated class, and returns what that is written as. */
  String rewrite(String className, String format, String document) throws Exception {
    return rewrite(serializer(load(className), format), document);
  }

  private static <T> String rewrite(ObjectSerializer<T> serializer, String document) {
    return new String(serializer.toBytes(serializer.fromBytes(document.getBytes(UTF_8))), UTF_8);
  }

  private static <T> ObjectSerializer<T> serializer(Class<T> type, String format) {
    return switch (format) {
      case "web.json" ->
          new JsonSerializer<>(type, JsonOptions.WEB.toBuilder().honorDataContracts(false).build());
      case "newtonsoft.json" -> new JsonSerializer<>(type, JsonOptions.NEWTONSOFT);
      case "dcjs.json" -> new DataContractJsonSerializer<>(type);
      case "dcs.xml" -> new DataContractSerializer<>(type);
      case "dcs-refs.xml" ->
          new DataContractSerializer<>(
              type, DataContractSettings.builder().preserveObjectReferences(true).build());
      case "xmlser.xml" -> new XmlSerializer<>(type);
      default -> throw new IllegalArgumentException(format);
    };
  }

  private ClassLoader compile() throws IOException {
    Path target = Files.createDirectories(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-Xlint:all,-path,-classfile", "-Werror", "-encoding", "UTF-8"));
    arguments.addAll(
        List.of("-cp", System.getProperty("java.class.path"), "-d", target.toString()));
    // An actor's annotations are in the Dapr module, which a build may leave out.
    report.files().stream()
        .map(Path::toString)
        .filter(file -> !file.endsWith("Actor.java"))
        .forEach(arguments::add);
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return new URLClassLoader(new URL[] {target.toUri().toURL()}, Output.class.getClassLoader());
  }
}
