package dev.counterpart.wcf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.counterpart.xml.BinaryXml;
import dev.counterpart.xml.XmlDictionary;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Messages that .NET 10's WCF library wrote, as our host and our client read them. */
class RecordedTest {
  @AutoClose final Loopback loopback = new Loopback();

  private static byte[] recorded(WcfBinding binding, String file) throws IOException {
    try (InputStream in =
        RecordedTest.class.getResourceAsStream("/recorded/" + binding + "/" + file)) {
      return in.readAllBytes();
    }
  }

  private static String contentType(WcfBinding binding, String headFile) throws IOException {
    String head = new String(recorded(binding, headFile), UTF_8);
    return head.replaceFirst("(?s).*Content-Type: ([^\n]*).*", "$1");
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void aHostReadsTheRequestOfDotNet(WcfBinding binding) throws Exception {
    var service = new ShopService();

    var response =
        Loopback.post(
            loopback.host(service, binding),
            contentType(binding, "upload-request.head"),
            "urn:shop/IStore/Upload",
            recorded(binding, "upload-request.body"));

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(service.notes).containsExactly("a.png");
    String reply =
        binding == WcfBinding.BINARY_HTTP
            ? BinaryXml.toText(response.body(), XmlDictionary.WCF)
            : new String(response.body(), UTF_8);
    assertThat(reply)
        .contains("<Length xmlns=\"urn:shop\">3</Length>", ShopService.ID + "</Ticket>");
  }

  @ParameterizedTest
  @EnumSource(names = {"BASIC_HTTP", "MTOM"})
  void aClientReadsTheFaultOfDotNet(WcfBinding binding) throws Exception {
    String fault = new String(recorded(binding, "fault-response.body"), UTF_8);
    URI address = loopback.mock(500, contentType(binding, "fault-response.head"), fault);
    Shop.Store store = WcfClient.create(Shop.Store.class, address, binding);

    var thrown =
        catchThrowableOfType(Shop.OutOfStockException.class, () -> store.place(null, null));

    assertThat(thrown.fault())
        .isEqualTo(
            new MessageFault(
                List.of(MessageFault.SENDER),
                "Only 2 left",
                "en-US",
                new Shop.OutOfStock("PEN-1", 2),
                null));
  }
}
