package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import java.nio.charset.StandardCharsets;

/** Makes the mistakes of troubleshooting.md. */
public final class TroubleshootingPage {
  static class Price {
    public final int cents;

    Price(int amount, int scale) {
      cents = amount * scale;
    }
  }

  @SuppressWarnings("ClassCanBeStatic")
  class Note {
    public String text;
  }

  static class Secret {
    private String key;
  }

  record Job(Thread worker) {}

  @DataContract(name = "Pet", namespace = "urn:shop")
  static class Pet {
    @DataMember String name;
    @DataMember Pet friend;
  }

  @DataContract(name = "Dog", namespace = "urn:shop")
  static class Dog extends Pet {}

  @JsonDerivedType(value = Card.class, name = "card")
  abstract static class Payment {
    public int amount;
  }

  static class Card extends Payment {}

  private TroubleshootingPage() {}

  public static void main(String[] args) {
    show(() -> new JsonSerializer<>(Price.class));
    show(() -> new JsonSerializer<>(Note.class));
    show(() -> new JsonSerializer<>(Secret.class));
    show(() -> new JsonSerializer<>(Job.class));

    var xml = new DataContractSerializer<>(Pet.class);
    show(() -> xml.toXml(new Dog()));
    var lonely = new Pet();
    lonely.friend = lonely;
    show(() -> xml.toXml(lonely));

    show(() -> xml.fromXml("<Pet xmlns='urn:store'/>"));
    show(() -> Serializer.fromJson("{\"amount\":1,\"$type\":\"card\"}", Payment.class));
    show(() -> xml.binary().fromBytes("<Pet/>".getBytes(StandardCharsets.UTF_8)));
    show(() -> Serializer.fromJson("{\"friend\":{\"$ref\":\"1\"}}", Pet.class));
    show(() -> Serializer.fromJson("{\"amount\":null}", Card.class));
    show(
        () ->
            Serializer.fromJson(
                "{\"name\":\"Zoë\"}".getBytes(StandardCharsets.ISO_8859_1), Pet.class));
  }

  private static void show(Runnable mistake) {
    try {
      mistake.run();
    } catch (InvalidContractException | SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
