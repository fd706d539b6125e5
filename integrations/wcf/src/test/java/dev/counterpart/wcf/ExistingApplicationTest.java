package dev.counterpart.wcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.jws.WebParam;
import jakarta.jws.WebService;
import jakarta.xml.ws.Holder;
import jakarta.xml.ws.WebFault;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import org.apache.cxf.Bus;
import org.apache.cxf.binding.soap.saaj.SAAJInInterceptor;
import org.apache.cxf.binding.soap.saaj.SAAJOutInterceptor;
import org.apache.cxf.bus.extension.ExtensionManagerBus;
import org.apache.cxf.endpoint.Endpoint;
import org.apache.cxf.endpoint.Server;
import org.apache.cxf.jaxws.JaxWsProxyFactoryBean;
import org.apache.cxf.jaxws.JaxWsServerFactoryBean;
import org.apache.cxf.message.Message;
import org.apache.cxf.transport.servlet.CXFNonSpringServlet;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.ServletHolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An application that has its own CXF bus, servlet or JAX-WS endpoints. */
class ExistingApplicationTest {
  @Test
  void aHostIsServedByTheApplicationsServlet() throws Exception {
    Bus bus = new ExtensionManagerBus();
    bus.setProperty(Message.FAULT_STACKTRACE_ENABLED, true);
    var servlet = new CXFNonSpringServlet();
    servlet.setBus(bus);
    var context = new ServletContextHandler();
    context.addServlet(new ServletHolder(servlet), "/services/*");
    URI free = Loopback.freeAddress();
    var container =
        new org.eclipse.jetty.server.Server(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), free.getPort()));
    container.setHandler(context);
    container.start();
    var settings = WcfSettings.builder().bus(bus).build();
    URI address = free.resolve("/services/store");

    try (var host =
        WcfHost.start(
            Shop.Store.class,
            new ShopService(),
            URI.create("/store"),
            WcfBinding.WS_HTTP,
            settings)) {
      Shop.Store store = WcfClient.create(Shop.Store.class, address, WcfBinding.WS_HTTP, settings);

      assertThat(store.place(ShopService.ORDER, null)).isEqualTo(ShopService.ORDER);
      assertThat(
              catchThrowableOfType(FaultException.class, () -> store.place(null, "closed"))
                  .detail())
          .isNull();
      assertThat(Loopback.get(address + "?wsdl").body()).contains("location=\"" + address + "\"");
    } finally {
      container.stop();
    }
  }

  /** WS-Security has CXF hold each message as a SAAJ tree, in place of our reader and writer. */
  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void interceptorsMayHoldMessagesAsTrees(WcfBinding binding) {
    URI address = Loopback.freeAddress();
    Shop.Store store = WcfClient.create(Shop.Store.class, address, binding);

    try (var host = WcfHost.start(Shop.Store.class, new ShopService(), address, binding)) {
      for (Endpoint side :
          List.of(host.cxfServer().getEndpoint(), WcfClient.cxfClient(store).getEndpoint())) {
        side.getInInterceptors().add(new SAAJInInterceptor());
        side.getOutInterceptors().add(new SAAJOutInterceptor());
      }

      assertThat(store.place(ShopService.ORDER, "a\r\nb")).isEqualTo(ShopService.ORDER);
      assertThat(store.print(new byte[2000])).hasSize(2000);
      assertThat(store.upload(new Shop.UploadRequest("a.png", new byte[1])).ticket)
          .isEqualTo(ShopService.ID);
      assertThatThrownBy(() -> store.place(null, "A")).isInstanceOf(Shop.OutOfStockException.class);
    }
  }

  @WebService(targetNamespace = Shop.NS)
  public interface Totals {
    List<Shop.Line> repeat(
        @WebParam(name = "line", targetNamespace = Shop.NS) Shop.Line line,
        @WebParam(name = "times", targetNamespace = Shop.NS, header = true) int times,
        @WebParam(name = "skus", targetNamespace = Shop.NS, mode = WebParam.Mode.OUT)
            Holder<List<String>> skus)
        throws Refusal;
  }

  @WebFault(name = "OutOfStock", targetNamespace = Shop.NS)
  public static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;
    private final transient Shop.OutOfStock detail;

    public Refusal(String message, Shop.OutOfStock detail) {
      super(message);
      this.detail = detail;
    }

    public Shop.OutOfStock getFaultInfo() {
      return detail;
    }
  }

  @Test
  void aJaxWsEndpointTakesTheDataBinding() throws Exception {
    String address = Loopback.freeAddress().toString();
    var servers = new JaxWsServerFactoryBean();
    servers.setDataBinding(new DataContractDataBinding());
    servers.setServiceClass(Totals.class);
    servers.setAddress(address);
    servers.setServiceBean(
        (Totals)
            (line, times, skus) -> {
              if (times > 2) {
                throw new Refusal("Too many", new Shop.OutOfStock(line.sku(), 2));
              }
              skus.value = List.of(line.sku());
              return Collections.nCopies(times, line);
            });
    Server server = servers.create();
    try {
      var clients = new JaxWsProxyFactoryBean();
      clients.setDataBinding(new DataContractDataBinding());
      clients.setAddress(address);
      Totals totals = clients.create(Totals.class);
      var skus = new Holder<List<String>>();

      assertThat(totals.repeat(ShopService.LINE, 2, skus))
          .containsExactly(ShopService.LINE, ShopService.LINE);
      assertThat(skus.value).containsExactly("PEN-1");
      assertThat(
              catchThrowableOfType(Refusal.class, () -> totals.repeat(ShopService.LINE, 3, skus))
                  .getFaultInfo())
          .isEqualTo(new Shop.OutOfStock("PEN-1", 2));
      assertThat(Loopback.get(address + "?wsdl").body())
          .contains("name=\"ArrayOfLine\"", "name=\"repeatResponse\"");
    } finally {
      server.destroy();
    }
  }
}
