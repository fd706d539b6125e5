package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.xml.BinaryXml;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlDictionary;

/** The program of binary-xml.md. */
public final class BinaryXmlPage {
  @DataContract(name = "Order", namespace = "urn:shop")
  record Order(int number) {}

  private BinaryXmlPage() {}

  public static void main(String[] args) {
    var order = new Order(7);
    ObjectSerializer<Order> orders = new DataContractSerializer<>(Order.class).binary();
    byte[] wire = orders.toBytes(order);
    Order same = orders.fromBytes(wire);
    System.out.println(same);

    byte[] body = new DataContractSerializer<>(String.class).binary().toBytes("{\"number\":7}");
    String json = new DataContractSerializer<>(String.class).binary().fromBytes(body);
    System.out.println(json);

    byte[] message =
        new DataContractSerializer<>(Order.class).binary(XmlDictionary.WCF).toBytes(order);
    System.out.println(BinaryXml.toText(message, XmlDictionary.WCF));
  }
}
