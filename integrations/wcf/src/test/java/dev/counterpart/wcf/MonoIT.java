package dev.counterpart.wcf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.service.FaultContract;
import dev.counterpart.annotations.service.MessageParameter;
import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mono calls our hosts, and hosts what our clients call. It needs mcs, mono and svcutil. */
class MonoIT {
  private static final Path SOURCES = Path.of("src/test/mono").toAbsolutePath();

  @TempDir static Path folder;
  @AutoClose final Loopback loopback = new Loopback();

  @BeforeAll
  static void compile() throws Exception {
    compile("Peer.exe", SOURCES.resolve("Peer.cs").toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"BASIC_HTTP", "WS_HTTP", "BINARY_HTTP"})
  void monoCallsOurHost(WcfBinding binding) throws Exception {
    var service = new ShopService();

    String printed =
        run("mono", "Peer.exe", "call", binding.name(), loopback.host(service, binding).toString());

    assertThat(printed.lines())
        .containsExactly(
            "place: Größe & <Co> PEN-1 1.50",
            "quote: True 2 EUR",
            "print: 3000",
            "echo: 7",
            "upload: " + ShopService.ID + " 3",
            "declared fault: Only 2 left 2",
            "other fault: The shop is closed");
    assertThat(List.of(service.notes.take(), service.notes.poll(60, TimeUnit.SECONDS)))
        .containsExactly("a.png", "closed");
  }

  @ParameterizedTest
  @EnumSource(names = {"BASIC_HTTP", "WS_HTTP", "BINARY_HTTP"})
  void ourClientCallsMonosHost(WcfBinding binding) throws Exception {
    URI address = Loopback.freeAddress();
    Process host = start("mono", "Peer.exe", "host", binding.name(), address.toString());
    try (BufferedReader printed = host.inputReader(UTF_8)) {
      assertThat(printed.readLine()).isEqualTo("listening");
      Shop.Store store = WcfClient.create(Shop.Store.class, address, binding);
      var count = new Ref<>(5);
      var price = new Out<Shop.Money>();

      store.ping();
      Shop.Order order = store.place(ShopService.ORDER, null);
      assertThat(order.customerID()).isEqualTo(ShopService.ORDER.customerID());
      assertThat(order.lines()).containsExactly(ShopService.LINE);
      assertThat(store.tryQuote("PEN-1", count, price)).isTrue();
      assertThat(List.of(count.get(), price.get())).containsExactly(2, ShopService.PRICE);
      assertThat(store.print(new byte[3000])).hasSize(3000);
      assertThat(store.echo(ShopService.ID)).isEqualTo(ShopService.ID);
      assertThat(store.upload(new Shop.UploadRequest("a.png", new byte[3])).length)
          .isEqualTo(3 + "a.png".length());
      // Mono's host sends its own text in place of the service's.
      assertThatThrownBy(() -> store.place(null, "closed"))
          .isInstanceOf(FaultException.class)
          .hasMessageContaining("internal error");
      store.notify("closed");
      assertThat(printed.readLine()).isEqualTo("notified: closed");
    } finally {
      host.destroyForcibly();
    }
  }

  /**
   * Mono's svcutil cannot import a message contract, XmlSerializer, or a call with no parameter.
   */
  @ServiceContract(name = "ITill", namespace = Shop.NS)
  interface Till {
    @OperationContract
    @FaultContract(Shop.OutOfStock.class)
    Shop.Line add(@MessageParameter(name = "line") Shop.Line line);

    @OperationContract
    default Map<String, Integer> count(@MessageParameter(name = "skus") List<String> skus) {
      return Map.of("all", skus.size());
    }

    @OperationContract(isOneWay = true)
    default void note(@MessageParameter(name = "text") String text) {}
  }

  @Test
  void svcutilMakesAWorkingClientFromOurWsdl() throws Exception {
    URI address =
        loopback.host(Till.class, line -> line, WcfBinding.BASIC_HTTP, WcfSettings.DEFAULT);

    run("svcutil", "-o", "Generated.cs", address + "?wsdl");
    compile("Generated.exe", "Generated.cs", SOURCES.resolve("UseGenerated.cs").toString());

    assertThat(run("mono", "Generated.exe", address.toString()).lines())
        .containsExactly("add: PEN-1 1.50", "count: 2");
  }

  private static void compile(String program, String... sources) throws Exception {
    var command =
        new ArrayList<>(
            List.of(
                "mcs",
                "-r:System.ServiceModel",
                "-r:System.Runtime.Serialization",
                "-out:" + program));
    command.addAll(List.of(sources));
    run(command.toArray(String[]::new));
  }

  private static Process start(String... command) throws IOException {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("no_proxy", Loopback.HOST);
    return builder.start();
  }

  private static String run(String... command) throws Exception {
    Process process = start(command);
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
