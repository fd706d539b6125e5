package dev.counterpart.examples.samples.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlChoiceIdentifier;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlEnum;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlNamespaceDeclarations;
import dev.counterpart.core.TypeToken;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The lines of Framework.cs about DOM nodes, XML Schema's types and XmlSerializer's attributes. */
class XmlSampleTest {
  enum Way {
    ROAD,
    RAIL,
    @XmlEnum("by-air")
    AIR
  }

  enum Stage {
    @EnumValue(1)
    OPEN,
    DONE
  }

  record Shipment(
      @XmlElement(name = "Road", type = String.class)
          @XmlElement(name = "Rail", type = String.class)
          @XmlElement(name = "by-air", type = Integer.class)
          @XmlChoiceIdentifier("itemWay")
          Object item,
      @XmlIgnore Way itemWay) {}

  record Route(
      @XmlElement(name = "Road") @XmlElement(name = "Rail") @XmlChoiceIdentifier("ways")
          String[] legs,
      @XmlIgnore Way[] ways) {}

  record Sparse(int count, @XmlAttribute int size) {
    public boolean shouldSerializeCount() {
      return count > 0;
    }

    public boolean shouldSerializeSize() {
      return size > 0;
    }
  }

  record Prefixed(
      @XmlNamespaceDeclarations Map<String, String> prefixes,
      @XmlAttribute String select,
      @XmlElement(namespace = "urn:p") String note) {}

  record Names(@XmlArrayItem(isNullable = false) String[] strict, String[] plain) {}

  record Script(String title, CDATASection code, int line) {}

  record Defaults(@DefaultValue("5") int size, @DefaultValue("Open") Stage stage) {}

  private static final String SCHEMA =
      " xmlns:i='http://www.w3.org/2001/XMLSchema-instance' xmlns:x='http://www.w3.org/2001/XMLSchema'";

  private final Document page =
      new XmlSerializer<>(Document.class).fromXml("<a xmlns='urn:a' b='1'>text<c/><!--note--></a>");

  @TestFactory
  Stream<DynamicTest> domMembers() throws IOException {
    var net = new Recording("Framework", "Xml(Element|Node|Document).*");
    Element root = page.getDocumentElement();
    Node text = root.getFirstChild();
    Node[] nodes = {root.getAttributeNode("b"), text, text.getNextSibling(), root.getLastChild()};

    net.contracts("XmlElement", new TypeToken<Box<Element>>() {}, new Box<>(root));
    net.contracts("XmlNode[]", new TypeToken<Box<Node[]>>() {}, new Box<>(nodes));
    net.document(
        "XmlDocument xmlser",
        new XmlSerializer<>(new TypeToken<Box<Document>>() {}),
        new Box<>(page));
    net.document(
        "XmlNode xmlser", new XmlSerializer<>(new TypeToken<Box<Node>>() {}), new Box<>(root));
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> schemaTypesUnderObject() throws IOException {
    var net = new Recording("Framework", "read xs:.*");
    var contracts = new DataContractSerializer<>(Object.class);
    var xml = new XmlSerializer<>(Object.class);
    String samples =
        "integer=12,positiveInteger=12,nonNegativeInteger=0,date=2024-02-29,time=01:02:03,gYear=2024,"
            + "duration=PT1H,hexBinary=0A0B,token=a b,normalizedString=a b,language=en,NCName=a,anyURI=urn:a,QName=x:int";
    for (String sample : samples.split(",", -1)) {
      String type = sample.substring(0, sample.indexOf('='));
      String rest = SCHEMA + " i:type='x:" + sample.replace("=", "'>") + "</anyType>";
      net.same(
          "read xs:" + type + " dcs",
          () ->
              found(
                  contracts.fromXml(
                      "<anyType xmlns='http://schemas.microsoft.com/2003/10/Serialization/'"
                          + rest)));
      Supplier<String> mapped = () -> found(xml.fromXml("<anyType" + rest));
      if (type.equals("anyURI")) {
        net.differs("read xs:anyURI xmlser", mapped, "Uri urn:a");
      } else {
        net.same("read xs:" + type + " xmlser", mapped);
      }
    }
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> shapes() throws IOException {
    var net =
        new Recording(
            "Framework",
            "(choice|ShouldSerialize|namespace decl|null items|CDATA|untyped content|empty tags).*");
    var shipments = new XmlSerializer<>(Shipment.class);
    var routes = new XmlSerializer<>(Route.class);
    var sparse = new XmlSerializer<>(Sparse.class);
    var prefixed = new XmlSerializer<>(Prefixed.class);
    var untyped = new XmlSerializer<>(new TypeToken<Box<Object>>() {});
    String[] withNull = {"a", null};

    net.document("choice", shipments, new Shipment("x", Way.RAIL));
    net.document("choice, renamed", shipments, new Shipment(7, Way.AIR));
    net.refused("choice, mismatched", () -> shipments.toXml(new Shipment(7, Way.ROAD)), "itemWay");
    net.check(
        "choice, read",
        theirs ->
            assertThat(shipments.fromXml("<Shipment><Rail>x</Rail></Shipment>").itemWay().name())
                .isEqualToIgnoringCase(theirs));
    net.document(
        "choices",
        routes,
        new Route(new String[] {"a", "b", "c"}, new Way[] {Way.RAIL, Way.ROAD, Way.RAIL}));
    net.refused(
        "choices, too few",
        () -> routes.toXml(new Route(new String[] {"a", "b"}, new Way[] {Way.RAIL})),
        "ways");
    net.document("ShouldSerialize false", sparse, new Sparse(0, 0));
    net.document("ShouldSerialize true", sparse, new Sparse(1, 2));
    net.document(
        "namespace declarations",
        new XmlSerializer<>(new TypeToken<Box<Prefixed>>() {}),
        new Box<>(new Prefixed(Map.of("p", "urn:p"), "p:a", "n")));
    net.same(
        "namespace declarations, read and written",
        () ->
            prefixed.toXml(
                prefixed.fromXml(
                    "<Prefixed xmlns:q='urn:p' Select='q:a'><q:Note>n</q:Note></Prefixed>")));
    net.document("null items", new XmlSerializer<>(Names.class), new Names(withNull, withNull));
    net.document(
        "CDATA",
        new XmlSerializer<>(Script.class),
        new Script("t", page.createCDATASection("a < b ]]> c"), 1));
    net.same(
        "untyped content, read and written",
        () ->
            untyped.toXml(
                untyped.fromXml("<BoxOfObject><Value a='1'>text<b>2</b></Value></BoxOfObject>")));
    net.same(
        "empty tags with defaults, read",
        () ->
            Serializer.toJson(
                new XmlSerializer<>(Defaults.class)
                    .fromXml("<Defaults><Size/><Stage/></Defaults>")));
    return net.tests();
  }

  /** Describes a value as the C# program does. */
  private static String found(Object value) {
    if (value instanceof byte[] bytes) {
      return "Byte[] " + HexFormat.of().withUpperCase().formatHex(bytes);
    } else if (value instanceof LocalDateTime time) {
      return "DateTime " + DateTimeFormatter.ISO_LOCAL_TIME.format(time) + " Unspecified";
    } else if (value instanceof Duration span) {
      return "TimeSpan " + DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(span));
    } else if (value instanceof QName name) {
      return "XmlQualifiedName " + name.getNamespaceURI() + ":" + name.getLocalPart();
    }
    return Map.of(Long.class, "Int64 ", String.class, "String ", URI.class, "Uri ")
            .get(value.getClass())
        + value;
  }
}
