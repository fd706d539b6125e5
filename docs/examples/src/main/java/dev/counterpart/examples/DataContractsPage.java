package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.xml.DataContractSerializer;
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** The program of data-contracts.md. */
public final class DataContractsPage {
  @DataContract(name = "Order", namespace = "urn:shop")
  static class Order {
    @DataMember(isRequired = true)
    private final String customer;

    @DataMember(name = "id", order = 1)
    private final int number;

    @DataMember(emitDefaultValue = false)
    private String note;

    Order(int number, String customer) {
      this.number = number;
      this.customer = customer;
    }
  }

  @DataContract(name = "Payment", namespace = "urn:shop")
  sealed interface Payment {}

  @DataContract(name = "Card", namespace = "urn:shop")
  record Card(String lastDigits) implements Payment {}

  @DataContract(name = "Employee", namespace = "urn:staff", isReference = true)
  static class Employee {
    @DataMember Employee manager;
  }

  @DataContract(name = "Range", namespace = "urn:shop")
  record Range(int low, int high) implements CustomSerializable {
    Range(SerializationInfo info) {
      this(info.getValue("from", int.class), info.getValue("to", int.class));
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("from", low);
      info.addValue("to", high);
    }
  }

  @DataContract(name = "Weight", namespace = "urn:shop")
  static class Weight implements XmlSerializable {
    String unit = "kg";

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeAttribute("unit", unit);
    }

    @Override
    public void readXml(XMLStreamReader reader) {
      unit = reader.getAttributeValue(null, "unit");
    }
  }

  private DataContractsPage() {}

  public static void main(String[] args) throws XMLStreamException {
    var indented = DataContractSettings.builder().writeIndented(true).build();
    var orders = new DataContractSerializer<>(Order.class, indented);
    String xml = orders.toXml(new Order(7, "Contoso"));
    Order same = orders.fromXml(xml);
    System.out.println(xml);

    System.out.println(new DataContractSerializer<>(Payment.class).toXml(new Card("4242")));

    var founder = new Employee();
    founder.manager = founder;
    System.out.println(new DataContractSerializer<>(Employee.class, indented).toXml(founder));

    System.out.println(new DataContractSerializer<>(Range.class, indented).toXml(new Range(1, 9)));
    System.out.println(new DataContractSerializer<>(Weight.class).toXml(new Weight()));

    var envelope = new StringWriter();
    XMLStreamWriter writer = XMLOutputFactory.newFactory().createXMLStreamWriter(envelope);
    writer.writeStartElement("Body");
    orders.writeObject(writer, same);
    writer.writeEndElement();
    writer.close();

    XMLStreamReader reader =
        XMLInputFactory.newFactory().createXMLStreamReader(new StringReader(envelope.toString()));
    reader.nextTag(); // Body
    reader.nextTag(); // Order
    Order inner = orders.readObject(reader);
    System.out.println(inner.number + " " + inner.customer + " " + inner.note);

    try {
      orders.fromXml("<Order xmlns='urn:shop'><id>7</id></Order>");
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
