package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples for strongly typed actors in Dapr's guide to actor serialization. */
class DaprGuideXmlTest {
  private static final UUID ID = UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d");
  private static final String MEMBERS =
      "><Count>5</Count><Id>" + ID + "</Id><Name>DoodadName</Name></";

  public static class Bean {
    private UUID id;
    private String name;
    private int count;

    public UUID getId() {
      return id;
    }

    public void setId(UUID id) {
      this.id = id;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }
  }

  @Test
  void plainClassNeedsNoAnnotation() {
    var bean = new Bean();
    bean.setId(ID);
    bean.setName("DoodadName");
    bean.setCount(5);
    assertThat(XmlForm.write(Bean.class, bean))
        .isEqualTo(
            "<DaprGuideXmlTest.Bean xmlns=\"http://schemas.datacontract.org/2004/07/dev.counterpart.xml\" "
                + XmlForm.XSI
                + MEMBERS
                + "DaprGuideXmlTest.Bean>");
    assertThat(XmlForm.TEXT.copy(Bean.class, bean)).usingRecursiveComparison().isEqualTo(bean);
  }

  @Test
  void guidesDocumentWithNoNamespaceIsRead() {
    var settings = DataContractSettings.builder().rootName("Doodad").build();
    Bean bean =
        new DataContractSerializer<>(Bean.class, settings)
            .fromXml(
                "<Doodad>\n  <Id>"
                    + ID
                    + "</Id>\n  <Name>DoodadName</Name>\n  <Count>5</Count>\n</Doodad>");
    assertThat(List.of(bean.getId(), bean.getName(), bean.getCount()))
        .containsExactly(ID, "DoodadName", 5);
  }

  static class WithoutConstructor {
    public UUID id = ID;
    public String name;
    public int count;

    WithoutConstructor(String name, int count) {
      this.name = name;
      this.count = count;
    }
  }

  @Test
  void classWithNoParameterlessConstructorIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> new DataContractSerializer<>(WithoutConstructor.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("needs a no-argument constructor, or @DataContract");
  }

  static class WithBothConstructors {
    private final StringBuilder log;
    public String name;

    WithBothConstructors() {
      this(new StringBuilder("default"));
    }

    WithBothConstructors(StringBuilder log) {
      this.log = log;
    }
  }

  @Test
  void parameterlessConstructorIsRunAndAnInjectedFieldIsLeftOut() {
    var doodad = new WithBothConstructors(new StringBuilder("injected"));
    doodad.name = "DoodadName";
    WithBothConstructors copy = XmlForm.TEXT.copy(WithBothConstructors.class, doodad);
    assertThat(copy.name).isEqualTo("DoodadName");
    assertThat(copy.log).hasToString("default");
  }

  @DataContract
  static class Unmarked {
    public UUID id = ID;
    public String name;
    public int count;

    Unmarked(String name, int count) {
      this.name = name;
      this.count = count;
    }
  }

  @Test
  void contractWithNoDataMemberHasItsPublicMembers() {
    var doodad = new Unmarked("DoodadName", 5);
    assertThat(XmlForm.write(Unmarked.class, doodad)).contains(MEMBERS);
    assertThat(XmlForm.TEXT.copy(Unmarked.class, doodad))
        .usingRecursiveComparison()
        .isEqualTo(doodad);
  }

  @DataContract(name = "Doodad")
  static class Renamed {
    @DataMember(name = "id")
    private final UUID id;

    @IgnoreDataMember private final String name;
    @DataMember private final int count;
    private final StringBuilder log = new StringBuilder();

    Renamed(String name, int count) {
      this.id = ID;
      this.name = name;
      this.count = count;
    }
  }

  @Test
  void membersAreRenamedAndIgnored() {
    assertThat(XmlForm.write(Renamed.class, new Renamed("MyDoodad", 5)))
        .startsWith("<Doodad ")
        .endsWith("><Count>5</Count><id>" + ID + "</id></Doodad>");
  }

  @Test
  void finalFieldsAreSetOutOfOrderWithNoConstructorOrInitializerRun() {
    Renamed doodad =
        XmlForm.read(Renamed.class, "<Doodad><id>" + ID + "</id><Count>5</Count></Doodad>");
    assertThat(doodad.id).isEqualTo(ID);
    assertThat(doodad.count).isEqualTo(5);
    assertThat(doodad.name).isNull();
    assertThat(doodad.log).isNull();
  }

  static class PartlyVisible {
    public int open = 1;
    public final Object readOnly = new Object();
    int internal = 3;

    public int getComputed() {
      return internal;
    }
  }

  @Test
  void readOnlyAndHiddenMembersOfAPlainClassAreLeftOut() {
    assertThat(XmlForm.write(PartlyVisible.class, new PartlyVisible()))
        .endsWith("instance\"><Open>1</Open></DaprGuideXmlTest.PartlyVisible>");
  }

