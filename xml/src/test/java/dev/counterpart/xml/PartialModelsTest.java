package dev.counterpart.xml;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static dev.counterpart.xml.XmlDocuments.assertForm;
import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.read;
import static dev.counterpart.xml.XmlDocuments.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlNamespaceDeclarations;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.InvalidContractException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Reading a file into a model that knows only part of it, and writing it back. */
class PartialModelsTest {
  record Loose(@XmlAnyElement List<Element> rest) {}

  @XmlInclude(value = Hen.class, fallbackType = Stranger.class)
  abstract static class Bird {
    public String name;
  }

  static class Hen extends Bird {}

  static class Stranger extends Bird {
    @XmlAnyAttribute public Map<QName, String> attributes;
    @XmlAnyElement public List<Element> rest;
  }

  record Yard(@XmlElement(name = "Bird") List<Bird> birds) {}

  record Coop(Hen hen) {}

  @XmlInclude(
      value = {},
      fallbackType = Tool.class)
  record Tool(@XmlAnyAttribute Map<QName, String> rest) {}

  @XmlInclude(
      value = {},
      fallbackType = Forgetful.class)
  record Forgetful(String name) {}

  @XmlInclude(
      value = {},
      fallbackType = Tool.class)
  record Unrelated(String name) {}

  record Rule(
      @XmlNamespaceDeclarations Map<String, String> prefixes,
      @XmlAttribute String select,
      @XmlElement(namespace = "urn:p") Rule inner) {}

  @DataContract(name = "Farm", namespace = "urn:f")
  static class Farm {
    public String name;
    ExtensionData rest;
  }

  @DataContract(name = "Farm", namespace = "urn:f", isReference = true)
  static class SharedFarm {
    public String name;
    ExtensionData rest;
  }

  private static final String FARM =
      "<Farm z:Id='i1' xmlns='urn:f' "
          + XmlForm.Z
          + "><Name>n</Name><Shed z:Id='i2'><Owner z:Ref='i1'/></Shed></Farm>";
  private static final String SHORT_DECLARATION = "<?xml version=\"1.0\"?>";

  @Test
  void unknownElementKeepsTheOrderOfItsAttributes() {
    String xml =
        "<Loose><Count xmlns='urn:c' xmlns:b='urn:b' total='1' b:failed='2' aborted='0'><In z='1' a='2' /></Count></Loose>";

    assertThat(written(Loose.class, read(Loose.class, xml))).isEqualTo(xml);
  }

  @Test
  void editedCopyOfAnElementKeepsThatOrderAndAddsAtTheEnd() {
    var copy =
        (Element)
            read(Loose.class, "<Loose><C z='1' y='2' x='3'/></Loose>")
                .rest()
                .get(0)
                .cloneNode(true);
    copy.setAttribute("z", "9");
    copy.removeAttribute("y");
    copy.setAttribute("a", "0");

    assertThat(written(Loose.class, new Loose(List.of(copy))))
        .isEqualTo("<Loose><C z='9' x='3' a='0' /></Loose>");
  }

  @Test
  void unknownSubtypeIsReadAsTheFallbackAndWrittenBackAsItself() {
    String xml =
        "<Yard><Bird xsi:type='Hen' /><Bird xsi:type='Owl' wise='yes'><Name>O</Name><Age>3</Age></Bird>"
            + "<Bird xmlns:q1='urn:far' xsi:type='q1:Hen' /></Yard>";

    Yard yard = read(Yard.class, xml);

    assertThat(yard.birds()).hasExactlyElementsOfTypes(Hen.class, Stranger.class, Stranger.class);
    assertThat(yard.birds().get(1).name).isEqualTo("O");
    assertThat(((Stranger) yard.birds().get(2)).attributes).containsValue("{urn:far}Hen");
    assertThat(written(Yard.class, yard)).isEqualTo(xml);
  }

  @Test
  void typeMayBeItsOwnFallback() {
    assertThat(written(Tool.class, read(Tool.class, "<Tool xsi:type='Saw' teeth='9'/>")))
        .isEqualTo("<Tool xsi:type='Saw' teeth='9' />");
    assertForm(Tool.class, new Tool(Map.of()), "<Tool />");
  }

  @Test
  void fallbackIsNotUsedWhereItDoesNotFit() {
    assertUnreadable(Coop.class, "<Coop><Hen xsi:type='Owl'/></Coop>", "\"Owl\"", "fallbackType");
  }

