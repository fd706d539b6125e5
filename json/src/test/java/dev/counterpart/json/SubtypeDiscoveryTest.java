package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A base's subtypes are found beside it by a JVM that has never met one. */
class SubtypeDiscoveryTest {
  private static final String MODULE =
      "module shop { requires dev.counterpart.json; opens shop to dev.counterpart.core; }";
  private static final String PROGRAM =
      """
      package shop;

      import dev.counterpart.annotations.*;
      import dev.counterpart.json.Serializer;

      @JsonPolymorphic
      @AllowOutOfOrderMetadataProperties
      abstract class Base { public String common; }

      class Derived extends Base {
        public String specific;
        @Override public String toString() { return common + " " + specific; }
      }

      class Unused extends Base { static { System.out.println("Unused was initialized"); } }

      class Neighbour { static { System.out.println("Neighbour was initialized"); } }

      class Absent {}

      class NeedsAbsent extends Absent {}

      public class Main {
        public static void main(String[] documents) throws Exception {
          for (String document : documents) {
            try {
              System.out.println(Serializer.fromJson(document.replace('`', '"'), Base.class));
            } catch (dev.counterpart.core.SerializationException e) {
              System.out.println("refused");
            }
          }
        }
      }

      class Elsewhere extends Base {}
      """;
  private static final List<String> DOCUMENTS =
      List.of(
          "{`$type`:`Derived`,`common`:`a`,`specific`:`b`}",
          "{`common`:`c`,`$type`:`Derived`,`specific`:`d`}",
          "{`common`:`e`,`specific`:`f`,`$type`:`Derived`}",
          "{`$type`:`Neighbour`}",
          "{`$type`:`shop.Derived`}",
          "{`$type`:`Elsewhere`}");

  @TempDir static Path temporary;
  private static Path classes;
  private static Path jar;
  private static Path otherFolder;

  @BeforeAll
  static void compileTheProgram() throws IOException {
    Path folder = temporary.resolve("with a space");
    classes =
        ChildJvm.compile(
            folder,
            Map.of("module-info.java", MODULE, "Main.java", PROGRAM),
            "-p",
            ChildJvm.library());
    Files.delete(classes.resolve("shop/Absent.class"));
    otherFolder = folder.resolve("other");
    Files.move(
        classes.resolve("shop/Elsewhere.class"),
        Files.createDirectories(otherFolder.resolve("shop")).resolve("Elsewhere.class"));
    jar = folder.resolve("shop.jar");
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
  }

  @Test
  void inAFolder() throws Exception {
    assertReads("-cp", withLibrary(otherFolder + File.pathSeparator + classes), "shop.Main");
  }

  @Test
  void inAJar() throws Exception {
    assertReads("-cp", withLibrary(otherFolder + File.pathSeparator + jar), "shop.Main");
  }

  @Test
  void inAModularJar() throws Exception {
    assertReads("-p", withLibrary(jar.toString()), "-m", "shop/shop.Main");
  }

  @Test
  void inAModulesFolder() throws Exception {
    assertReads("-p", withLibrary(classes.toString()), "-m", "shop/shop.Main");
  }

  private static String withLibrary(String path) {
    return path + File.pathSeparator + ChildJvm.library();
  }

  /** Any other class that was initialized would add a line. */
  private static void assertReads(String... launch) throws Exception {
    String[] arguments =
        Stream.concat(Stream.of(launch), DOCUMENTS.stream()).toArray(String[]::new);
    assertThat(ChildJvm.run(arguments))
        .containsExactly("a b", "c d", "e f", "refused", "refused", "refused");
  }
}
