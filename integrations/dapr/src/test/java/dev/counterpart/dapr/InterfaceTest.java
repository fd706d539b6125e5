package dev.counterpart.dapr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.InvalidContractException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class InterfaceTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();
  private final ActorRemoting remoting = sidecar.remoting().build();

  static class Endless<T> {
    public String name;
    transient Endless<List<T>> lists;
  }

  @ActorInterface(namespace = "Demo", name = "IEndless")
  interface EndlessSource {
    Endless<String> next();
  }

  @ActorInterface(namespace = "Demo", name = "IFaulty")
  interface Faulty {
    void add();

    void add(@RemoteName("count") int count);

    void unnamed(@RemoteName("first") int first, int second);

    void twice(@RemoteName("a") int first, @RemoteName("a") int second);

    void odd(@RemoteName("a.b") int first);

    <T> void generic(@RemoteName("value") T value);

    Thread twinless();
  }

  @ActorInterface(namespace = "Demo", name = "IDeferred")
  interface Deferred {
    Mono<String> one();

    Flux<String> many();

    Future<String> later();
  }

  @ActorInterface(namespace = "Demo.Shop", name = "IBigCart")
  interface BigCart extends Shop.Cart {
    default String echoBoth(String... texts) {
      return echo(texts[0] + texts[1]);
    }

    @Override
    String toString();
  }

  @ActorInterface(namespace = "Demo.Shop", name = "ICart")
  public interface PublicCart {
    String echo(@RemoteName("text") String text);

    default int echoedLength() {
      return echo("four").length();
    }
  }

  @Test
  void everyFaultIsReportedWhenTheProxyIsBuilt() {
    assertThatThrownBy(() -> remoting.proxy(Faulty.class, "Faulty", "1"))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll(
            "Faulty.add: Add is overloaded",
            "Faulty.unnamed: the name of parameter 2 is unknown; add @RemoteName, or compile with -parameters",
            "Faulty.twice: two parameters are named \"a\"",
            "Faulty.odd: \"a.b\" is not a C# name",
            "Faulty.generic: .NET refuses generic",
            "java.lang.Thread has no .NET twin");
    assertThatThrownBy(() -> remoting.dispatcher(Faulty.class))
        .isInstanceOf(InvalidContractException.class);
    assertThat(sidecar.requests).isEmpty();
  }

  @Test
  void aDeferredResultOfAnotherKindIsNotTakenForData() {
    assertThatThrownBy(() -> remoting.proxy(Deferred.class, "Deferred", "1"))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll(
            "Deferred.one: Mono is not the twin of a Task",
            "Deferred.many: Flux is not",
            "Deferred.later: Future is not",
            "CompletableFuture");
  }

  @Test
  void aTypeThatGrowsOutsideItsContractDoesNoHarm() {
    var value = new Endless<String>();
    value.name = "first";
    sidecar.host(remoting.dispatcher(EndlessSource.class), () -> value);

    assertThat(remoting.proxy(EndlessSource.class, "Source", "1").next().name).isEqualTo("first");
  }

  @Test
  void anInterfaceMustNameItsTwin() {
    assertThatThrownBy(() -> remoting.proxy(Runnable.class, "Job", "1"))
        .hasMessage(
            "java.lang.Runnable must be an interface with @ActorInterface(namespace, name)");
  }

  @Test
  void anInheritedMethodHasTheIdsOfTheInterfaceThatDeclaresIt() {
    sidecar.answer(Mode.BINARY.response("Echo"));

    assertThat(remoting.proxy(BigCart.class, "Cart", "cart-1").echo("a<b")).isEqualTo("a<b");
    sidecar.onlyRequest().assertSameAs(Mode.BINARY.request("Echo"));
  }

  @Test
  void defaultMethodsRunInTheCaller() {
    sidecar.host(remoting.dispatcher(Shop.Cart.class), new Shop.JavaCart());

    assertThat(remoting.proxy(BigCart.class, "Cart", "1").echoBoth("a", "b")).isEqualTo("ab");
    assertThat(remoting.proxy(PublicCart.class, "Cart", "1").echoedLength()).isEqualTo(4);
  }

  @Test
  void proxiesOfOneActorAreEqualWithNoCall() {
    BigCart cart = remoting.proxy(BigCart.class, "Cart", "1");
    BigCart same = remoting.proxy(BigCart.class, new ActorReference("Cart", "1"));

    assertThat(cart)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(remoting.proxy(BigCart.class, "Cart", "2"))
        .hasToString("proxy of Cart/1");
    assertThat(sidecar.requests).isEmpty();
  }

  @Test
  void compilingWithParametersGivesTheNames(@TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Named.java"),
            """
            @dev.counterpart.dapr.ActorInterface(namespace = "Demo.Shop", name = "ICart")
            public interface Named {
              String echo(String text);
            }
            """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-parameters", "-proc:none", source.toString()))
        .isZero();
    sidecar.answer(Mode.BINARY.response("Echo"));

    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> named = loader.loadClass("Named");
      named.getMethod("echo", String.class).invoke(remoting.proxy(named, "Cart", "cart-1"), "a<b");
    }
    sidecar.onlyRequest().assertSameAs(Mode.BINARY.request("Echo"));
  }
}
