package dev.counterpart.json.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles models that this module's own compilation cannot give. */
final class Sources {
  private Sources() {}

  /** Returns a loader of the classes that a source declares, in the unnamed package. */
  static URLClassLoader compile(Path folder, String source, String... flags) throws IOException {
    Path file = folder.resolve("Models.java");
    Files.writeString(file, "import com.fasterxml.jackson.annotation.*;\n" + source);
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(List.of("-proc:none", "-cp", annotationsJar().toString()));
    arguments.addAll(List.of("-d", folder.toString(), file.toString()));
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Sources.class.getClassLoader());
  }

  static Path annotationsJar() {
    return Path.of(
        URI.create(
            JsonProperty.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
