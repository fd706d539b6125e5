package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Files that people have edited, and the mistakes in them that must not pass in silence. */
class XmlSerializerEditedFilesTest {
  enum Mode {
    FAST,
    SAFE
  }

  @XmlRoot(namespace = "urn:a")
  record Server(
      @XmlAttribute String name, int port, boolean secure, Mode mode, List<Integer> retries) {}

  record Open(
      @XmlAnyElement(name = "Extra") Element extra,
      @XmlAnyElement(namespace = "urn:b") List<Element> foreign,
      @XmlAnyAttribute Map<QName, String> attributes,
      String name) {}

  private static final Server SERVER = new Server("a", 80, true, Mode.SAFE, List.of(1));
  private static final String MEMBERS =
      "<Port>80</Port><Secure>true</Secure><Mode>Safe</Mode><Retries><int>1</int></Retries>";

  @Test
  void orderCommentsSpacesAndUnknownPartsDoNotMatter() {
    assertThat(
            new XmlSerializer<>(Server.class)
                .fromXml(
                    """
        <?xml version='1.0'?>
        <!-- the main server -->
        <s:Server xmlns:s='urn:a' Colour='red' Name='a'>
          <s:Retries> <!-- none --> <s:int>
            1
          </s:int> <s:Remark/> </s:Retries>
          <s:Mode> Safe </s:Mode>
          <?editor folded?>
          <s:Retired><s:Port>1</s:Port></s:Retired>
          <s:Secure> 1 </s:Secure>
          <s:Port> 8<!-- was 8080 -->0 </s:Port>
        </s:Server>
        <!-- end -->
        """))
        .isEqualTo(SERVER);
  }

  @Test
  void documentWithNoNamespaceIsMatchedByLocalName() {
    assertThat(read(Server.class, "<Server Name='a'>" + MEMBERS + "</Server>")).isEqualTo(SERVER);
  }

  @Test
  void memberInTheWrongNamespaceIsAnError() {
    assertUnreadable(
        Server.class,
        "<Server xmlns='urn:a'><Port xmlns='urn:b'>1</Port></Server>",
        "$.Port",
        "urn:a",
        "urn:b");
    assertUnreadable(
        Server.class,
        "<Server xmlns='urn:a' xmlns:b='urn:b' b:Name='a'/>",
        "$.Name",
        "no namespace",
        "urn:b");
    assertUnreadable(
        Server.class,
        "<Server xmlns='urn:a'><Retries><int xmlns=''>1</int></Retries></Server>",
        "$.Retries[0]",
        "urn:a",
        "no namespace");
  }

  @Test
  void namesakeBesideTheMemberIsUnknown() {
    assertThat(
            read(
                Server.class,
                "<Server xmlns='urn:a' Name='a' Port='1'><Port xmlns='urn:b'>2</Port><Name>b</Name>"
                    + MEMBERS
                    + "</Server>"))
        .isEqualTo(SERVER);
  }

  @Test
  void elementForAnAttributeIsAnError() {
    assertUnreadable(
        Server.class, "<Server><Name>a</Name></Server>", "$.Name", "make it an attribute");
  }

  @Test
  void attributeForAnElementIsAnError() {
    assertUnreadable(Server.class, "<Server Port='80'/>", "$.Port", "make it an element");
  }

  @Test
  void wrongRootIsAnError() {
    assertUnreadable(Server.class, "<server xmlns='urn:a'/>", "\"Server\"", "\"server\"");
    assertUnreadable(Server.class, "<Server xmlns='urn:b'/>", "urn:a", "urn:b");
  }

  @Test
  void memberTwiceIsAnError() {
    assertUnreadable(
        Server.class, "<Server><Port>1</Port><Port>2</Port></Server>", "Port", "twice");
  }

  @Test
  void strayTextIsAnError() {
    assertUnreadable(Server.class, "<Server>Port>80</Server>", "an element", "Port>80");
    assertUnreadable(
        Server.class, "<Server><Retries>1</Retries></Server>", "$.Retries", "an element");
  }

  @Test
  void badValueIsReportedWithItsPathAndLine() {
    assertUnreadable(
        Server.class,
        "<Server>\n<Retries><int>1</int>\n<int>x</int></Retries></Server>",
        "$.Retries[1]",
        "line 3",
        "\"x\"");
  }

  @Test
  void hooksAreToldOfWhatNothingTakes() {
    List<String> told = new ArrayList<>();
    var settings =
        XmlSerializerSettings.builder()
            .onUnknownElement(
                (owner, element) ->
                    told.add(
                        owner.getSimpleName()
                            + " "
                            + element.getLocalName()
                            + " "
                            + element.getTextContent()))
            .onUnknownAttribute(
                (owner, attribute) ->
                    told.add(
                        owner.getSimpleName()
                            + " @"
                            + attribute.getName()
                            + " "
                            + attribute.getValue()))
            .build();
    Server read =
        new XmlSerializer<>(Server.class, settings)
            .fromXml("<Server Name='a' Colour='red'><Prot>1</Prot>" + MEMBERS + "</Server>");
    assertThat(read).isEqualTo(SERVER);
    assertThat(told).containsExactly("Server @Colour red", "Server Prot 1");
  }

  @Test
  void hookMayRefuseTheDocument() {
    var settings =
        XmlSerializerSettings.builder()
            .onUnknownElement(
                (owner, element) -> {
                  throw new SerializationException("no such setting");
                })
            .build();
    assertThatThrownBy(
            () -> new XmlSerializer<>(Server.class, settings).fromXml("<Server><Prot/></Server>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.Prot", "no such setting");
  }

  @Test
  void wildcardTakesOnlyItsNameOrNamespace() {
    Open open =
        read(Open.class, "<Open a='1'><Name xmlns='urn:b'/><Other/><Extra>x</Extra></Open>");
    assertThat(open.extra().getTextContent()).isEqualTo("x");
    assertThat(open.foreign()).extracting(Element::getLocalName).containsExactly("Name");
    assertThat(open.attributes()).isEqualTo(Map.of(new QName("a"), "1"));
  }

  @Test
  void whatWildcardsKeepIsLimitedAndWhatHooksSeeIsNot() {
    var settings =
        XmlSerializerSettings.builder()
            .limits(Limits.DEFAULT.withMaxBufferedTokens(2))
            .onUnknownElement((owner, element) -> {})
            .build();
    var serializer = new XmlSerializer<>(Open.class, settings);
    String kept = "<a xmlns='urn:b'/>";
    assertThat(
            serializer
                .fromXml("<Open>" + "<Other/>".repeat(3) + kept.repeat(2) + "</Open>")
                .foreign())
        .hasSize(2);
    assertThatThrownBy(() -> serializer.fromXml("<Open>" + kept.repeat(3) + "</Open>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("maxBufferedTokens");
  }
}
