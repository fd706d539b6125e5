package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.element;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.TypeToken;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** XML Schema for data contracts. */
class ContractSchemasTest {
  @DataContract(name = "Node", namespace = "urn:a", isReference = true)
  static class Knot {
    @DataMember Knot next;
  }

  @DataContract(name = "Box{0}", namespace = "urn:a")
  record Box<T>(@DataMember(isRequired = true) T item) {}

  @CollectionDataContract(
      name = "Prices",
      namespace = "urn:a",
      itemName = "Price",
      keyName = "Code",
      valueName = "Cents")
  @SuppressWarnings("serial")
  public static class Prices extends LinkedHashMap<String, Integer> {}

  @Flags
  enum Access {
    READ,
    WRITE
  }

  @DataContract(name = "Base", namespace = "urn:a")
  @KnownType(Derived.class)
  static class Base {
    @DataMember(name = "Id", isRequired = true)
    int number;
  }

  @DataContract(name = "Derived", namespace = "urn:b")
  static class Derived extends Base {
    @DataMember String note = "n";
  }

  @DataContract(name = "Hiding", namespace = "urn:a")
  static class Hiding extends Base {
    @DataMember(name = "Id")
    String text = "t";
  }

  record Scalars(
      UUID id,
      char letter,
      Duration span,
      LocalDate day,
      LocalTime time,
      OffsetDateTime stamp,
      EnumSet<Access> access,
      Object anything) {}

  record Raw(
      Element content,
      XmlSerializerSettingsTest.ByHand byHand,
      XmlSerializerRecordedTest.Weight weight,
      Bag bag) {}

  public static class Bag implements CustomSerializable {
    Bag() {}

    public Bag(SerializationInfo info) {}

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("count", 1);
    }
  }

  @DataContract(name = "Node", namespace = "urn:a")
  record Namesake(int size) {}

  record Rivals(Knot knot, Namesake namesake) {}

  @TempDir Path folder;

  @Test
  void referencesHaveIdAndRef() {
    var knot = new Knot();
    knot.next = knot;
    var serializer = new DataContractSerializer<>(Knot.class);
    check(serializer).refusesEdit(serializer.toXml(knot), "z:Ref=\"i1\"", "z:Ref=\"i2\"");
  }

  @Test
  void genericTypeTellsHowItsNameIsMade() {
    var serializer = new DataContractSerializer<>(new TypeToken<Box<List<Optional<Integer>>>>() {});
    check(serializer)
        .refusesEdit(
            serializer.toXml(new Box<>(List.of(Optional.of(7), Optional.empty()))), ">7<", ">x<");
    assertThat(SchemaCheck.textOf(serializer.exportSchema()))
        .contains(
            "<GenericType Name='Box{0}' Namespace='urn:a'",
            "<GenericParameter Name='ArrayOfNullableOf{0}{#}' Namespace='http://schemas.datacontract.org/2004/07/System'",
            "<GenericParameter Name='int'");
  }

  @Test
  void requiredMemberMustBeThereAndValueTypeNotNil() {
    var serializer = new DataContractSerializer<>(new TypeToken<Box<Integer>>() {});
    String xml = serializer.toXml(new Box<>(1));
    check(serializer)
        .refusesEdit(xml, "<Item>1</Item>", "")
        .refusesEdit(xml, "<Item>1</Item>", "<Item i:nil='true'/>");
  }

  @Test
  void collectionContractNamesItsParts() {
    var prices = new Prices();
    prices.put("a", 1);
    var serializer = new DataContractSerializer<>(Prices.class);
    check(serializer).refusesEdit(serializer.toXml(prices), "Cents", "Value");
    assertThat(SchemaCheck.textOf(serializer.exportSchema())).contains("true</IsDictionary>");
  }

  @Test
  void knownTypeInAnotherNamespaceIsReachedFromTheFirstFile() {
    var serializer = new DataContractSerializer<>(Base.class);
    check(serializer).refusesEdit(serializer.toXml(new Derived()), "Note", "Remark");
    assertThat(serializer.exportSchema().files().keySet())
        .containsExactly("a.xsd", "b.xsd", "schemas.microsoft.com.2003.10.Serialization.xsd");
  }

  @Test
  void membersOfOneNameAndTwoTypesStateTheirActualTypes() {
    var serializer = new DataContractSerializer<>(Hiding.class);
    check(serializer).accepts(serializer.toXml(new Hiding()));
    assertThat(SchemaCheck.textOf(serializer.exportSchema()))
        .contains("<ActualType Name='int'", "<ActualType Name='string'");
  }

  @Test
  void scalarsAndFlagsAreRestricted() {
    var time = OffsetDateTime.parse("2024-02-29T01:02:03.123456789+01:00");
    var serializer = new DataContractSerializer<>(Scalars.class);
    String xml =
        serializer.toXml(
            new Scalars(
                new UUID(0, 0),
                'a',
                Duration.ofNanos(1),
                time.toLocalDate(),
                time.toLocalTime(),
                time,
                EnumSet.allOf(Access.class),
                new UUID(1, 1)));
    check(serializer)
        .refusesEdit(xml, "0000-000000000000", "0000")
        .refusesEdit(xml, "Read Write", "Read Delete")
        .refusesEdit(xml, ">97<", ">a<");
  }

  @Test
  void typesThatWriteThemselvesAreOpenUnlessTheyProvideASchema() {
    var serializer = new DataContractSerializer<>(Raw.class);
    String xml =
        serializer.toXml(
            new Raw(
                element("<a><b/></a>"),
                new XmlSerializerSettingsTest.ByHand(),
                new XmlSerializerRecordedTest.Weight(),
                new Bag()));
    check(serializer).refusesEdit(xml, "kg=\"2\"", "kg=\"two\"");
  }

  @Test
  void rootOfAnyKindHasAnElement() {
    var renamed =
        new DataContractSerializer<>(
            Base.class, DataContractSettings.builder().rootName("b").build());
    check(renamed).accepts(renamed.toXml(new Base()));
    var scalar = new DataContractSerializer<>(LocalDate.class);
    check(scalar).accepts(scalar.toXml(LocalDate.EPOCH));
    var provided = new DataContractSerializer<>(XmlSerializerRecordedTest.Weight.class);
    check(provided).accepts(provided.toXml(new XmlSerializerRecordedTest.Weight()));
  }

  @Test
  void twoContractsOfOneNameAreAFault() {
    assertThatThrownBy(new DataContractSerializer<>(Rivals.class)::exportSchema)
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll("\"Node\"", "urn:a", "rename");
  }

  private SchemaCheck check(DataContractSerializer<?> serializer) {
    return new SchemaCheck(serializer.exportSchema(), folder);
  }
}
