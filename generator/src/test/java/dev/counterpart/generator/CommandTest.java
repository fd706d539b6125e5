package dev.counterpart.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTest {
  private record Result(int status, List<String> lines) {}

  @TempDir Path folder;

  @Test
  void aRunEndsWithItsWarningsAndASummary() throws Exception {
    Result result =
        run(
            Output.resource("shop/Shop.dll").toString(),
            "--out",
            "out",
            "--types",
            "*.Paint",
            "--package",
            "paints");
    assertThat(result.status).isZero();
    assertThat(result.lines)
        .anyMatch(line -> line.startsWith("warning: Shop.Contracts.Paint.Shade: "));
    assertThat(result.lines).endsWith("Generated 1 type in 2 files, with 1 warning.");
    assertThat(folder.resolve("out/paints/Paint.java")).exists();
  }

  @Test
  void badInputGetsOneLineAndTheStatusOne() throws Exception {
    assertThat(run("absent.dll", "--out", "out"))
        .isEqualTo(
            new Result(1, List.of("error: absent.dll: cannot be read: there is no such file")));
  }

  @Test
  void aBadOptionGetsItsChoicesAndTheStatusTwo() throws Exception {
    Result result = run("a.xsd", "--out", "out", "--serializer", "json");
    assertThat(result.status).isEqualTo(2);
    assertThat(result.lines).singleElement().asString().contains("auto, data-contract, xml");
  }

  @Test
  void theHelpHasExamples() throws Exception {
    Result result = run("--help");
    assertThat(result.status).isZero();
    assertThat(result.lines).contains("Examples:");
  }

  private Result run(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "dev.counterpart.generator.internal.cli.Main"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // The JVM would print a line about it.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    return new Result(process.waitFor(), lines);
  }
}
