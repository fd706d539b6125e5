package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertForm;
import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.TypeToken;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code xsi:type} in XmlSerializer's documents. */
class XmlSerializerSubtypesTest {
  @XmlInclude(Card.class)
  public abstract static class Payment {
    public int amount;
  }

  public static class Card extends Payment {
    public String last4 = "1234";
  }

  public static class Cash extends Payment {}

  record Till(Payment payment) {}

  @XmlRoot(namespace = "urn:a")
  record Shop(Payment payment) {}

  @XmlRoot(namespace = "urn:a")
  @XmlInclude(Memo.class)
  public static class Letter {}

  public static class Memo extends Letter {
    @XmlAttribute public int pages = 1;
  }

  sealed interface Figure permits Circle {}

  record Circle(int radius) implements Figure {}

  record Drawing(List<Figure> figures) {}

  record Held(Object value) {}

  @Test
  void includedSubtypeStatesItsTypeAfterItsBasesMembers() {
    assertForm(
        Till.class,
        new Till(new Card()),
        "<Till><Payment xsi:type='Card'><Amount>0</Amount><Last4>1234</Last4></Payment></Till>");
  }

  @Test
  void sealedInterfaceIncludesWhatItPermits() {
    assertForm(
        Drawing.class,
        new Drawing(List.of(new Circle(1))),
        "<Drawing><Figures><Figure xsi:type='Circle'><Radius>1</Radius></Figure></Figures></Drawing>");
  }

  @Test
  void subtypeThatIsNotIncludedIsAnErrorBothWays() {
    assertUnwritable(Till.class, new Till(new Cash()), "$.Payment", "@XmlInclude(Cash.class)");
    assertUnreadable(
        Till.class, "<Till><Payment xsi:type='Cash'/></Till>", "$.Payment", "Cash", "@XmlInclude");
  }

  @Test
  void includedTypeMustFitTheMember() {
    assertUnreadable(
        Till.class, "<Till><Payment xsi:type='Till'/></Till>", "not an included subtype");
  }

  @Test
  void abstractTypeNeedsXsiType() {
    assertUnreadable(Till.class, "<Till><Payment/></Till>", "xsi:type", "abstract");
  }

  @Test
  void settingsIncludeTypes() {
    var settings =
        XmlSerializerSettings.builder()
            .knownTypes(Cash.class)
            .knownTypes(new TypeToken<List<String>>() {})
            .build();
    var serializer = new XmlSerializer<>(Held.class, settings);
    assertThat(serializer.fromXml(serializer.toXml(new Held(new Cash()))).value())
        .isInstanceOf(Cash.class);
    String xml = serializer.toXml(new Held(List.of("a")));
    assertThat(xml).contains("<Value xsi:type=\"ArrayOfString\">");
    assertThat(serializer.fromXml(xml)).isEqualTo(new Held(List.of("a")));
  }

  @Test
  void subtypeTakesOnTheNamespaceThatItsBaseTookOn() {
    assertForm(
        Shop.class,
        new Shop(new Card()),
        "<Shop xmlns='urn:a'><Payment xsi:type='Card'><Amount>0</Amount><Last4>1234</Last4></Payment></Shop>");
  }

  @Test
  void subtypeInNoNamespaceClearsTheDefaultOne() {
    assertForm(
        Letter.class,
        new Memo(),
        "<q1:Letter xmlns='' xsi:type='Memo' Pages='1' xmlns:q1='urn:a' />");
  }

  @Test
  void subtypeInNoNamespaceIsReadAsMonoWritesIt() {
    assertThat(read(Letter.class, "<Letter xsi:type='Memo' Pages='2' xmlns='urn:a'/>"))
        .isInstanceOfSatisfying(Memo.class, memo -> assertThat(memo.pages).isEqualTo(2));
  }
}
