package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.Limits;
import dev.counterpart.fixtures.suites.Fork;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonParser;

/** A user's module needs one {@code opens} line, and is told so. */
class ModulePathTest {
  private static final String MAIN =
      """
      package shop;

      public class Main {
        record Order(int id) {}

        public static void main(String[] args) {
          try {
            System.out.print(dev.counterpart.json.Serializer.toJson(new Order(7)));
          } catch (dev.counterpart.core.InvalidContractException e) {
            System.out.print(e.getMessage());
          }
        }
      }
      """;

  private static final String OPENS = "opens shop to dev.counterpart.core;";

  @TempDir Path folder;

  @Test
  void closedPackageGivesTheLineToAdd() throws Exception {
    assertThat(runWith("")).contains(OPENS);
  }

  @Test
  void thatLineIsAllThatIsNeeded() throws Exception {
    assertThat(runWith(OPENS)).isEqualTo("{\"id\":7}");
  }

  private String runWith(String line) throws Exception {
    Path main = Files.writeString(folder.resolve("Main.java"), MAIN);
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module shop { requires dev.counterpart.json; " + line + " }");
    String classes = folder.resolve("classes").toString();
    List<String> path = new ArrayList<>();
    for (Class<?> type :
        List.of(
            Serializer.class,
            Limits.class,
            DataContract.class,
            JsonParser.class,
            JsonIgnore.class,
            Nullable.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String modules = String.join(File.pathSeparator, path);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-p",
                    modules,
                    "-d",
                    classes,
                    module.toString(),
                    main.toString()))
        .isZero();
    return Fork.java(List.of("-p", modules + File.pathSeparator + classes, "-m", "shop/shop.Main"));
  }
}
