package dev.counterpart.wcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import java.net.URI;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class FaultTest {
  @AutoClose final Loopback loopback = new Loopback();

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void aDeclaredFaultIsATypedExceptionEvenThroughARelay(WcfBinding binding) {
    Shop.Store relay = loopback.store(loopback.store(new ShopService(), binding), binding);

    var thrown =
        catchThrowableOfType(
            Shop.OutOfStockException.class, () -> relay.place(ShopService.ORDER, "A"));

    assertThat(thrown).hasMessage("Only 2 left");
    assertThat(thrown.code()).isEqualTo(MessageFault.SENDER);
    assertThat(thrown.detail()).isEqualTo(new Shop.OutOfStock("PEN-1", 2));
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void anotherFaultKeepsItsCodeAndReason(WcfBinding binding) {
    Shop.Store store = loopback.store(new ShopService(), binding);

    var thrown = catchThrowableOfType(FaultException.class, () -> store.place(null, "closed"));

    assertThat(thrown).hasMessage("The shop is closed");
    assertThat(thrown.code()).isEqualTo(new QName("urn:shop", "Closed"));
    assertThat(thrown.detail()).isNull();
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void anUndeclaredDetailPassesThroughAHostAsXml(WcfBinding binding) throws Exception {
    String fault =
        """
        <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" xmlns:k="urn:kinds"><s:Body><s:Fault>
        <faultcode>s:Server</faultcode><faultstring xml:lang="de">Kaputt</faultstring>
        <detail><Why xmlns="urn:why">k:Disk</Why></detail></s:Fault></s:Body></s:Envelope>""";
    Shop.Store origin =
        WcfClient.create(
            Shop.Store.class, loopback.mock(500, "text/xml", fault), WcfBinding.BASIC_HTTP);

    var thrown = catchThrowableOfType(FaultException.class, loopback.store(origin, binding)::ping);

    assertThat(thrown.fault().codes()).containsExactly(MessageFault.RECEIVER);
    assertThat(thrown.fault().language()).isEqualTo("de");
    Node why = ((Element) thrown.detail()).getElementsByTagNameNS("urn:why", "Why").item(0);
    assertThat(why.getTextContent()).isEqualTo("k:Disk");
    assertThat(why.lookupNamespaceURI("k")).isEqualTo("urn:kinds");
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void anUnexpectedExceptionTellsTheCallerNothing(WcfBinding binding) {
    var broken =
        new ShopService() {
          @Override
          public void ping() {
            throw new IllegalStateException("secret");
          }

          @Override
          public Object echo(Object value) {
            return new Shop.OutOfStock("a secret that is no known type", 0);
          }
        };
    Shop.Store store = loopback.store(broken, binding);

    for (Runnable call : List.<Runnable>of(store::ping, () -> store.echo(1))) {
      var thrown = catchThrowableOfType(FaultException.class, call::run);
      assertThat(thrown.code().getLocalPart()).isEqualTo("InternalServiceFault");
      assertThat(thrown)
          .hasMessageContaining("internal error")
          .hasMessageNotContainingAny("secret", "OutOfStock");
      assertThat(thrown.detail()).isNull();
    }
  }

  @ServiceContract(name = "IOther", namespace = Shop.NS)
  interface Other {
    @OperationContract
    void ping();

    @OperationContract(isOneWay = true)
    void tell();
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void anUnknownActionIsNamed(WcfBinding binding) {
    Other other = WcfClient.create(Other.class, loopback.host(new ShopService(), binding), binding);

    var thrown = catchThrowableOfType(FaultException.class, other::ping);

    assertThat(thrown.code().getLocalPart()).isEqualTo("ActionNotSupported");
    assertThat(thrown).hasMessageContaining("urn:shop/IOther/Ping");
    assertThatThrownBy(other::tell)
        .isInstanceOf(FaultException.class)
        .hasMessageContaining("IOther/Tell");
  }

  @Test
  void aDetailThatDoesNotFitItsTypeStillGivesTheFault() throws Exception {
    String fault =
        "<s:Fault><faultcode>s:Client</faultcode><faultstring>No</faultstring><detail>"
            + "<OutOfStock xmlns='urn:shop'><Left>few</Left></OutOfStock></detail></s:Fault>";
    URI address = loopback.mock(500, "text/xml", Loopback.envelope(fault));
    Shop.Store store = WcfClient.create(Shop.Store.class, address, WcfBinding.BASIC_HTTP);

    var thrown = catchThrowableOfType(FaultException.class, () -> store.place(null, null));

    assertThat(thrown).isExactlyInstanceOf(FaultException.class).hasMessage("No");
    assertThat(((Element) thrown.detail()).getTextContent()).isEqualTo("few");
    assertThat(thrown.getSuppressed()[0]).hasMessageContaining("few");
  }
}
