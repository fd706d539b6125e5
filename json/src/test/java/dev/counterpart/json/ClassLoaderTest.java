package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.TypeToken;
import dev.counterpart.fixtures.model.Crowd;
import dev.counterpart.fixtures.suites.Fork;
import dev.counterpart.fixtures.suites.ModelLoader;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The static serializer's caches keep no class loader alive. */
class ClassLoaderTest {
  private static final String DOCUMENT = "[{\"next\":{\"next\":null}}]";

  /** The JDK's own caches are soft, and the flag has a collection clear them as scarcity would. */
  @Test
  void loadersOfTheModelAndOfTheLibraryAreCollected() throws Exception {
    assertThat(Fork.run(List.of("-XX:SoftRefLRUPolicyMSPerMB=0"), ClassLoaderTest.class).lines())
        .containsExactly("model: null", "library: null", "library, while the model lives on: null");
  }

  public static void main(String[] args) throws Exception {
    ClassLoader lasting = ClassLoaderTest.class.getClassLoader();
    report("model", afterUse(new ModelLoader(), loader -> lasting, loader -> loader));
    report("library", afterUse(library(), loader -> loader, loader -> loader));
    report(
        "library, while the model lives on",
        afterUse(library(), loader -> loader, loader -> lasting));
  }

  /** Returns a loader with its own copy of everything on the class path. */
  private static ClassLoader library() throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static WeakReference<ClassLoader> afterUse(
      ClassLoader loader, UnaryOperator<ClassLoader> library, UnaryOperator<ClassLoader> model)
      throws ReflectiveOperationException {
    Type links =
        model.apply(loader).loadClass(Crowd.class.getName()).getField("members").getGenericType();
    Method use =
        library.apply(loader).loadClass(Use.class.getName()).getMethod("roundTrip", Type.class);
    assertThat(use.invoke(null, links)).isEqualTo(DOCUMENT + DOCUMENT);
    return new WeakReference<>(loader);
  }

  /** Runs in the library's loader. */
  public static final class Use {
    private Use() {}

    public static String roundTrip(Type type) {
      return roundTrip(TypeToken.of(type));
    }

    private static <T> String roundTrip(TypeToken<T> type) {
      T value = Serializer.fromJson(DOCUMENT, type);
      return Serializer.toJson(value) + Serializer.toJson(value, type);
    }
  }

  private static void report(String name, WeakReference<ClassLoader> loader)
      throws InterruptedException {
    for (int i = 0; i < 20 && !loader.refersTo(null); i++) {
      System.gc();
      Thread.sleep(10);
    }
    System.out.println(name + ": " + loader.get());
  }
}
