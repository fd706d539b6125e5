package dev.counterpart.wcf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a host does with requests that our client would not send. */
class BadRequestTest {
  private static final String QUOTE = "urn:shop/IStore/TryQuote";

  @AutoClose final Loopback loopback = new Loopback();
  final ShopService service = new ShopService();

  private String quote(String parameters) throws Exception {
    URI address = loopback.host(service, WcfBinding.BASIC_HTTP);
    return Loopback.post(
        address,
        QUOTE,
        Loopback.envelope("<TryQuote xmlns='urn:shop'>" + parameters + "</TryQuote>"));
  }

  @Test
  void parametersMayBeOutOfOrderUnknownOrAbsent() throws Exception {
    assertThat(quote(" <count>9</count>\n<new><count>1</count></new> <sku>a</sku> "))
        .contains("<count>6</count>");
    assertThat(quote("")).contains("<count>-3</count>");
  }

  @Test
  void aBadOrRepeatedParameterIsTheSendersFault() throws Exception {
    assertThat(quote("<count>many</count>"))
        .contains("DeserializationFailed", "\"count\"", "many", "line 1");
    assertThat(quote("<count>1</count><count>2</count>"))
        .contains("DeserializationFailed", "twice");
  }

  @Test
  void aTruncatedOneWayRequestIsRefusedAndNotCarriedOut() throws Exception {
    String whole = Loopback.envelope("<Notify xmlns='urn:shop'><text>a</text></Notify>");
    URI address = loopback.host(service, WcfBinding.BASIC_HTTP);

    assertThat(Loopback.post(address, "urn:shop:notify", whole.substring(0, whole.length() - 5)))
        .contains("DeserializationFailed");
    assertThat(service.notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "hello", "<a/>", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"})
  void whatIsNoEnvelopeGetsAFaultWithNoStackTrace(String request) throws Exception {
    assertThat(Loopback.post(loopback.host(service, WcfBinding.BASIC_HTTP), QUOTE, request))
        .contains("<faultstring")
        .doesNotContain("InternalServiceFault", "Exception", ".java");
  }

  @Test
  void aHeaderThatMustBeUnderstoodIsRefusedIfItIsUnknown() throws Exception {
    String request =
        Loopback.envelope("<Ping xmlns='urn:shop'/>")
            .replace(
                "<s:Body>",
                "<s:Header><Odd xmlns='urn:odd' s:mustUnderstand='1'/></s:Header><s:Body>");

    assertThat(
            Loopback.post(
                loopback.host(service, WcfBinding.BASIC_HTTP), "urn:shop/IStore/Ping", request))
        .contains(":MustUnderstand<", "{urn:odd}Odd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"iso-8859-1", "windows-1252", "utf-16", "utf-16le"})
  void theCharsetOfTheContentTypeIsHonored(String charset) throws Exception {
    byte[] request =
        Loopback.envelope("<Notify xmlns='urn:shop'><text>Größe</text></Notify>")
            .getBytes(Charset.forName(charset));

    Loopback.post(
        loopback.host(service, WcfBinding.BASIC_HTTP),
        "text/xml; charset=" + charset,
        "urn:shop:notify",
        request);

    assertThat(service.notes.poll(60, TimeUnit.SECONDS)).isEqualTo("Größe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ReplyTo", "FaultTo"})
  void aReplyIsNeverSentToAnAddressThatTheRequestNames(String header) throws Exception {
    var visits = new AtomicInteger();
    URI elsewhere = loopback.mock(exchange -> visits.incrementAndGet());
    String request =
        """
        <s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope" xmlns:a="http://www.w3.org/2005/08/addressing">
        <s:Header><a:Action>urn:shop/IStore/NAME</a:Action><a:MessageID>urn:1</a:MessageID>
        <a:HEADER><a:Address>ADDRESS</a:Address></a:HEADER></s:Header>
        <s:Body><NAME xmlns="urn:shop"/></s:Body></s:Envelope>"""
            .replace("HEADER", header)
            .replace("ADDRESS", elsewhere.toString());
    URI address = loopback.host(service, WcfBinding.WS_HTTP);

    for (String name : List.of("Ping", "Unknown")) {
      var response =
          Loopback.post(
              address, "application/soap+xml", "", request.replace("NAME", name).getBytes(UTF_8));
      assertThat(new String(response.body(), UTF_8)).contains("Fault>");
    }
    assertThat(visits).hasValue(0);
  }

  @Test
  void anIncludeIsOnlyLookedUpAmongTheAttachments() throws Exception {
    var visits = new AtomicInteger();
    URI elsewhere = loopback.mock(exchange -> visits.incrementAndGet());
    String print =
        "<Print xmlns='urn:shop'><template><x:Include xmlns:x='http://www.w3.org/2004/08/xop/include' href='"
            + elsewhere
            + "'/></template></Print>";
    String start =
        "--b\r\nContent-Type: application/xop+xml\r\n\r\n" + Loopback.envelope(print) + "\r\n--b";
    URI address = loopback.host(service, WcfBinding.MTOM);
    String type = "multipart/related; boundary=b";

    var whole =
        Loopback.post(address, type, "urn:shop/IStore/Print", (start + "--").getBytes(UTF_8));
    var cut = Loopback.post(address, type, "urn:shop/IStore/Print", start.getBytes(UTF_8));

    assertThat(new String(whole.body(), UTF_8)).contains("an attachment that the message lacks");
    assertThat(new String(cut.body(), UTF_8)).contains("truncated");
    assertThat(visits).hasValue(0);
  }
}
