package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertForm;
import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.element;
import static dev.counterpart.xml.XmlDocuments.read;
import static dev.counterpart.xml.XmlDocuments.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlChoiceIdentifier;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlEnum;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.InvalidContractException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Choices whose elements the value's class cannot tell apart. */
class XmlSerializerChoicesTest {
  enum Way {
    ROAD,
    RAIL,
    @XmlEnum("urn:far:Road")
    FAR_ROAD,
    @XmlEnum("##any:")
    OTHER
  }

  record Shipment(
      @XmlElement(name = "Road", type = String.class)
          @XmlElement(name = "Rail", type = String.class, isNullable = true)
          @XmlElement(name = "Road", namespace = "urn:far", type = Integer.class)
          @XmlAnyElement
          @XmlChoiceIdentifier("way")
          Object item,
      @XmlIgnore Way way) {}

  public static class Route {
    @XmlElement(name = "Road")
    @XmlElement(name = "Rail")
    @XmlChoiceIdentifier("Ways")
    public List<String> legs;

    @XmlIgnore public List<Way> ways;
  }

  record Unidentified(@XmlElement(name = "Road") @XmlElement(name = "Rail") String way) {}

  record UnidentifiedItems(
      @XmlArrayItem(name = "Road") @XmlArrayItem(name = "Rail") List<String> ways) {}

  record UnidentifiedNode(@XmlElement(name = "Road") @XmlAnyElement Element way) {}

  record Misnamed(@XmlElement(name = "Road") @XmlChoiceIdentifier("how") String item) {}

  record NotIgnored(@XmlElement(name = "Road") @XmlChoiceIdentifier("way") String item, Way way) {}

  record NoConstant(
      @XmlElement(name = "Sea") @XmlChoiceIdentifier("way") String item, @XmlIgnore Way way) {}

  record OneForMany(
      @XmlElement(name = "Road") @XmlChoiceIdentifier("way") List<String> items,
      @XmlIgnore Way way) {}

  @Test
  void identifierPicksTheElementAndIsSetByReading() {
    assertForm(Shipment.class, new Shipment("x", Way.RAIL), "<Shipment><Rail>x</Rail></Shipment>");
    assertForm(Shipment.class, new Shipment("x", Way.ROAD), "<Shipment><Road>x</Road></Shipment>");
    assertForm(
        Shipment.class,
        new Shipment(7, Way.FAR_ROAD),
        "<Shipment><Road xmlns='urn:far'>7</Road></Shipment>");
  }

  @Test
  void nullIsNilOnlyWhereTheNamedElementIsNullable() {
    assertForm(
        Shipment.class,
        new Shipment(null, Way.RAIL),
        "<Shipment><Rail xsi:nil='true' /></Shipment>");
    assertThat(written(Shipment.class, new Shipment(null, Way.ROAD))).isEqualTo("<Shipment />");
    assertForm(Shipment.class, new Shipment(null, null), "<Shipment />");
  }

  @Test
  void wildcardHasAConstantOfItsOwn() {
    assertThat(read(Shipment.class, "<Shipment><Sea/></Shipment>").way()).isEqualTo(Way.OTHER);
    assertThat(written(Shipment.class, new Shipment(element("<Sea/>"), Way.OTHER)))
        .isEqualTo("<Shipment><Sea /></Shipment>");
  }

  @Test
  void listHasAConstantForEachItem() {
    var route = new Route();
    route.legs = List.of("a", "b", "c");
    route.ways = List.of(Way.RAIL, Way.ROAD, Way.RAIL);

    assertForm(Route.class, route, "<Route><Rail>a</Rail><Road>b</Road><Rail>c</Rail></Route>");
  }

  @Test
  void identifierMustFitTheValue() {
    var route = new Route();
    route.legs = List.of("a", "b");
    route.ways = List.of(Way.RAIL);

    assertUnwritable(Route.class, route, "$.Legs[1]", "Route.ways", "no constant");
    assertUnwritable(Shipment.class, new Shipment(7, Way.RAIL), "Shipment.way", "Integer", "RAIL");
    assertUnwritable(Shipment.class, new Shipment("x", null), "no constant");
  }

  @Test
  void choiceThatCouldChangeItsElementIsRefused() {
    assertInvalid(Unidentified.class, "\"Road\" and \"Rail\"", "@XmlChoiceIdentifier");
    assertInvalid(UnidentifiedItems.class, "\"Road\" and \"Rail\"", "its own type");
    assertInvalid(UnidentifiedNode.class, "@XmlAnyElement", "@XmlChoiceIdentifier");
  }

  @Test
  void identifierThatCannotWorkIsRefused() {
    assertInvalid(Misnamed.class, "\"how\"", "no member");
    assertInvalid(NotIgnored.class, "@XmlIgnore");
    assertInvalid(NoConstant.class, "no constant for \"Sea\"");
    assertInvalid(OneForMany.class, "one for each item");
  }

  private static void assertInvalid(Class<?> type, String... words) {
    assertThatThrownBy(() -> new XmlSerializer<>(type))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll(words);
  }
}
