package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.ObjectSerializer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtensionDataTest {
  @DataContract(name = "Place", namespace = "urn:other")
  static class Place {
    @DataMember String city;
    @DataMember Place near;

    Place(String city) {
      this.city = city;
    }
  }

  @DataContract(name = "Port", namespace = "urn:other")
  static class Port extends Place {
    @DataMember int docks = 4;

    Port() {
      super("Bergen");
    }
  }

  /** The newer version. The older ones know only Middle and Name. */
  @DataContract(name = "Person", namespace = "urn:p")
  @KnownType({Place.class, Port.class})
  static class Newer {
    @DataMember Place early;
    @DataMember Object first;
    @DataMember List<Place> group;
    @DataMember Place middle;
    @DataMember String name = "n";
    @DataMember Object rest;
    @DataMember Newer self;
    @DataMember Scalars values;
  }

  record Scalars(
      byte[] bytes,
      int[] packed,
      Instant when,
      double real,
      BigDecimal price,
      UUID id,
      Duration span,
      QName qualified,
      QName bare,
      String blank,
      String control,
      Map<String, Boolean> map) {}

  @DataContract(name = "Person", namespace = "urn:p")
  @KnownType(Port.class)
  static class Older {
    @DataMember Place middle;
    @DataMember String name;
    private ExtensionData extra;
  }

  @DataContract(name = "Person", namespace = "urn:p")
  record OlderRecord(String name, ExtensionData extra) {}

  private static Newer through(
      XmlForm form, DataContractSettings settings, Newer newer, Consumer<Older> change) {
    ObjectSerializer<Newer> newSide = form.of(Newer.class, settings);
    ObjectSerializer<Older> oldSide = form.of(Older.class, settings);
    Older older = oldSide.fromBytes(newSide.toBytes(newer));
    change.accept(older);
    return newSide.fromBytes(oldSide.toBytes(older));
  }

  private static Newer filled() {
    var newer = new Newer();
    newer.early = new Port();
    newer.first = 5L;
    newer.group = Arrays.asList(new Place("Oslo"), null);
    newer.rest = new Port();
    byte[] bytes = new byte[70_000];
    new Random(1).nextBytes(bytes);
    newer.values =
        new Scalars(
            bytes,
            new int[] {1, 2},
            Instant.EPOCH,
            0.1,
            new BigDecimal("1.50"),
            new UUID(1, 2),
            Duration.ofHours(1),
            new QName("urn:q", "n"),
            new QName("bare"),
            " ",
            "\0\r",
            Map.of("k", true));
    return newer;
  }

  @ParameterizedTest
  @EnumSource
  void unknownMembersKeepTheirValuesAndTypes(XmlForm form) {
    for (var settings : List.of(DataContractSettings.DEFAULT, XmlForm.REFERENCES)) {
      Newer back = through(form, settings, filled(), older -> older.name = "changed");
      assertThat(back).usingRecursiveComparison().ignoringFields("name").isEqualTo(filled());
      assertThat(back.name).isEqualTo("changed");
      assertThat(List.of(back.early, back.rest)).hasOnlyElementsOfType(Port.class);
    }
  }

  @Test
  void unknownMembersCrossBetweenTextAndBinary() {
    for (var forms :
        List.of(List.of(XmlForm.TEXT, XmlForm.BINARY), List.of(XmlForm.BINARY, XmlForm.TEXT))) {
      Older older =
          forms.get(0).of(Older.class).fromBytes(forms.get(0).of(Newer.class).toBytes(filled()));
      Newer back =
          forms.get(1).of(Newer.class).fromBytes(forms.get(1).of(Older.class).toBytes(older));
      assertThat(back).usingRecursiveComparison().isEqualTo(filled());
    }
  }

  @Test
  void unknownMembersStayInPlace() {
    String members =
        "><A x=\"1\">t<b/>u</A><Middle i:nil=\"true\" xmlns:a=\"urn:other\"/><Mz/><Name>n</Name><Z>1</Z></Person>";
    Older older = XmlForm.read(Older.class, "<Person xmlns=\"urn:p\" " + XmlForm.XSI + members);
    assertThat(older.extra.memberNames()).containsExactly("A", "Mz", "Z");
    assertThat(XmlForm.write(Older.class, older)).endsWith(members);
  }

  @Test
  void dataThatIsMovedToATypeWithFewerMembersIsAllWritten() {
    Older older =
        XmlForm.read(Older.class, "<Person xmlns='urn:p'><Name>n</Name><Z>1</Z></Person>");
    assertThat(XmlForm.write(OlderRecord.class, new OlderRecord("m", older.extra)))
        .endsWith("<Name>m</Name><Z>1</Z></Person>");
  }

  @Test
  void membersTypedWithNoNamespaceGetTheirContracts() {
    Older older = XmlForm.read(Older.class, "<Person><Self><Name>inner</Name></Self></Person>");
    assertThat(XmlForm.read(Newer.class, XmlForm.write(Older.class, older)).self.name)
        .isEqualTo("inner");
  }

  @ParameterizedTest
  @EnumSource
  void knownMemberRefersIntoAnUnknownOne(XmlForm form) {
    var newer = new Newer();
    newer.middle = new Port();
    newer.middle.near = newer.middle;
    newer.group = List.of(new Place("Oslo"), newer.middle);
    newer.name = newer.group.get(0).city;
    Newer back =
        through(
            form,
            XmlForm.REFERENCES,
            newer,
            older -> {
              assertThat(older.name).isEqualTo("Oslo");
              assertThat(older.middle).isInstanceOf(Port.class).isSameAs(older.middle.near);
              older.middle.city = "changed";
            });
    assertThat(back.middle).isSameAs(back.group.get(1)).isSameAs(back.middle.near);
    assertThat(back.middle.city).isEqualTo("changed");
  }

  @ParameterizedTest
  @EnumSource
  void unknownMemberThatAKnownOneRefersToKeepsItsStatedType(XmlForm form) {
    var newer = new Newer();
    newer.middle = new Place("Oslo");
    newer.first = newer.middle;
    Newer back = through(form, XmlForm.REFERENCES, newer, older -> {});
    assertThat(back.first).isInstanceOf(Place.class).isSameAs(back.middle);
  }

  @ParameterizedTest
  @EnumSource
  void unknownMembersReferToKnownOnesAndToEachOther(XmlForm form) {
    var newer = new Newer();
    newer.early = new Place("Rome");
    newer.group = List.of(newer.early);
    newer.middle = new Place("Oslo");
    newer.rest = newer.middle;
    newer.self = newer;
    Newer back = through(form, XmlForm.REFERENCES, newer, older -> {});
    assertThat(back.rest).isSameAs(back.middle);
    assertThat(back.self).isSameAs(back);
    assertThat(back.group.get(0)).isSameAs(back.early);
  }

  @ParameterizedTest
  @EnumSource
  void referentSurvivesWhenTheKnownMemberLetsGoOfIt(XmlForm form) {
    var newer = new Newer();
    newer.middle = new Place("Oslo");
    newer.rest = newer.middle;
    Newer back = through(form, XmlForm.REFERENCES, newer, older -> older.middle = null);
    assertThat(back.rest)
        .isInstanceOfSatisfying(Place.class, place -> assertThat(place.city).isEqualTo("Oslo"));
  }

  @ParameterizedTest
  @EnumSource
  void unknownMemberMayReferToTheRecordThatHoldsIt(XmlForm form) {
    var newer = new Newer();
    newer.self = newer;
    ObjectSerializer<Newer> newSide = form.of(Newer.class, XmlForm.REFERENCES);
    ObjectSerializer<OlderRecord> oldSide = form.of(OlderRecord.class, XmlForm.REFERENCES);
    Newer back = newSide.fromBytes(oldSide.toBytes(oldSide.fromBytes(newSide.toBytes(newer))));
    assertThat(back.self).isSameAs(back);
  }

  @Test
  void settingNeitherFillsNorWritesIt() {
    String xml = "<Person xmlns='urn:p'><Z>1</Z></Person>";
    var ignoring =
        new DataContractSerializer<>(
            Older.class, DataContractSettings.builder().ignoreExtensionData(true).build());
    assertThat(ignoring.fromXml(xml).extra).isNull();
    assertThat(ignoring.toXml(XmlForm.read(Older.class, xml))).doesNotContain("<Z");
  }
}
