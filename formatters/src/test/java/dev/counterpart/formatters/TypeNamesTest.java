package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.ObjectSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TypeNamesTest {
  @RuntimeSerializable
  record Holder(Object held) {}

  @RuntimeSerializable
  record Pet(String name) {}

  @RuntimeSerializable
  record Toy(String name) {}

  @RuntimeSerializable
  record Home(Object held, Pet[] pets) {}

  @RuntimeSerializable
  record Box<T>(T content) {}

  @RuntimeSerializable
  record Shelf(Box<String> box, Unmarked other) {}

  record Unmarked(int size) {}

  @ParameterizedTest
  @EnumSource
  void typeThatIsNotKnownIsRefusedByName(Formatter formatter) {
    ObjectSerializer<Holder> knowing =
        formatter.of(Holder.class, DataContractSettings.builder().knownTypes(Toy.class));
    var holder = new Holder(new Toy("ball"));
    byte[] document = knowing.toBytes(holder);

    assertThat(knowing.fromBytes(document)).isEqualTo(holder);
    assertRefused(
        "reading",
        () -> formatter.of(Holder.class).fromBytes(document),
        "$.held",
        Nrbf.nameOf(Toy.class),
        "knownTypes");
    assertRefused(
        "writing", () -> formatter.of(Holder.class).toBytes(holder), "$.held", "Toy", "knownTypes");
  }

  @ParameterizedTest
  @EnumSource
  void typeThatTheRootReachesIsKnownEverywhere(Formatter formatter) {
    assertThat(formatter.copy(Home.class, new Home(new Pet("Rex"), null)).held())
        .isEqualTo(new Pet("Rex"));
  }

  @ParameterizedTest
  @EnumSource
  void knownTypeMustStillFitTheDeclaredOne(Formatter formatter) {
    byte[] toy = formatter.of(Toy.class).toBytes(new Toy("ball"));

    assertRefused(
        "misfit",
        () ->
            formatter
                .of(Pet.class, DataContractSettings.builder().knownTypes(Toy.class))
                .fromBytes(toy),
        "expected Pet",
        "Toy");
  }

  @ParameterizedTest
  @EnumSource
  void itemTypeOfAnEmptyArrayMustBeKnown(Formatter formatter) {
    byte[] toys = formatter.of(Toy[].class).toBytes(new Toy[0]);

    assertRefused("items", () -> formatter.of(Pet[].class).fromBytes(toys), Nrbf.nameOf(Toy.class));
  }

  @Test
  void frameworkTypeIsNotKnownForBeingTheFrameworks() {
    byte[] document =
        new Nrbf()
            .object(1, Holder.class, "held")
            .object(3, "System.DelegateSerializationHolder")
            .end();

    assertRefused(
        "delegate",
        () -> Formatter.BINARY.of(Holder.class).fromBytes(document),
        "System.DelegateSerializationHolder");
  }

  @Test
  void nothingIsMadeForAMemberThatTheClassLacks() {
    byte[] document =
        new Nrbf()
            .object(1, Pet.class, "changed", "name")
            .object(3, "System.DelegateSerializationHolder")
            .string(4, "Rex")
            .end();

    assertThat(Formatter.BINARY.of(Pet.class).fromBytes(document)).isEqualTo(new Pet("Rex"));
  }

  @ParameterizedTest
  @EnumSource
  void settingsNameAPackageAndAssembliesAreIgnoredOnReading(Formatter formatter) {
    String home = Pet.class.getPackageName();
    byte[] document =
        formatter
            .of(
                Pet.class,
                DataContractSettings.builder().clrName(home, "Acme.Zoo, ZooModel, Version=1.2.3.4"))
            .toBytes(new Pet("Rex"));

    assertThat(new String(document, ISO_8859_1))
        .contains("Acme.Zoo", "ZooModel", "1.2.3.4")
        .doesNotContain(home);
    assertThat(
            formatter
                .of(
                    Pet.class,
                    DataContractSettings.builder()
                        .clrName(home, "Acme.Zoo, Moved, Version=9.0.0.0"))
                .fromBytes(document))
        .isEqualTo(new Pet("Rex"));
    assertRefused(
        "unnamed",
        () -> formatter.of(Pet.class).fromBytes(document),
        "Acme.Zoo.TypeNamesTest+Pet",
        "clrName");
  }

  @Test
  void nameOfAClassIsAlsoItsContracts() {
    var settings =
        DataContractSettings.builder().clrName(Pet.class.getName(), "Acme.Animal, Zoo").build();

    assertThat(new NetDataContractSerializer<>(Pet.class, settings).toXml(new Pet("Rex")))
        .startsWith(
            "<Animal z:Id=\"1\" z:Type=\"Acme.Animal\" z:Assembly=\"Zoo\" xmlns=\"http://schemas.datacontract.org/2004/07/Acme\"");
  }

  @Test
  void twoClassesCannotTwinOneType() {
    var settings =
        DataContractSettings.builder()
            .clrName(Pet.class.getName(), "A.B")
            .clrName(Home.class.getName(), "A.B");

    assertThatThrownBy(() -> Formatter.BINARY.of(Home.class, settings))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("both twin A.B");
  }

  @Test
  void faultsInTheTypesAreListedWithTheirTrails() {
    assertThatThrownBy(() -> new SoapFormatter<>(Shelf.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("Shelf.box: Box<String> is generic")
        .hasMessageContaining("Shelf.other: Unmarked is not @RuntimeSerializable");
  }
}
