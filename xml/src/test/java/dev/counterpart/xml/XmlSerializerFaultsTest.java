package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.InvalidContractException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Types that XmlSerializer refuses when it is built. */
class XmlSerializerFaultsTest {
  @jakarta.xml.bind.annotation.XmlType(name = "t")
  public static class Mistaken {
    @jakarta.xml.bind.annotation.XmlAttribute public int id;
    public Colour colour;
  }

  enum Colour {
    @jakarta.xml.bind.annotation.XmlEnumValue("r")
    RED
  }

  public static class ForBoth {
    @jakarta.xml.bind.annotation.XmlAttribute @XmlAttribute public int id;
  }

  record Point(int x) {}

  record Misplaced(
      @XmlAttribute Point point,
      @XmlArray int number,
      @XmlAttribute @XmlElement int both,
      @XmlAnyElement String element,
      @XmlAnyAttribute List<String> attributes) {}

  record Mistyped(
      @XmlElement(dataType = "date") int day,
      @XmlElement(type = String.class) Point point,
      @DefaultValue("x") int count,
      @DefaultValue("1") Point origin) {}

  record Doubled(
      @XmlElement(name = "A") int first,
      int a,
      @XmlText String text,
      @XmlText String more,
      @XmlArrayItem(name = "i", type = int.class) @XmlArrayItem(name = "i", type = long.class)
          List<Object> items) {}

  record HalfOrdered(@XmlElement(order = 1) int a, int b) {}

  @XmlType(name = "Point")
  record Spot(int y) {}

  record Rivals(Point point, Spot spot) {}

  public static class Hidden {
    @XmlElement private int count;

    int next() {
      return count++;
    }
  }

  public static class Unbuildable {
    public int count;

    Unbuildable(int count) {
      this.count = count;
    }
  }

  @Test
  void jaxbAnnotationAloneIsAFault() {
    assertFaults(
        Mistaken.class,
        "Mistaken: @jakarta.xml.bind.annotation.XmlType",
        "Mistaken.id: @jakarta.xml.bind.annotation.XmlAttribute",
        "XmlEnumValue",
        "dev.counterpart.annotations.xml");
  }

  @Test
  void jaxbAnnotationBesideOursIsLeftAlone() {
    assertThat(written(ForBoth.class, new ForBoth())).isEqualTo("<ForBoth Id='0' />");
  }

  @Test
  void annotationsThatDoNotFitAreReportedTogether() {
    assertFaults(
        Misplaced.class,
        ".point: ",
        "is not text",
        ".number: is no collection",
        ".both: has annotations that exclude",
        ".element: must be a DOM Element",
        ".attributes: must be a Map<QName, String>");
  }

  @Test
  void typesAndDefaultsMustFit() {
    assertFaults(
        Mistyped.class,
        ".day: the dataType \"date\"",
        ".point: the type String",
        ".count: its @DefaultValue",
        ".origin: has a @DefaultValue");
  }

  @Test
  void namesAndTextMustBeUnique() {
    assertFaults(
        Doubled.class,
        ".a: has the name \"A\"",
        ".more: is a second @XmlText",
        ".items: has two @XmlArrayItems");
    assertFaults(Rivals.class, "are both named \"Point\"", "@XmlType");
  }

  @Test
  void orderIsForAllElementsOrNone() {
    assertFaults(HalfOrdered.class, ".b: has no order");
  }

  @Test
  void markedMemberMustBePublic() {
    assertFaults(Hidden.class, ".count: is marked for XmlSerializer");
  }

  @Test
  void classNeedsAConstructorWithNoArguments() {
    assertFaults(Unbuildable.class, "a no-argument constructor");
  }

  private static void assertFaults(Class<?> type, String... words) {
    assertThatThrownBy(() -> new XmlSerializer<>(type))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll(words);
  }
}
