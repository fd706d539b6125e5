package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertForm;
import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.element;
import static dev.counterpart.xml.XmlDocuments.read;
import static dev.counterpart.xml.XmlDocuments.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlEnum;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** How XmlSerializer writes and reads single values. */
class XmlSerializerMembersTest {
  @Flags
  enum Access {
    READ,
    @XmlEnum("w")
    WRITE,
    @XmlIgnore
    ADMIN
  }

  record Nulls(
      String plain,
      @XmlElement(isNullable = true) String nillable,
      Integer number,
      @XmlElement(isOptional = true) Integer optional,
      @XmlAttribute Integer attribute) {}

  record Maybe(Optional<String> name, Optional<Integer> count) {}

  record Defaults(
      @DefaultValue("5") int retries, @XmlAttribute @DefaultValue("1.5") BigDecimal rate) {}

  public static class Sized {
    public int size;
    @XmlIgnore public boolean sizeSpecified;
  }

  record Times(
      @XmlElement(dataType = "date") LocalDate day,
      @XmlAttribute(dataType = "time") LocalTime at,
      @XmlElement(dataType = "token") String word) {}

  record Hash(@XmlText(dataType = "hexBinary") byte[] bytes) {}

  record Label(@XmlAttribute(name = "xml:lang") String language, @XmlText String text) {}

  record Grant(@XmlAttribute EnumSet<Access> given, @XmlText EnumSet<Access> asked) {}

  record Either(
      @XmlElement(name = "number", type = Integer.class)
          @XmlElement(name = "word", type = String.class)
          Object value) {}

  record Route(
      @XmlElement(name = "Stop", order = 1) String from,
      @XmlElement(order = 2) int hours,
      @XmlElement(name = "Stop", order = 3) String to) {}

  record Held(Object value) {}

  record Raw(Element content) {}

  public static class Chain {
    public Chain next;
  }

  public static class Quiet {
    public int count;

    @OnDeserialized
    void afterReading() {
      count = -1;
    }
  }

  @Test
  void nullIsLeftOutUnlessItIsNillable() {
    assertForm(
        Nulls.class,
        new Nulls(null, null, null, null, null),
        "<Nulls><Nillable xsi:nil='true' /><Number xsi:nil='true' /></Nulls>");
  }

  @Test
  void emptyOptionalComesBackEmpty() {
    assertForm(
        Maybe.class,
        new Maybe(Optional.empty(), Optional.empty()),
        "<Maybe><Count xsi:nil='true' /></Maybe>");
    assertForm(
        Maybe.class,
        new Maybe(Optional.of("a"), Optional.of(1)),
        "<Maybe><Name>a</Name><Count>1</Count></Maybe>");
  }

  @Test
  void nilForAPrimitiveIsAnError() {
    assertUnreadable(Sized.class, "<Sized><Size xsi:nil='true'/></Sized>", "$.Size", "null");
  }

  @Test
  void defaultValueIsLeftOutAndRestored() {
    assertForm(Defaults.class, new Defaults(5, new BigDecimal("1.5")), "<Defaults />");
    assertForm(
        Defaults.class,
        new Defaults(0, BigDecimal.ONE),
        "<Defaults Rate='1'><Retries>0</Retries></Defaults>");
    assertThat(written(Defaults.class, new Defaults(5, new BigDecimal("1.50"))))
        .isEqualTo("<Defaults />");
  }

  @Test
  void specifiedSaysWhetherTheMemberIsThere() {
    var sized = new Sized();
    assertForm(Sized.class, sized, "<Sized />");
    sized.sizeSpecified = true;
    assertForm(Sized.class, sized, "<Sized><Size>0</Size></Sized>");
  }

  @Test
  void dataTypeChoosesTheSpelling() {
    var times = new Times(LocalDate.of(2024, 2, 29), LocalTime.of(9, 30), "a");
    assertForm(
        Times.class, times, "<Times At='09:30:00'><Day>2024-02-29</Day><Word>a</Word></Times>");
    assertThat(
            read(
                Times.class,
                "<Times At='09:30:00+02:00'><Day>2024-02-29Z</Day><Word> a </Word></Times>"))
        .isEqualTo(times);
  }

