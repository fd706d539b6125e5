package dev.counterpart.examples.samples.contracts;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.OnDeserializing;
import dev.counterpart.annotations.OnSerialized;
import dev.counterpart.annotations.OnSerializing;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.XmlSerializable;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.w3c.dom.Element;

/** The twins of DataContracts.cs, where a contract's name can be given. */
final class Twins {
  private Twins() {}

  @DataContract
  static class Base {
    static final List<String> CALLS = new ArrayList<>();
    @DataMember int a;

    @OnSerializing
    private void serializing() {
      CALLS.add("base-serializing");
    }

    @OnSerialized
    private void serialized() {
      CALLS.add("base-serialized");
    }

    @OnDeserializing
    private void deserializing() {
      CALLS.add("base-deserializing");
    }

    @OnDeserialized
    private void deserialized() {
      CALLS.add("base-deserialized");
    }
  }

  @DataContract
  static class Derived extends Base {
    @DataMember Base child = new Base();

    @OnSerializing
    private void serializing() {
      CALLS.add("derived-serializing");
    }

    @OnSerialized
    private void serialized() {
      CALLS.add("derived-serialized");
    }

    @OnDeserializing
    private void deserializing() {
      CALLS.add("derived-deserializing");
    }

    @OnDeserialized
    private void deserialized() {
      CALLS.add("derived-deserialized");
    }
  }

  @DataContract(name = "Address", namespace = "urn:other")
  static class Address {
    @DataMember String city = "Oslo";
  }

  @DataContract(name = "Person", namespace = "urn:people")
  record PersonV1(String name, ExtensionData extensionData) {}

  @DataContract(name = "Person", namespace = "urn:people")
  static class PersonV2 {
    @DataMember int age = 3;
    @DataMember String name = "n";
    @DataMember Address place = new Address();
    @DataMember List<String> tags = Arrays.asList("a", null);
    @DataMember Object thing = 5L;
    @DataMember Address work;
  }

  /** A member's UUID or enum is the twin of a nullable one, whose default is null. */
  @DataContract(name = "Defaults")
  static class Defaults {
    @DataMember(emitDefaultValue = false)
    UUID id;

    @DataMember(emitDefaultValue = false)
    BigDecimal price;

    @DataMember(emitDefaultValue = false)
    Integer count = 0;

    @DataMember(emitDefaultValue = false)
    String name = "";

    @DataMember(emitDefaultValue = false)
    Stage stage;
  }

  @DataContract
  record RequiredDefault(@DataMember(emitDefaultValue = false, isRequired = true) int a) {}

  @DataContract(name = "Stage")
  enum Stage {
    @EnumMember
    NOT_STARTED,
    @EnumMember
    IN_PROGRESS
  }

  @Flags
  @DataContract(name = "Access")
  enum Access {
    @EnumMember
    @EnumValue(0)
    NONE,
    @EnumMember
    @EnumValue(1)
    READ,
    @EnumMember
    @EnumValue(2)
    WRITE,
    @EnumMember
    @EnumValue(3)
    READ_WRITE,
    @EnumMember
    @EnumValue(8)
    ADMIN
  }

  interface Part {}

  @DataContract(name = "Bolt")
  record Bolt(int size) implements Part {}

  @DataContract(name = "Machine")
  @KnownType(method = "parts")
  record Machine(Part part) {
    static Class<?>[] parts() {
      return new Class<?>[] {Bolt.class};
    }
  }

  @DataContract(name = "Loose")
  @KnownType(
      value = {Stage.class, OffsetDateTime.class},
      method = "generic")
  static class Loose {
    @DataMember
    Object[] items = {
      List.of(1),
      Map.of("k", 1),
      Stage.IN_PROGRESS,
      Instant.EPOCH.atOffset(ZoneOffset.UTC),
      'c',
      (byte) 1,
      1f,
      new byte[] {1},
      URI.create("urn:a"),
      new Object()
    };

    static List<TypeToken<?>> generic() {
      return List.of(new TypeToken<List<Integer>>() {}, new TypeToken<Map<String, Integer>>() {});
    }
  }

  @DataContract(name = "Named")
  record Named(QName name, QName bare) {}

  record Dated(Instant when) {}

  @DataContract(name = "Custom")
  static class Custom implements CustomSerializable {
    private int z = 1;

    Custom() {}

    private Custom(SerializationInfo info) {
      z = info.getValue("z", int.class);
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("z", z);
      info.addValue("full name", "n");
      info.addValue("none", null);
    }
  }

  @DataContract(name = "ByHand")
  static class ByHand implements XmlSerializable {
    String unit;

    @Override
    public void readXml(XMLStreamReader reader) {
      unit = reader.getAttributeValue(null, "unit");
    }

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeAttribute("unit", unit);
      writer.writeStartElement("amount");
      writer.writeCharacters("2");
      writer.writeEndElement();
    }
  }

  @DataContract(name = "Mixed")
  record Mixed(ByHand weight, Element raw) {}
}