  record Plain(UUID id, String name, int count) {
    Plain() {
      this(null, null, 0);
    }
  }

  @DataContract
  record Marked(@DataMember UUID id, @DataMember String name, @DataMember int count) {}

  @Test
  void recordWorksWithOrWithoutAnnotations() {
    var plain = new Plain(ID, "DoodadName", 5);
    var marked = new Marked(ID, "DoodadName", 5);
    assertThat(XmlForm.write(Plain.class, plain)).contains(MEMBERS);
    assertThat(XmlForm.write(Marked.class, marked)).contains(MEMBERS);
    assertThat(XmlForm.TEXT.copy(Plain.class, plain)).isEqualTo(plain).isNotEqualTo(new Plain());
    assertThat(XmlForm.TEXT.copy(Marked.class, marked)).isEqualTo(marked);
  }

  @DataContract(name = "Doodad", namespace = "urn:d")
  record Struct(@DataMember int count) {}

  @Test
  void recordIsTheTwinOfAStruct() {
    String xml = "<Doodad xmlns=\"urn:d\" " + XmlForm.XSI + "><Count>5</Count></Doodad>";
    assertThat(XmlForm.write(Struct.class, new Struct(5))).isEqualTo(xml);
    assertThat(XmlForm.read(Struct.class, xml)).isEqualTo(new Struct(5));
  }

  record Primitives(
      @Unsigned byte a,
      byte b,
      short c,
      int d,
      long e,
      @Unsigned short f,
      @Unsigned int g,
      @Unsigned long h,
      float i,
      double j,
      boolean k,
      char l,
      BigDecimal m,
      Object n,
      String o,
      Instant p,
      Duration q,
      UUID r,
      URI s,
      QName t) {}

  @ParameterizedTest
  @EnumSource
  void everyPrimitiveRoundTrips(XmlForm form) {
    var all =
        new Primitives(
            (byte) -1,
            (byte) -1,
            (short) -2,
            -3,
            -4,
            (short) -1,
            -1,
            -1,
            0.1f,
            Double.parseDouble("2e23"),
            true,
            'c',
            new BigDecimal("1.50"),
            7,
            "s",
            Instant.EPOCH,
            Duration.ofHours(25),
            ID,
            URI.create("urn:a"),
            new QName("urn:q", "n"));
    assertThat(form.copy(Primitives.class, all)).isEqualTo(all);
    assertThat(XmlForm.write(Primitives.class, all))
        .contains(
            "<A>255</A><B>-1</B>",
            "<H>18446744073709551615</H>",
            "<J>2E+23</J>",
            "<L>99</L>",
            "<Q>P1DT1H</Q>");
  }

  enum Colors {
    @EnumMember
    RED,
    @EnumMember("g")
    GREEN,
    BLUE
  }

  @Test
  void onlyMarkedConstantsAreSerialized() {
    assertThat(XmlForm.write(Colors.class, Colors.RED)).contains(">Red<");
    assertThat(XmlForm.write(Colors.class, Colors.GREEN)).contains(">g<");
    assertThat(XmlForm.TEXT.copy(Colors.class, Colors.GREEN)).isEqualTo(Colors.GREEN);
    assertThatThrownBy(() -> XmlForm.write(Colors.class, Colors.BLUE))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("Colors.BLUE", "@EnumMember");
    assertThatThrownBy(
            () ->
                XmlForm.read(
                    Colors.class, "<DaprGuideXmlTest.Colors>Blue</DaprGuideXmlTest.Colors>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("Blue");
  }

  record Shelves(Struct[] array, List<Struct> list, Map<String, Struct> map) {}

  @Test
  void collectionsHoldContracts() {
    var one = new Struct(1);
    var shelves = new Shelves(new Struct[] {one}, List.of(one), Map.of("k", one));
    assertThat(XmlForm.TEXT.copy(Shelves.class, shelves))
        .usingRecursiveComparison()
        .isEqualTo(shelves);
  }

  @DataContract(name = "BaseClass")
  @KnownType(DerivedClass.class)
  static class BaseClass {
    @DataMember int a = 1;
  }

  @DataContract(name = "DerivedClass")
  static class DerivedClass extends BaseClass {
    @DataMember int b = 2;
  }

  @Test
  void knownTypeStandsForItsBase() {
    assertThat(XmlForm.write(BaseClass.class, new DerivedClass()))
        .startsWith("<BaseClass i:type=\"DerivedClass\" ")
        .endsWith("><A>1</A><B>2</B></BaseClass>");
    assertThat(XmlForm.TEXT.copy(BaseClass.class, new DerivedClass()))
        .isInstanceOfSatisfying(DerivedClass.class, copy -> assertThat(copy.b).isEqualTo(2));
  }
}
