package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.annotations.xml.XmlSchemaProvider;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.fixtures.RecordedDocuments;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.w3c.dom.Element;

/** XmlSerializer against what .NET 10 wrote for the twins of these types. */
class XmlSerializerRecordedTest {
  public static class Cat {
    @XmlAttribute public int lives = 9;
  }

  public static class Choices {
    @XmlElement(name = "cat", type = Cat.class)
    @XmlElement(name = "count", type = int.class)
    public List<Object> items = List.of(1, new Cat());

    @XmlArrayItem(name = "cat", type = Cat.class)
    @XmlArrayItem(name = "name", type = String.class)
    public List<Object> wrapped = List.of(new Cat(), "n");
  }

  public static class Prose {
    @XmlText(type = String.class)
    @XmlElement(name = "cat", type = Cat.class)
    public List<Object> parts = List.of("one ", new Cat(), " two");
  }

  public static class Open {
    public int id;
    @XmlAnyElement public Element[] elements;
    @XmlAnyAttribute public Map<QName, String> attributes;
  }

  public static class Typed {
    @XmlElement(dataType = "date")
    public LocalDateTime day = LocalDateTime.of(2024, 2, 29, 0, 0);

    @XmlElement(dataType = "hexBinary")
    public byte[] hash = {(byte) 171, 1};

    @XmlAttribute public List<Integer> numbers = List.of(1, 2);
    @XmlAttribute public String note = "a\t\"b\"\n<c>";

    @DefaultValue("5")
    public int retries = 5;

    public int size;
    @XmlIgnore public boolean sizeSpecified;
    public Object anything = 1.5;
    public QName name = new QName("urn:q", "local");
  }

  record Sorted(@XmlElement(order = 2) int a, @XmlElement(order = 1) int b) {}

  public static class Both {
    private int property;
    public int field;

    public int getProperty() {
      return property;
    }

    public void setProperty(int property) {
      this.property = property;
    }
  }

  record Box<T>(T item) {}

  @XmlRoot(namespace = "urn:a")
  record Forms(@XmlElement(form = XmlSchemaForm.UNQUALIFIED) int local, int qualified) {}

  public static class Weight implements XmlSerializable {
    int kilograms = 2;

    @XmlSchemaProvider
    public static QName schema(Consumer<String> schemas) {
      schemas.accept(
          "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:w'><complexType name='Mass'><attribute name='kg' type='int'/></complexType></schema>");
      return new QName("urn:w", "Mass");
    }

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeAttribute("kg", Integer.toString(kilograms));
    }

