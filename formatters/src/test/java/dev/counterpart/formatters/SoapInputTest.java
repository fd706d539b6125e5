package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.fixtures.model.Note;
import dev.counterpart.fixtures.model.Span;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Envelopes that Mono does not write. */
class SoapInputTest {
  private static final String MODEL =
      "http://schemas.microsoft.com/clr/nsassem/dev.counterpart.fixtures.model/Model";
  private static final SoapFormatter<String[]> STRINGS = new SoapFormatter<>(String[].class);

  @Test
  void durationHasYearsOf360DaysAndMonthsOf30() {
    Span span =
        new SoapFormatter<>(Span.class)
            .fromXml(
                envelope(
                    "", "<m:Span id='ref-1'><value>-P1Y1M10DT2H3M4.0050000S</value></m:Span>"));

    assertThat(span.value).isEqualTo(Duration.parse("-P400DT2H3M4.005S"));
  }

  @Test
  void headerAndObjectsThatAreNoRootArePassedOver() {
    String xml =
        envelope(
            "<e:Header><h>1</h></e:Header>",
            "<c:string id='ref-2' c:root='0'>hi</c:string><m:Note id='ref-1'><text href='#ref-2'/></m:Note>");

    assertThat(new SoapFormatter<>(Note.class).fromXml(xml).text).isEqualTo("hi");
  }

  @Test
  void sparseArrayHasNullsBetweenItsPositions() {
    assertThat(
            STRINGS.fromXml(
                envelope(
                    "",
                    "<c:Array c:arrayType='xsd:string[4]'><item c:position='[2]'>c</item></c:Array>")))
        .containsExactly(null, null, "c", null);
  }

  @Test
  void badArraysAreRefused() {
    refused("<c:Array c:arrayType='xsd:string[1]'><item/><item/></c:Array>", "the 1 items");
    refused("<c:Array c:arrayType='xsd:string[2000000000]'/>", "maxReferences");
    refused("<c:Array c:arrayType='xsd:string'/>", "numbers in brackets");
    refused("<c:Array c:arrayType='xsd:string[1]'><item href='#ref-9'/></c:Array>", "dangling");
  }

  @Test
  void remotingIsRefused() {
    refused("<e:Fault/>", "Remoting");
    refused("<m:CallMe id='ref-1'/>", "CallMe");
    refused("", "an object in the Body");
  }

  private static void refused(String body, String words) {
    assertRefused(body, () -> STRINGS.fromXml(envelope("", body)), words);
  }

  private static String envelope(String header, String body) {
    return "<e:Envelope xmlns:e='http://schemas.xmlsoap.org/soap/envelope/' xmlns:c='http://schemas.xmlsoap.org/soap/encoding/' xmlns:xsd='http://www.w3.org/2001/XMLSchema' xmlns:m='"
        + MODEL
        + "'>"
        + header
        + "<e:Body>"
        + body
        + "</e:Body></e:Envelope>";
  }
}
