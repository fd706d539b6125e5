package dev.counterpart.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** What needs both the json and the xml module. */
class AcrossFormatsTest {
  @DataContract(name = "Person", namespace = "urn:p")
  record Person(String name, ExtensionData extra) {}

  private static final DataContractSerializer<Person> XML =
      new DataContractSerializer<>(Person.class);
  private static final DataContractJsonSerializer<Person> JSON =
      new DataContractJsonSerializer<>(Person.class);

  @Test
  void extensionDataFromAnotherFormatIsNotDroppedInSilence() {
    Person fromXml = XML.fromXml("<Person xmlns='urn:p'><Age>3</Age><Name>n</Name></Person>");
    Person fromJson = JSON.fromJson("{\"Age\":3,\"Name\":\"n\"}");
    assertThatThrownBy(() -> JSON.toJson(fromXml))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("ignoreExtensionData");
    assertThatThrownBy(() -> XML.toXml(fromJson))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("ignoreExtensionData");
    var ignoring = DataContractSettings.builder().ignoreExtensionData(true).build();
    assertThat(new DataContractJsonSerializer<>(Person.class, ignoring).toJson(fromXml))
        .isEqualTo("{\"Name\":\"n\"}");
  }

  @Test
  void valueWithNothingUnknownCrossesFreely() {
    assertThat(JSON.toJson(XML.fromXml("<Person xmlns='urn:p'><Name>n</Name></Person>")))
        .isEqualTo("{\"Name\":\"n\"}");
  }

  @Test
  void jsonSerializerLeavesExtensionDataOut() {
    assertThat(Serializer.toJson(JSON.fromJson("{\"Age\":3,\"Name\":\"n\"}")))
        .isEqualTo("{\"name\":\"n\"}");
    assertThat(Serializer.fromJson("{\"name\":\"n\"}", Person.class))
        .isEqualTo(new Person("n", null));
  }

  record Letter(Element body) {}

  private static final DataContractJsonSerializer<Letter> LETTERS =
      new DataContractJsonSerializer<>(Letter.class);

  @Test
  void xmlInsideJsonKeepsControlCharacters() {
    String json = "{\"Body\":\"<p a=\\\"&#x1;\\\">&#x0;<\\/p>\"}";
    assertThat(LETTERS.fromJson(json).body().getTextContent()).isEqualTo("\0");
    assertThat(LETTERS.toJson(LETTERS.fromJson(json))).isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "text", "<p>", "<p/><q/>", "<!DOCTYPE p [<!ENTITY e 'x'>]><p>&e;</p>"})
  void badXmlInsideJsonHasTheMembersPath(String xml) {
    assertThatThrownBy(() -> LETTERS.fromJson("{\"Body\":\"" + xml + "\"}"))
        .isInstanceOfSatisfying(
            SerializationException.class, e -> assertThat(e.path()).isEqualTo("$.Body"));
  }
}