  @Test
  void fallbackMustBeASubtypeThatCanKeepTheType() {
    assertThatThrownBy(() -> new XmlSerializer<>(Forgetful.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("@XmlAnyAttribute");
    assertThatThrownBy(() -> new XmlSerializer<>(Unrelated.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("that type or a subtype");
  }

  @Test
  void declarationsAreKeptWithTheirPrefixes() {
    String xml =
        "<Rule xmlns:q='urn:p' Select='q:a'><q:Inner xmlns:r='urn:r' Select='r:b' /></Rule>";

    assertThat(read(Rule.class, xml).inner().prefixes()).isEqualTo(Map.of("r", "urn:r"));
    assertThat(written(Rule.class, read(Rule.class, xml))).isEqualTo(xml);
  }

  @Test
  void elementTakesThePrefixThatItDeclaresForItsNamespace() {
    var rule = new Rule(null, null, new Rule(Map.of("f", "urn:p"), "s", null));

    assertThat(written(Rule.class, rule))
        .isEqualTo("<Rule><f:Inner Select='s' xmlns:f='urn:p' /></Rule>");
  }

  @Test
  void declarationThatXmlForbidsIsRefused() {
    assertUnwritable(
        Rule.class, new Rule(Map.of("a b", "urn:p"), null, null), "$.Prefixes", "XML name");
    assertUnwritable(Rule.class, new Rule(Map.of("xsi", "urn:p"), null, null), "two namespaces");
  }

  @Test
  void schemaNamesTheMemberThatKeepsDeclarations(@TempDir Path folder) {
    XmlSchemaSet schemas = new XmlSerializer<>(Rule.class).exportSchema();

    assertThat(SchemaCheck.textOf(schemas))
        .contains(">Prefixes</keepNamespaceDeclarations>")
        .doesNotContain("anyAttribute");
    new SchemaCheck(schemas, folder).accepts("<Rule xmlns:q='urn:p'><q:Inner/></Rule>");
  }

  @Test
  void objectThatExtensionDataRefersToIsNeverCopied() {
    Farm farm = XmlForm.read(Farm.class, FARM);

    assertRefused(
        "no ids",
        () -> XmlForm.write(Farm.class, farm),
        "$.Shed.Owner",
        "isReference",
        "preserveObjectReferences");
    assertThat(new DataContractSerializer<>(Farm.class, XmlForm.REFERENCES).toXml(farm))
        .containsOnlyOnce("<Name")
        .contains("<Owner z:Ref=\"1\"");
    assertThat(XmlForm.write(SharedFarm.class, XmlForm.read(SharedFarm.class, FARM)))
        .containsOnlyOnce("<Name")
        .contains("<Owner z:Ref=\"i1\"");
  }

  @Test
  void xmlSerializerWritesTheGivenMarkAndDeclaration() {
    var settings =
        XmlSerializerSettings.builder()
            .writeByteOrderMark(true)
            .xmlDeclaration(SHORT_DECLARATION)
            .build();
    var xml = new XmlSerializer<>(int.class, settings.toBuilder().build());

    assertThat(xml.toBytes(1))
        .asString(UTF_8)
        .isEqualTo("\uFEFF" + SHORT_DECLARATION + "\n<int>1</int>");
    assertThat(xml.toXml(1)).startsWith(SHORT_DECLARATION);
    assertThat(xml.fromBytes(xml.toBytes(1))).isEqualTo(1);
  }

  @Test
  void dataContractsWriteThemInTextOnly() {
    var settings =
        DataContractSettings.builder()
            .writeByteOrderMark(true)
            .xmlDeclaration(SHORT_DECLARATION)
            .build();
    var xml = new DataContractSerializer<>(int.class, settings.toBuilder().build());
    var plain = new DataContractSerializer<>(int.class);

    assertThat(xml.toBytes(1))
        .asString(UTF_8)
        .isEqualTo("\uFEFF" + SHORT_DECLARATION + plain.toXml(1));
    assertThat(xml.toXml(1)).startsWith(SHORT_DECLARATION);
    assertThat(xml.binary().toBytes(1)).isEqualTo(plain.binary().toBytes(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<?xml version='1.0' encoding='utf-16'?>",
        "<?xml version='1.1'?>",
        "<?xml version='1.0'?><a/>"
      })
  void declarationMustDescribeWhatIsWritten(String declaration) {
    assertThatThrownBy(() -> XmlSerializerSettings.builder().xmlDeclaration(declaration))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("UTF-8");
    assertThatThrownBy(() -> DataContractSettings.builder().xmlDeclaration(declaration))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