  @Test
  void hexIsReadInEitherCase() {
    assertThat(read(Hash.class, "<Hash> ab01 </Hash>").bytes()).containsExactly(0xAB, 1);
    assertUnreadable(Hash.class, "<Hash>abc</Hash>", "hex digits", "abc");
  }

  @Test
  void textKeepsItsWhiteSpace() {
    assertForm(Label.class, new Label("de", " "), "<Label xml:lang='de'> </Label>");
    assertForm(Label.class, new Label(null, "a\r\nb"), "<Label>a&#xD;\nb</Label>");
    assertForm(
        Maybe.class,
        new Maybe(Optional.of(" "), Optional.of(1)),
        "<Maybe><Name> </Name><Count>1</Count></Maybe>");
  }

  @Test
  void textIsJoinedAcrossCommentsAndCdata() {
    assertThat(read(Label.class, "<Label>a<!-- -->b<![CDATA[<c>]]></Label>").text())
        .isEqualTo("ab<c>");
  }

  @Test
  void flagsAreNamesWithSpacesAndEmptyTextHasAnEndTag() {
    assertForm(
        Grant.class,
        new Grant(EnumSet.of(Access.READ, Access.WRITE), EnumSet.noneOf(Access.class)),
        "<Grant Given='Read w'></Grant>");
  }

  @Test
  void ignoredConstantIsAnErrorBothWays() {
    assertUnwritable(
        Grant.class, new Grant(EnumSet.of(Access.ADMIN), null), "$.Given", "@XmlIgnore");
    assertUnreadable(Grant.class, "<Grant Given='Admin'/>", "$.Given", "Read, w");
  }

  @Test
  void choiceTakesOneOfItsElements() {
    assertForm(Either.class, new Either(1), "<Either><number>1</number></Either>");
    assertForm(Either.class, new Either("1"), "<Either><word>1</word></Either>");
    assertUnwritable(Either.class, new Either(1.5), "java.lang.Double", "@XmlElement");
    assertUnreadable(Either.class, "<Either><number>1</number><word>a</word></Either>", "twice");
  }

  @Test
  void positionTellsOrderedNamesakesApart() {
    assertForm(
        Route.class,
        new Route("a", 1, "b"),
        "<Route><Stop>a</Stop><Hours>1</Hours><Stop>b</Stop></Route>");
    assertForm(
        Route.class, new Route(null, 1, "b"), "<Route><Hours>1</Hours><Stop>b</Stop></Route>");
  }

  @Test
  void objectMemberStatesItsScalarType() {
    assertForm(Held.class, new Held(1L), "<Held><Value xsi:type='xsd:long'>1</Value></Held>");
    assertForm(Held.class, new Held(""), "<Held><Value xsi:type='xsd:string'></Value></Held>");
    assertForm(
        Held.class,
        new Held('a'),
        "<Held><Value xmlns:q1='http://microsoft.com/wsdl/types/' xsi:type='q1:char'>97</Value></Held>");
  }

  @Test
  void domElementIsNotIndented() {
    var serializer = new XmlSerializer<>(Raw.class);
    String xml = serializer.toXml(new Raw(element("<a xmlns='urn:a'><b/></a>")));
    assertThat(xml).contains("<Content>\n    <a xmlns=\"urn:a\"><b /></a>\n  </Content>");
    assertThat(serializer.fromXml(xml).content().getFirstChild().getLocalName()).isEqualTo("b");
  }

  @Test
  void cycleIsAnErrorThatNamesTheRemedy() {
    var chain = new Chain();
    chain.next = chain;
    assertUnwritable(Chain.class, chain, "@XmlIgnore", "DataContractSerializer");
  }

  @Test
  void callbacksOfDataContractsDoNotRun() {
    assertThat(read(Quiet.class, "<Quiet><Count>1</Count></Quiet>").count).isEqualTo(1);
  }
}
