package dev.counterpart.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.counterpart.spring.application.PackagedApplication;
import dev.counterpart.spring.library.Animal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Packs an application with the code behind Spring Boot's build plugins, and runs the jar. */
class BootJarTest {
  @TempDir private Path folder;

  @Test
  void findsSubtypesInTheApplicationsClassesAndInANestedLibrary() throws Exception {
    Path tests = Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
    List<File> libraries =
        new ArrayList<>(List.of(jar("animals.jar", tests, folderOf(Animal.class))));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry).toAbsolutePath();
      if (entry.endsWith(".jar")) {
        libraries.add(path.toFile());
      } else if (!entry.isEmpty() && Files.isDirectory(path) && !Files.isSameFile(path, tests)) {
        libraries.add(jar("module" + libraries.size() + ".jar", path, "."));
      }
    }
    File application = jar("application.jar", tests, folderOf(PackagedApplication.class));
    var repackager = new Repackager(application);
    repackager.setMainClass(PackagedApplication.class.getName());
    repackager.repackage(
        callback -> {
          for (File library : libraries) {
            callback.library(new Library(library, LibraryScope.RUNTIME));
          }
        });

    assertThat(run(application))
        .contains("Drawing[shape=Circle[radius=2], animal=Dog[name=Rex]]")
        .contains("application.jar/!BOOT-INF/classes/", "application.jar/!BOOT-INF/lib/animals.jar")
        .contains("\"status\":400", "\"path\":\"$.shape.radius\"");
  }

  private static String folderOf(Class<?> type) {
    return type.getPackageName().replace('.', '/');
  }

  private File jar(String name, Path root, String content) {
    Path jar = folder.resolve(name);
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", root.toString(), content);
    assertThat(status).isZero();
    return jar.toFile();
  }

  private String run(File jar) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the application ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(log);
  }
}
