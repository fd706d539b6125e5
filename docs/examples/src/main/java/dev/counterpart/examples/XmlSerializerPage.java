package dev.counterpart.examples;

import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlChoiceIdentifier;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.core.SerializationException;
import dev.counterpart.xml.XmlSerializer;
import dev.counterpart.xml.XmlSerializerSettings;
import java.util.List;
import java.util.Map;

/** The program of xml-serializer.md. */
public final class XmlSerializerPage {
  @XmlRoot(name = "server")
  record Server(
      @XmlAttribute(name = "name") String name,
      @DefaultValue("80") int port,
      @XmlArrayItem(name = "Host") List<String> hosts,
      @XmlElement(name = "Limit") List<Limit> limits) {}

  record Limit(@XmlAttribute String unit, @XmlText int amount) {}

  record Paragraph(@XmlText @XmlElement(name = "b", type = Bold.class) List<Object> parts) {}

  record Bold(@XmlText String text) {}

  record Stock(Map<String, Integer> counts) {}

  enum Way {
    ROAD,
    RAIL
  }

  record Shipment(
      @XmlElement(name = "Road") @XmlElement(name = "Rail") @XmlChoiceIdentifier("way")
          String route,
      @XmlIgnore Way way) {}

  private XmlSerializerPage() {}

  public static void main(String[] args) {
    var xml = new XmlSerializer<>(Server.class);
    var server = new Server("main", 80, List.of("a.example"), List.of(new Limit("MB", 5)));
    String document = xml.toXml(server);
    Server same = xml.fromXml(document);
    System.out.println(document);
    System.out.println(same);

    var brief = XmlSerializerSettings.builder().prefix("", "").omitXmlDeclaration(true).build();
    var paragraph = new Paragraph(List.of("one ", new Bold("two"), " three"));
    System.out.println(new XmlSerializer<>(Paragraph.class, brief).toXml(paragraph));
    System.out.println(new XmlSerializer<>(Stock.class, brief).toXml(new Stock(Map.of("nut", 3))));

    System.out.println(
        new XmlSerializer<>(Shipment.class, brief).toXml(new Shipment("north", Way.RAIL)));

    try {
      xml.fromXml("<server Port='8080'/>");
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }

    var watchful =
        XmlSerializerSettings.builder()
            .onUnknownElement(
                (owner, element) -> System.out.println("ignoring " + element.getTagName()))
            .build();
    new XmlSerializer<>(Server.class, watchful).fromXml("<server><Prot>8080</Prot></server>");
  }
}
