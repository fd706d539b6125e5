package dev.counterpart.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.wcf.FaultException;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.WcfClient;
import dev.counterpart.wcf.WcfHost;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Service contracts from an assembly and from WSDL. It needs the WCF integration. */
class ServiceTest {
  private static final String STORE = "shop.contracts.Store";

  @TempDir Path folder;

  private Output store() {
    return new Output(
        Output.from("shop/Shop.dll").types("Shop.Contracts.IStore"), folder.resolve("assembly"));
  }

  @Test
  void anAssemblysContractSaysOnlyWhatDiffersFromTheDefaults() throws Exception {
    Output output = store();

    assertThat(output.report.warnings()).isEmpty();
    assertThat(output.source(STORE))
        .contains(
            "@ServiceContract(name = \"IStore\", namespace = \"urn:shop\") public interface Store {",
            "@OperationContract void ping();",
            "@OperationContract @FaultContract(OutOfStock.class) Order place(",
            "throws OutOfStockException;",
            "@OperationContract(name = \"Search\") CompletableFuture<Page<Order>> findAsync(",
            "@OperationContract CompletableFuture<Map<String, Integer>> countAsync(",
            "Ref<Integer> count",
            "Out<Money> price",
            "@OperationContract(action = \"urn:shop:notify\", isOneWay = true) void notify(",
            "@ServiceKnownType(Line.class)",
            "@XmlSerializerFormat Catalog browse(");
    assertThat(output.source("shop.contracts.UploadRequest"))
        .contains("@MessageHeader(mustUnderstand = true) @Nullable String fileName");
  }

  @Test
  void inheritedOverloadedAndStreamedOperationsAreCarriedOver() throws Exception {
    var output = new Output(Output.from("services/Services.dll"), folder);
    Class<?> files = output.load("services.IFiles");

    assertThat(output.source("services.Health"))
        .contains(
            "name = \"Base\", namespace = \"\"",
            "(name = \"up\") boolean check(",
            "(name = \"deep\") boolean thorough")
        .doesNotContain("notAnOperation");
    assertThat(files.getDeclaredMethods())
        .extracting(Method::getName)
        .containsExactlyInAnyOrder(
            "read", "readAsync", "read2", "tag", "tagKnownTypes", "write", "stamp");
    assertThat(files.getMethod("readAsync", String.class).getExceptionTypes())
        .extracting(Class::getSimpleName)
        .containsExactly("StringException", "IntegerException");
    assertThat(output.report.warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("Raw is left out"),
            line -> assertThat(line).contains("IFiles.Stamp: [XmlElement] changes the shape"));
    assertThat(WcfClient.create(files, freeAddress(), WcfBinding.MTOM))
        .asString()
        .startsWith("IFiles at");
  }

  @Test
  void aClientFromAHostsWsdlCallsThatHost() throws Throwable {
    Output original = store();
    Class<?> detail = original.load("shop.contracts.OutOfStock");
    Object refusal = detail.getConstructor(String.class, int.class).newInstance("PEN-1", 2);
    URI address = freeAddress();
    InvocationHandler service =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "place" -> throw new FaultException("Only 2 left", refusal);
              case "print" -> arguments[0];
              default -> throw new AssertionError(method);
            };

    try (WcfHost host = start(original.load(STORE), service, address)) {
      var again =
          new Output(
              Generator.builder().input(address + "?wsdl").packageName("again"),
              folder.resolve("wsdl"));
      Class<?> contract =
          again.load(
              again.classNames().stream()
                  .filter(name -> name.endsWith(".Store"))
                  .findAny()
                  .orElseThrow());
      Object client = WcfClient.create(contract, address, WcfBinding.WS_HTTP);

      assertThat(call(client, "print", (Object) new byte[] {1, 2})).isEqualTo(new byte[] {1, 2});
      assertThatThrownBy(() -> call(client, "place", null, null))
          .hasMessage("Only 2 left")
          .satisfies(
              thrown ->
                  assertThat(thrown.getClass().getSimpleName()).isEqualTo("OutOfStockException"));
    }
  }

  @Test
  void wrappedMessagesBecomeParametersAndOthersBecomeMessageContracts() throws Exception {
    var output = new Output(Output.from("schemas/library.wsdl").packageName("library"), folder);

    assertThat(output.source("library.LibrarySoap"))
        .contains(
            "@XmlSerializerFormat",
            "Lends a book. */ @OperationContract(action = \"urn:library/Lend\") boolean lend(",
            "@MessageParameter(name = \"titles\") @Nullable List<@Nullable String> titles",
            "Out<Integer> waiting, @MessageParameter(name = \"days\") Ref<Integer> days);",
            "RenewResponse renew(RenewRequest request);");
    assertThat(output.source("library.RenewRequest"))
        .contains(
            "@MessageContract(isWrapped = false)",
            "@MessageHeader @Nullable Card card",
            "Renew renew");
    assertThat(output.classNames())
        .doesNotContain("library.Lend", "library.LendResponse", "library.LibraryHttpGet");
    assertThat(output.report.warnings())
        .singleElement()
        .asString()
        .contains("Count is left out", "RPC");
    assertThat(
            WcfClient.create(
                output.load("library.LibrarySoap"), freeAddress(), WcfBinding.BASIC_HTTP))
        .asString()
        .startsWith("LibrarySoap at");
  }

  @Test
  void anUntypedValueMayHaveAnyTypeOfTheSchemas() throws Throwable {
    var output = new Output(Output.from("schemas/echo.wsdl").packageName("echo"), folder);
    Class<?> contract = output.load("echo.Echo");
    URI address = freeAddress();

    try (WcfHost host = start(contract, (proxy, method, arguments) -> arguments[0], address)) {
      Object client = WcfClient.create(contract, address, WcfBinding.WS_HTTP);

      assertThat(call(client, "repeat", List.of("a", "b"))).isEqualTo(List.of("a", "b"));
    }
  }

  private static <T> WcfHost start(Class<T> contract, InvocationHandler service, URI address) {
    Object proxy =
        Proxy.newProxyInstance(contract.getClassLoader(), new Class<?>[] {contract}, service);
    return WcfHost.start(contract, contract.cast(proxy), address, WcfBinding.WS_HTTP);
  }

  private static Object call(Object client, String name, Object... arguments) throws Throwable {
    Method method =
        Stream.of(client.getClass().getInterfaces()[0].getMethods())
            .filter(each -> each.getName().equals(name))
            .findAny()
            .orElseThrow();
    try {
      return method.invoke(client, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static URI freeAddress() throws IOException {
    try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return URI.create("http://127.0.0.1:" + socket.getLocalPort() + "/service");
    }
  }
}
