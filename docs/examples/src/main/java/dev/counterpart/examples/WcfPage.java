package dev.counterpart.examples;

import com.acme.stock.Reservation;
import com.acme.stock.Shortage;
import com.acme.stock.Stock;
import dev.counterpart.annotations.service.MessageParameter;
import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import dev.counterpart.wcf.CommunicationException;
import dev.counterpart.wcf.Out;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.WcfClient;
import dev.counterpart.wcf.WcfHost;
import dev.counterpart.wcf.WcfSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The program of wcf.md. The build generates com.acme.stock from src/main/wsdl/stock.wsdl. */
public final class WcfPage {
  private WcfPage() {}

  @ServiceContract(name = "ITill", namespace = "urn:shop")
  public interface Till {
    @OperationContract
    boolean tryPay(
        @MessageParameter(name = "cents") long cents,
        @MessageParameter(name = "change") Out<Long> change);

    @OperationContract
    CompletableFuture<List<String>> receiptsAsync();

    @OperationContract(isOneWay = true)
    void lock();
  }

  public static void main(String[] args) throws IOException {
    URI address = freeAddress();
    Stock service =
        (sku, count) -> {
          if (count > 2) {
            throw new Stock.ShortageException("Too few of " + sku, new Shortage(2));
          }
          return new Reservation(1001, "B7");
        };
    try (WcfHost host = WcfHost.start(Stock.class, service, address, WcfBinding.BASIC_HTTP)) {
      call(address);
      callWithTheWrongBinding(address);
    }
  }

  private static void call(URI address) {
    Stock stock = WcfClient.create(Stock.class, address, WcfBinding.BASIC_HTTP);
    System.out.println(stock.reserve("PEN-1", 2));
    try {
      stock.reserve("PEN-1", 5);
    } catch (Stock.ShortageException e) {
      System.out.println(e.getMessage() + ": " + e.detail().left() + " left");
    }
  }

  private static void callWithTheWrongBinding(URI address) {
    WcfSettings settings =
        WcfSettings.builder()
            .receiveTimeout(Duration.ofSeconds(30))
            .httpHeader("X-Tenant", "7")
            .maxMessageSize(1_000_000)
            .build();
    Stock stock = WcfClient.create(Stock.class, address, WcfBinding.WS_HTTP, settings);
    try {
      stock.reserve("PEN-1", 1);
    } catch (CommunicationException e) {
      System.out.println(e.getMessage().substring(e.getMessage().indexOf("The client")));
    }
  }

  private static URI freeAddress() throws IOException {
    try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return URI.create("http://127.0.0.1:" + socket.getLocalPort() + "/stock");
    }
  }
}
