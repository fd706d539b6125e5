package dev.counterpart.wcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.annotations.service.MessageContract;
import dev.counterpart.annotations.service.MessageParameter;
import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import dev.counterpart.annotations.service.XmlSerializerFormat;
import dev.counterpart.core.InvalidContractException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** How annotations decide names and actions, and which contracts are refused. */
class ContractTest {
  @AutoClose final Loopback loopback = new Loopback();

  @ServiceContract
  interface Calculator {
    @OperationContract
    @MessageParameter(name = "sum")
    long add(@MessageParameter(name = "a") @Unsigned int a);

    @OperationContract
    @MessageParameter(name = "sum")
    default CompletableFuture<Long> addAsync(@MessageParameter(name = "a") @Unsigned int a) {
      return CompletableFuture.completedFuture(add(a));
    }

    default long addOne() {
      return add(1);
    }
  }

  @ServiceContract(namespace = "")
  interface Scientific extends Calculator {
    @OperationContract
    default Optional<String> name() {
      return Optional.empty();
    }
  }

  @Test
  void anInheritedOperationKeepsTheDefaultsOfItsOwnContract() throws Exception {
    URI address =
        loopback.host(
            Scientific.class, Integer::toUnsignedLong, WcfBinding.BASIC_HTTP, WcfSettings.DEFAULT);
    String add = Loopback.envelope("<Add xmlns='http://tempuri.org/'><a>4294967295</a></Add>");

    assertThat(Loopback.post(address, "http://tempuri.org/Calculator/Add", add))
        .contains("<AddResponse xmlns=\"http://tempuri.org/\"><sum>4294967295</sum></AddResponse>");
    assertThat(Loopback.post(address, "urn:Scientific/Name", Loopback.envelope("<Name/>")))
        .contains("<NameResponse><NameResult", "nil=\"true\"");
  }

  @Test
  void aBlockingMethodAndOneWithAFutureShareAnOperation() {
    URI address =
        loopback.host(Calculator.class, a -> a + 1, WcfBinding.WS_HTTP, WcfSettings.DEFAULT);
    Calculator client = WcfClient.create(Calculator.class, address, WcfBinding.WS_HTTP);

    assertThat(List.of(client.add(4), client.addAsync(5).join(), client.addOne()))
        .containsExactly(5L, 6L, 2L);
    assertThat(new HashSet<>(List.of(client))).contains(client);
    assertThat(client).hasToString("Calculator at " + address + " by WS_HTTP");
  }

  @ServiceContract(namespace = "urn:asmx")
  @XmlSerializerFormat
  interface Asmx {
    @OperationContract(action = "")
    List<String> split(@MessageParameter(name = "text") String text);

    @OperationContract(action = "")
    default int zero() {
      return 0;
    }
  }

  @Test
  void operationsWithOneActionAreToldApartByTheirBodies() throws Exception {
    URI address =
        loopback.host(
            Asmx.class,
            text -> List.of(text.split(",")),
            WcfBinding.BASIC_HTTP,
            WcfSettings.DEFAULT);

    assertThat(
            Loopback.post(
                address, "", Loopback.envelope("<Split xmlns='urn:asmx'><text>a,b</text></Split>")))
        .contains("<SplitResult><string>a</string><string>b</string></SplitResult>");
    assertThat(WcfClient.create(Asmx.class, address, WcfBinding.BASIC_HTTP).zero()).isZero();
  }

  @MessageContract
  record Unmarked(String text) {}

  @ServiceContract
  interface Broken {
    void plain();

    @OperationContract
    void nameless(String text);

    @OperationContract(isOneWay = true)
    int counted();

    @OperationContract
    String mixed(Shop.UploadRequest request);

    @OperationContract
    void partless(Unmarked message);

    @OperationContract(name = "Same")
    void first();

    @OperationContract(name = "Same")
    void second();
  }

  @Test
  void everyProblemOfAContractIsReportedAtOnce() {
    assertThatThrownBy(
            () -> WcfClient.create(Broken.class, Loopback.freeAddress(), WcfBinding.BASIC_HTTP))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll(
            "plain: mark it @OperationContract",
            "nameless: parameter 1 has no name",
            "counted: a one-way operation",
            "mixed: it mixes a message contract",
            "@MessageHeader or @MessageBodyMember",
            "two operations are named Same");
    assertThatThrownBy(
            () -> WcfClient.create(Runnable.class, Loopback.freeAddress(), WcfBinding.BASIC_HTTP))
        .hasMessageContaining("@ServiceContract");
  }
}