    @Override
    public void readXml(XMLStreamReader reader) {
      kilograms = Integer.parseInt(reader.getAttributeValue(null, "kg"));
    }
  }

  @TestFactory
  List<DynamicTest> twinCases() {
    return RecordedDocuments.tests("xmlser.xml", type -> new XmlSerializer<>(type));
  }

  @Test
  void choiceIsNamedForTheTypeOfItsValue() {
    assertRecorded(
        new XmlSerializer<>(Choices.class),
        new Choices(),
        """
        <Choices %s>
          <count>1</count>
          <cat Lives="9" />
          <Wrapped>
            <cat Lives="9" />
            <name>n</name>
          </Wrapped>
        </Choices>
        """);
  }

  @Test
  void mixedContentIsNotIndented() {
    assertRecorded(
        new XmlSerializer<>(Prose.class),
        new Prose(),
        "<Prose %s>one <cat Lives=\"9\" /> two</Prose>");
  }

  @Test
  void wildcardsKeepWhatNoMemberNames() {
    var serializer = new XmlSerializer<>(Open.class);
    Open open =
        serializer.fromXml("<Open p:x='1' xmlns:p='urn:p'><New a='b'>t</New><Id>2</Id></Open>");
    assertThat(serializer.toXml(open))
        .isEqualTo(
            document(
                """
        <Open %s p:x="1" xmlns:p="urn:p">
          <Id>2</Id>
          <New a="b">t</New>
        </Open>
        """));
  }

  @Test
  void dataTypesDefaultsAndSpecifiedShapeTheDocument() {
    assertRecorded(
        new XmlSerializer<>(Typed.class),
        new Typed(),
        """
        <Typed %s Numbers="1 2" Note="a&#x9;&quot;b&quot;&#xA;&lt;c&gt;">
          <Day>2024-02-29</Day>
          <Hash>AB01</Hash>
          <Anything xsi:type="xsd:double">1.5</Anything>
          <Name xmlns:q1="urn:q">q1:local</Name>
        </Typed>
        """);
  }

  @Test
  void statedOrderWins() {
    assertRecorded(
        new XmlSerializer<>(Sorted.class),
        new Sorted(0, 0),
        "<Sorted %s>\n  <B>0</B>\n  <A>0</A>\n</Sorted>");
  }

  @Test
  void fieldsComeBeforeProperties() {
    assertRecorded(
        new XmlSerializer<>(Both.class),
        new Both(),
        "<Both %s>\n  <Field>0</Field>\n  <Property>0</Property>\n</Both>");
  }

  @Test
  void genericTypeIsNamedWithItsArguments() {
    assertRecorded(
        new XmlSerializer<>(new TypeToken<List<Box<Integer>>>() {}),
        List.of(new Box<>(0)),
        """
        <ArrayOfBoxOfInt32 %s>
          <BoxOfInt32>
            <Item>0</Item>
          </BoxOfInt32>
        </ArrayOfBoxOfInt32>
        """);
  }

  @Test
  void unqualifiedElementLeavesTheNamespace() {
    assertRecorded(
        new XmlSerializer<>(Forms.class),
        new Forms(0, 0),
        """
        <Forms %s xmlns="urn:a">
          <Local xmlns="">0</Local>
          <Qualified>0</Qualified>
        </Forms>
        """);
  }

  @Test
  void ownPrefixesReplaceTheUsualOnes() {
    var settings = XmlSerializerSettings.builder().prefix("p", "urn:a").build();
    assertRecorded(
        new XmlSerializer<>(Forms.class, settings),
        new Forms(0, 0),
        """
        <p:Forms xmlns:p="urn:a">
          <Local>0</Local>
          <p:Qualified>0</p:Qualified>
        </p:Forms>
        """);
  }

  @Test
  void emptyPrefixDropsAllDeclarations() {
    var settings = XmlSerializerSettings.builder().prefix("", "").build();
    assertRecorded(new XmlSerializer<>(Cat.class, settings), new Cat(), "<Cat Lives=\"9\" />");
  }

  @Test
  void schemaProviderNamesARootThatWritesItself() {
    assertRecorded(new XmlSerializer<>(Weight.class), new Weight(), "<Mass kg=\"2\" />");
    assertThat(new DataContractSerializer<>(Weight.class).toXml(new Weight()))
        .isEqualTo("<Mass kg=\"2\" xmlns=\"urn:w\"/>");
  }

  @Test
  void memberThatWritesItselfFillsItsElement() {
    var serializer = new XmlSerializer<>(new TypeToken<Box<Weight>>() {});
    assertRecorded(
        serializer,
        new Box<>(new Weight()),
        "<BoxOfWeight %s>\n  <Item kg=\"2\" />\n</BoxOfWeight>");
    assertThat(serializer.fromXml("<BoxOfWeight><Item kg='7'/></BoxOfWeight>").item().kilograms)
        .isEqualTo(7);
  }

  @Test
  void nullRootIsNil() {
    assertRecorded(new XmlSerializer<>(Cat.class), null, "<Cat %s xsi:nil=\"true\" />");
  }

  @Test
  void scalarRootDeclaresNoPrefixes() {
    assertRecorded(new XmlSerializer<>(String.class), "a", "<string>a</string>");
    assertRecorded(
        new XmlSerializer<>(byte[].class), new byte[] {1, 2}, "<base64Binary>AQI=</base64Binary>");
  }

  @Test
  void controlCharacterIsRefused() {
    assertUnwritable(String.class, "a\0", "U+0000", "bytes");
  }

  private static <T> void assertRecorded(XmlSerializer<T> serializer, T value, String root) {
    assertThat(serializer.toXml(value)).isEqualTo(document(root));
    assertThat(serializer.fromXml(document(root))).usingRecursiveComparison().isEqualTo(value);
  }
}
