package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.element;
import static dev.counterpart.xml.XmlDocuments.read;
import static dev.counterpart.xml.XmlDocuments.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** CDATA, DOM members, and Object members that have no type of ours. */
class XmlSerializerDomTest {
  record Job(String query, int count) {}

  record Label(@XmlText String text) {}

  record Script(CDATASection code) {}

  record Folder(Document page, Node any, Element one) {}

  record Pile(Node[] nodes, List<Element> elements) {}

  record Mixed(@XmlText @XmlAnyElement List<Node> parts) {}

  record Held(Object value) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        " <![CDATA[ go ]]> | go ",
        " a <![CDATA[b]]> | a b",
        "<![CDATA[a]]> <![CDATA[b]]>|ab",
        "<![CDATA[a]]> b |a b ",
        " <![CDATA[ ]]> | "
      })
  void spaceThatOnlyIndentsCDataIsNotPartOfTheValue(String content, String value) {
    assertThat(read(Job.class, "<Job><Query>" + content + "</Query></Job>").query())
        .isEqualTo(value);
    assertThat(read(Label.class, "<Label>" + content + "</Label>").text()).isEqualTo(value);
  }

  @Test
  void spaceAroundCDataCountsWhereTheDocumentPreservesIt() {
    assertThat(
            read(Job.class, "<Job xml:space='preserve'><Query> <![CDATA[a]]> </Query></Job>")
                .query())
        .isEqualTo(" a ");
  }

  @Test
  void longCDataIsOneValue() {
    String text = "x <&> ".repeat(30_000);

    assertThat(read(Job.class, "<Job><Query>\n<![CDATA[" + text + "]]>\n</Query></Job>").query())
        .isEqualTo(text);
    assertThat(
            read(Script.class, "<Script><Code><![CDATA[" + text + "]]></Code></Script>")
                .code()
                .getData())
        .isEqualTo(text);
  }

  @Test
  void cdataMemberIsWrittenAsCDataUnlessThatWouldChangeIt() {
    Document owner = element("<a/>").getOwnerDocument();
    String withReturn = written(Script.class, new Script(owner.createCDATASection("a\r<")));

    assertUnchanged(Script.class, "<Script><Code><![CDATA[a ]]]]><![CDATA[> b]]></Code></Script>");
    assertThat(withReturn).isEqualTo("<Script><Code>a&#xD;&lt;</Code></Script>");
    assertThat(read(Script.class, withReturn).code().getData()).isEqualTo("a\r<");
  }

  @Test
  void domMemberHoldsOneNodeInsideItsElement() {
    String xml =
        "<Folder><Page><a><![CDATA[<]]></a></Page><Any>text</Any><One><b /></One></Folder>";

    assertUnchanged(Folder.class, xml);
    assertThat(read(Folder.class, xml).page().getDocumentElement().getTagName()).isEqualTo("a");
    assertThat(read(Folder.class, "<Folder><Page/><Any> </Any><One/></Folder>"))
        .isEqualTo(new Folder(null, null, null));
  }

  @Test
  void contentThatADomMemberCannotHoldIsRefused() {
    assertUnreadable(
        Folder.class, "<Folder><Any>t<a/></Any></Folder>", "$.Any", "one DOM Node", "Object");
    assertUnreadable(Folder.class, "<Folder><Page>t</Page></Folder>", "one element", "text");
    assertUnreadable(Script.class, "<Script><Code><a/></Code></Script>", "CDATASection");
  }

  @Test
  void documentMayBeTheRoot() {
    assertUnchanged(Document.class, "<a xmlns:xsi='urn:x' b='1'>t</a>");
  }

  @Test
  void domItemsHaveDotNetsNamesAndTheFirstReleasesAreRead() {
    String items = "<Pile><Elements><XmlElement><a /></XmlElement></Elements></Pile>";

    assertUnchanged(
        Pile.class,
        "<Pile><Nodes><XmlNode>t</XmlNode><XmlNode><!--n--></XmlNode></Nodes><Elements /></Pile>");
    assertUnchanged(Pile.class, items);
    assertThat(
            written(
                Pile.class,
                read(Pile.class, "<Pile><Elements><Element><a /></Element></Elements></Pile>")))
        .isEqualTo(items);
    assertThat(read(Element[].class, "<ArrayOfElement><Element><a /></Element></ArrayOfElement>"))
        .hasSize(1);
  }

  @XmlInclude(Element[].class)
  record Holder(Object held) {}

  @Test
  void elementsUnderObjectAreReadByTheirNameInTheFirstFormatVersion() {
    String stored =
        "<Holder xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'><Held xsi:type='ArrayOfElement'><Element><a /></Element></Held></Holder>";
    assertThat((Element[]) read(Holder.class, stored).held())
        .extracting(Element::getTagName)
        .containsExactly("a");
  }

  @Test
  void listOfNodesHoldsMixedContent() {
    assertUnchanged(Mixed.class, "<Mixed>one <b>two</b><![CDATA[<three>]]></Mixed>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Value unit='kg'>4</Value>",
        "<Value><a /><b /></Value>",
        "<Value>t<a /> <!--c--><![CDATA[d]]></Value>",
        "<Value xmlns:p='urn:p' xsi:type='p:Unknown' p:z='1' a='2'><p:a /></Value>"
      })
  void untypedContentIsKeptAsNodes(String value) {
    assertThat(read(Held.class, "<Held>" + value + "</Held>").value()).isInstanceOf(Node[].class);
    assertUnchanged(Held.class, "<Held>" + value + "</Held>");
  }

  @Test
  void unknownTypeTakesItsPrefixAlong() {
    assertThat(
            written(
                Held.class,
                read(Held.class, "<Held xmlns:p='urn:p'><Value xsi:type='p:T'/></Held>")))
        .isEqualTo("<Held><Value xmlns:p='urn:p' xsi:type='p:T' /></Held>");
  }

  @Test
  void nodesThatWouldNotBeWellFormedAreRefused() {
    Element owner = element("<a b='1'>t</a>");
    Node attribute = owner.getAttributeNode("b");

    assertUnwritable(Held.class, new Held(new Node[] {attribute, attribute}), "\"b\"", "taken");
    assertUnwritable(
        Held.class, new Held(new Node[] {owner, attribute}), "$.Value[1]", "attributes first");
    assertUnwritable(Held.class, new Held(new Node[] {null}), "$.Value[0]", "null");
  }

  @Test
  void schemaAcceptsWhatDomMembersWrite(@TempDir Path folder) {
    var folders = new XmlSerializer<>(Folder.class);
    var mixed = new XmlSerializer<>(Mixed.class);

    new SchemaCheck(folders.exportSchema(), folder)
        .accepts("<Folder><Page><a/></Page><Any>text</Any></Folder>");
    new SchemaCheck(mixed.exportSchema(), folder).accepts("<Mixed>one <b>two</b></Mixed>");
  }

  private static <T> void assertUnchanged(Class<T> type, String xml) {
    assertThat(written(type, read(type, xml))).isEqualTo(xml);
  }
}
