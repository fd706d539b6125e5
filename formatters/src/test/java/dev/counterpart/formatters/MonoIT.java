package dev.counterpart.formatters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.fixtures.RecordedDocuments;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Mono's own formatters read what we write. It needs mcs and mono, and runs with {@code -Pmono}.
 */
class MonoIT {
  @TempDir static Path folder;

  @BeforeAll
  static void compileTheCSharpHalves() throws Exception {
    List<String> library =
        new ArrayList<>(
            List.of("mcs", "-target:library", "-out:twins.dll", "-r:System.Runtime.Serialization"));
    try (Stream<Path> files = Files.walk(Path.of("src/test/java/twins").toAbsolutePath())) {
      files.filter(file -> file.endsWith("Twin.cs")).forEach(file -> library.add(file.toString()));
    }
    run(library);
    run(
        List.of(
            "mcs",
            "-out:Formatters.exe",
            "-r:System.Runtime.Serialization",
            "-r:System.Runtime.Serialization.Formatters.Soap",
            Path.of("src/test/mono/Formatters.cs").toAbsolutePath().toString()));
  }

  @Test
  void binaryFormatterReadsOurDocuments() throws Exception {
    assertMonoReads("formatter.bin", BinaryFormatter::new);
  }

  @Test
  void soapFormatterReadsOurDocuments() throws Exception {
    assertMonoReads("soap.xml", SoapFormatter::new);
  }

  @Test
  void netDataContractSerializerReadsOurDocuments() throws Exception {
    assertMonoReads("netdcs.xml", NetDataContractSerializer::new);
  }

  private static void assertMonoReads(
      String format, Function<TypeToken<Object>, ObjectSerializer<Object>> formatters)
      throws Exception {
    List<String> command = new ArrayList<>(List.of("mono", "Formatters.exe", "read"));
    List<String> expected = new ArrayList<>();
    for (Map.Entry<String, byte[]> document :
        RecordedDocuments.written(format, formatters).entrySet()) {
      String twin = document.getKey().substring("twins.".length());
      Path home = Files.createDirectories(folder.resolve(format).resolve(twin));
      Files.write(home.resolve(format), document.getValue());
      command.add(home.toString());
      expected.add(twin + "/" + format + " ok");
    }
    assertThat(run(command).lines()).isNotEmpty().containsExactlyElementsOf(expected);
  }

  private static String run(List<String> command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("TZ", "UTC");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
