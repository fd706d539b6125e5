package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.element;
import static dev.counterpart.xml.XmlDocuments.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlSchemaProvider;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.xml.XmlSerializerRecordedTest.Choices;
import dev.counterpart.xml.XmlSerializerRecordedTest.Forms;
import dev.counterpart.xml.XmlSerializerRecordedTest.Open;
import dev.counterpart.xml.XmlSerializerRecordedTest.Prose;
import dev.counterpart.xml.XmlSerializerRecordedTest.Typed;
import dev.counterpart.xml.XmlSerializerRecordedTest.Weight;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** XML Schema for XmlSerializer's types. */
class XmlSerializerSchemasTest {
  @Flags
  enum Access {
    READ,
    WRITE
  }

  record Price(
      @XmlAttribute int scale,
      @XmlAttribute(name = "xml:lang") String language,
      @XmlText BigDecimal amount) {}

  record Foreign(
      @XmlElement(namespace = "urn:a") int a,
      @XmlAttribute(namespace = "urn:A") EnumSet<Access> b,
      Map<String, UUID> ids) {}

  record Loose(String name, @XmlAnyElement List<Element> rest) {}

  record Either(
      @XmlElement(name = "small", type = Integer.class)
          @XmlElement(name = "large", type = Long.class)
          Number value) {}

  @XmlInclude(Captioned.class)
  public static class Picture {
    public int width;
  }

  public static class Captioned extends Picture {
    @XmlText public String caption = "c";
  }

  record Raw(
      Element content, XmlSerializerSettingsTest.ByHand byHand, Weight weight, Object anything) {}

  record Clash(@XmlElement(name = "x", namespace = "urn:a") int number, Other other) {}

  record Other(@XmlElement(name = "x", namespace = "urn:a") String text) {}

  public static class Importing extends Weight {
    @XmlSchemaProvider
    public static QName schema(Consumer<String> schemas) {
      schemas.accept(
          "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:w='urn:w' targetNamespace='urn:i'><import namespace='urn:w'/><complexType name='Load'><complexContent><extension base='w:Mass'/></complexContent></complexType></schema>");
      Weight.schema(schemas);
      return new QName("urn:i", "Load");
    }
  }

  public static class Silent extends XmlSerializerSettingsTest.ByHand {
    @XmlSchemaProvider
    public static QName schema(Consumer<String> schemas) {
      return new QName("urn:s", "Silent");
    }
  }

  @TempDir Path folder;

  @Test
  void choicesAllowOnlyTheirElements() {
    assertRefusesEdit(Choices.class, new Choices(), "<count>1</count>", "<name>1</name>");
    assertRefusesEdit(Choices.class, new Choices(), "<name>n</name>", "<count>1</count>");
  }

  @Test
  void singleChoiceIsOneElementOrNone() {
    assertRefusesEdit(
        Either.class, new Either(1), "<small>1</small>", "<small>1</small><large>2</large>");
    check(Either.class).accepts(new XmlSerializer<>(Either.class).toXml(new Either(null)));
  }

  @Test
  void textIsAllowedOnlyInMixedContent() {
    assertRefusesEdit(Prose.class, new Prose(), "<cat", "<dog");
    assertRefusesEdit(Choices.class, new Choices(), "<count>", "text<count>");
  }

  @Test
  void textInASubtypeMakesItsBaseMixed() {
    assertRefusesEdit(Picture.class, new Captioned(), "<Width>0</Width>", "");
  }

  @Test
  void textWithAttributesIsSimpleContent() {
    var price = new Price(2, "de", BigDecimal.TEN);
    assertRefusesEdit(Price.class, price, ">10<", ">ten<");
    assertRefusesEdit(Price.class, price, "Scale=\"2\"", "");
  }

  @Test
  void dataTypesListsAndDefaultsAreDeclared() {
    assertRefusesEdit(Typed.class, new Typed(), "2024-02-29", "2024-02-29T00:00:00");
    assertRefusesEdit(Typed.class, new Typed(), "AB01", "qwE=");
    assertRefusesEdit(Typed.class, new Typed(), "1 2", "1 two");
    assertThat(SchemaCheck.textOf(new XmlSerializer<>(Typed.class).exportSchema()))
        .contains(
            "<xs:element name='Retries' type='xs:int' default='5' minOccurs='0' />",
            "<xs:element name='Size' type='xs:int' minOccurs='0' />");
  }

  @Test
  void formAndOrderAreDeclared() {
    assertRefusesEdit(Forms.class, new Forms(0, 0), " xmlns=\"\"", "");
    assertRefusesEdit(
        XmlSerializerRecordedTest.Sorted.class,
        new XmlSerializerRecordedTest.Sorted(0, 0),
        "<B>0</B>\n  <A>0</A>",
        "<A>0</A><B>0</B>");
  }

  @Test
  void foreignNamesAreDeclaredInTheirOwnFiles() {
    assertRefusesEdit(
        Foreign.class,
        new Foreign(1, EnumSet.allOf(Access.class), Map.of("a", new UUID(0, 0))),
        "Read Write",
        "Delete");
    assertThat(new XmlSerializer<>(Foreign.class).exportSchema().files().keySet())
        .containsExactlyInAnyOrder(
            "schema.xsd", "a.xsd", "A-2.xsd", "microsoft.com.wsdl.types.xsd");
  }

  @Test
  void wildcardsTakeWhatNoSchemaDeclares() {
    assertRefusesEdit(
        Open.class, read(Open.class, "<Open x='1'><Id>2</Id><New/></Open>"), "<Id>2</Id>", "");
  }

  @Test
  void wildcardAfterAnOptionalElementTakesOnlyOtherNamespaces() {
    assertRefusesEdit(
        Loose.class,
        new Loose("n", List.of(element("<a xmlns='urn:b'/>"))),
        " xmlns=\"urn:b\"",
        "");
  }

  @Test
  void typesThatWriteThemselvesAreOpenUnlessTheyProvideASchema() {
    assertRefusesEdit(
        Raw.class,
        new Raw(
            element("<a/>"), new XmlSerializerSettingsTest.ByHand(), new Weight(), Duration.ZERO),
        "kg=\"2\"",
        "kg=\"two\"");
  }

  @Test
  void providedSchemasFindEachOther() {
    assertRefusesEdit(Importing.class, new Importing(), "kg=\"2\"", "kg=\"two\"");
  }

  @Test
  void whatNoSchemaCanSayIsAFault() {
    assertThatThrownBy(new XmlSerializer<>(Clash.class)::exportSchema)
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll("the element \"x\"", "rename");
    assertThatThrownBy(new XmlSerializer<>(Silent.class)::exportSchema)
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll("urn:s", "gives no schema");
  }

  @Test
  void folderThatCannotBeMadeIsAnIoFailure() throws IOException {
    Path file = Files.createFile(folder.resolve("taken"));
    assertThatThrownBy(() -> new XmlSerializer<>(Price.class).exportSchema().writeTo(file))
        .isInstanceOf(UncheckedIOException.class);
  }

  private <T> void assertRefusesEdit(Class<T> type, T value, String piece, String replacement) {
    check(type).refusesEdit(new XmlSerializer<>(type).toXml(value), piece, replacement);
  }

  private SchemaCheck check(Class<?> type) {
    return new SchemaCheck(new XmlSerializer<>(type).exportSchema(), folder);
  }
}
