package com.acme;

import com.acme.notes.Note;
import com.acme.shop.common.Currency;
import com.acme.shop.common.Money;
import com.acme.shop.contracts.Line;
import com.acme.shop.contracts.Order;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.XmlSerializer;
import java.math.BigDecimal;
import java.time.Instant;

/** Uses the classes that the plugin generated from an assembly and from a schema. */
public final class GeneratedModel {
  private GeneratedModel() {}

  public static void main(String[] args) {
    var line = new Line("PEN-1", (short) 2, new Money(new BigDecimal("1.50"), Currency.EUR));
    check(
        "{\"sku\":\"PEN-1\",\"count\":2,\"price\":{\"amount\":1.50,\"currency\":978}}",
        Serializer.toJson(line));

    String order =
        """
        {"id":"a06ced64-4f42-48ad-84dd-46ae6a7e333d","customerID":"c","placed":"1970-01-01T00:00:00Z"}
        """;
    check(Instant.EPOCH, Serializer.fromJson(order, Order.class).placed());

    check(new Note("Ann"), new XmlSerializer<>(Note.class).fromXml("<note to='Ann'/>"));
    System.out.println(args[0] + ": the generated classes work");
  }

  private static void check(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
  }
}
