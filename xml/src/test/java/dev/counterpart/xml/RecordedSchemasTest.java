package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.element;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.fixtures.RecordedDocuments;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.NonNull;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Exported schemas against those of .NET 10, and against the twin cases' documents. */
class RecordedSchemasTest {
  private static final String SAMPLES = "http://schemas.datacontract.org/2004/07/Samples.Schemas";
  private static final Set<String> DEFAULTS = Set.of("minOccurs=1", "maxOccurs=1", "mixed=false");

  @DataContract(name = "Stage", namespace = "urn:shop")
  enum Stage {
    @EnumMember
    OPEN,
    @EnumMember("done")
    @EnumValue(5)
    DONE
  }

  @Flags
  @DataContract(name = "Access", namespace = SAMPLES)
  enum Access {
    @EnumMember
    READ,
    @EnumMember
    WRITE
  }

  @DataContract(name = "Payment", namespace = "urn:shop")
  @KnownType(Card.class)
  @XmlInclude(Card.class)
  public abstract static class Payment {
    @DataMember public @NonNull BigDecimal amount;
  }

  @DataContract(name = "Card", namespace = "urn:shop")
  public static class Card extends Payment {
    @DataMember public String last4;
  }

  @DataContract(name = "Order", namespace = "urn:shop")
  public static class Order {
    @DataMember(isRequired = true)
    @XmlAttribute
    public @NonNull UUID id;

    @DataMember(emitDefaultValue = false)
    public Integer count;

    @DataMember public @NonNull Instant placed;
    @DataMember public @NonNull Duration window;
    @DataMember public @NonNull Stage stage;
    @DataMember public @NonNull EnumSet<Access> access;
    @DataMember public byte[] label;
    @DataMember public List<Payment> payments;
    @DataMember @XmlIgnore public Map<String, Integer> stock;
    @DataMember public Order previous;
  }

  @TempDir static Path folder;

  @Test
  void dataContractsHaveDotNetsComponents() throws IOException {
    Map<String, String> ours =
        componentsOf(new DataContractSerializer<>(Order.class).exportSchema().files().values());
    Map<String, String> theirs =
        recorded(
            "contracts-serialization", "contracts-shop", "contracts-samples", "contracts-arrays");
    // .NET declares no element for these two, which it does write as roots.
    assertThat(ours.remove("element {http://schemas.microsoft.com/2003/10/Serialization/}dateOnly"))
        .isNotNull();
    assertThat(ours.remove("element {http://schemas.microsoft.com/2003/10/Serialization/}timeOnly"))
        .isNotNull();
    // A LocalTime has two more digits than a TimeOnly.
    theirs.replaceAll((name, meaning) -> meaning.replace("[0-9]{1,7}", "[0-9]{1,9}"));
    assertThat(ours).containsExactlyInAnyOrderEntriesOf(theirs);
  }

  @Test
  void xmlSerializerHasDotNetsComponents() throws IOException {
    assertThat(componentsOf(new XmlSerializer<>(Order.class).exportSchema().files().values()))
        .containsExactlyInAnyOrderEntriesOf(recorded("xmlser-order", "xmlser-types"));
  }

  @TestFactory
  Stream<DynamicTest> dataContractTwinsAreValid() {
    // That case has control characters, which .NET writes and XML forbids.
    return validating(
            "dcs.xml",
            type -> new DataContractSerializer<>(type),
            type -> new DataContractSerializer<>(type).exportSchema())
        .filter(test -> !test.getDisplayName().startsWith("odd_text_survives/"));
  }

  @TestFactory
  Stream<DynamicTest> xmlSerializerTwinsAreValid() {
    return validating(
        "xmlser.xml",
        type -> new XmlSerializer<>(type),
        type -> new XmlSerializer<>(type).exportSchema());
  }

  /** Returns the write tests of a format, in which each document is also validated. */
  private static Stream<DynamicTest> validating(
      String format,
      Function<TypeToken<Object>, ObjectSerializer<Object>> serializers,
      Function<TypeToken<Object>, XmlSchemaSet> schemas) {
    List<DynamicTest> tests =
        RecordedDocuments.tests(
                format,
                type ->
                    new Validating(
                        serializers.apply(type), new SchemaCheck(schemas.apply(type), folder)))
            .stream()
            .filter(test -> test.getDisplayName().endsWith("is written"))
            .toList();
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  private record Validating(ObjectSerializer<Object> serializer, SchemaCheck check)
      implements ObjectSerializer<Object> {
    @Override
    public void writeObject(OutputStream out, Object value) {
      check.accepts(new String(serializer.toBytes(value), StandardCharsets.UTF_8));
      serializer.writeObject(out, value);
    }

    @Override
    public Object readObject(InputStream in) {
      return serializer.readObject(in);
    }
  }

  private static Map<String, String> recorded(String... names) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String name : names) {
      try (InputStream in =
          RecordedSchemasTest.class.getResourceAsStream("/dotnet-schemas/" + name + ".xsd")) {
        texts.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return componentsOf(texts);
  }

  private static Map<String, String> componentsOf(Collection<String> schemas) {
    Map<String, String> components = new TreeMap<>();
    for (String text : schemas) {
      Element schema = element(text);
      for (Node child = schema.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child instanceof Element global && global.hasAttribute("name")) {
          components.put(
              global.getLocalName()
                  + " "
                  + new QName(schema.getAttribute("targetNamespace"), global.getAttribute("name")),
              meaningOf(global));
        }
      }
    }
    return components;
  }

  /**
   * Spells a component without its prefixes, its white space, and the attributes that have their
   * defaults.
   */
  private static String meaningOf(Node node) {
    if (!(node instanceof Element)) {
      return node.getTextContent().strip();
    }
    Set<String> attributes = new TreeSet<>();
    for (int i = 0; i < node.getAttributes().getLength(); i++) {
      Node attribute = node.getAttributes().item(i);
      String value = attribute.getNodeValue();
      if (Set.of("type", "base").contains(attribute.getNodeName())) {
        int colon = value.indexOf(':');
        value =
            new QName(
                    node.lookupNamespaceURI(colon < 0 ? null : value.substring(0, colon)),
                    value.substring(colon + 1))
                .toString();
      }
      if (!attribute.getNodeName().startsWith("xmlns")) {
        attributes.add(attribute.getNodeName() + "=" + value);
      }
    }
    attributes.removeAll(DEFAULTS);
    var meaning =
        new StringBuilder(
            "{" + node.getNamespaceURI() + "}" + node.getLocalName() + attributes + "(");
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      meaning.append(meaningOf(child));
    }
    return meaning + ")";
  }
}
