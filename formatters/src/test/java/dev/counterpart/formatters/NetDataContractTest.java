package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.TypeToken;
import dev.counterpart.xml.XmlSerializer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class NetDataContractTest {
  private static final String Z =
      " xmlns:z='http://schemas.microsoft.com/2003/10/Serialization/' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'";
  private static final NetDataContractSerializer<List<Integer>> NUMBERS =
      new NetDataContractSerializer<>(new TypeToken<>() {});

  @DataContract(namespace = "")
  record Lists(@DataMember List<Integer> first, @DataMember int[] second) {}

  @CollectionDataContract(itemName = "Tag", namespace = "")
  @SuppressWarnings("serial")
  static class Tags extends ArrayList<String> {}

  @Test
  void listReadsFromAnArrayAndAnArrayFromAList() {
    var arrays = new NetDataContractSerializer<>(int[].class);

    assertThat(NUMBERS.fromXml(arrays.toXml(new int[] {1, 2}))).containsExactly(1, 2);
    assertThat(arrays.fromXml(NUMBERS.toXml(List.of(1, 2)))).containsExactly(1, 2);
  }

  @Test
  void memberMayShareAnEmptyListsArray() {
    Lists lists =
        new NetDataContractSerializer<>(Lists.class)
            .fromXml(
                "<Lists"
                    + Z
                    + "><First><_items z:Id='2' z:Size='0'/><_size>0</_size></First><Second z:Ref='2' i:nil='true'/></Lists>");

    assertThat(lists.first()).isEmpty();
    assertThat(lists.second()).isEmpty();
  }

  @Test
  void itemsOutsideTheLayoutAreNotLost() {
    assertRefused(
        "plain",
        () -> NUMBERS.fromXml("<ArrayOfint><int>1</int></ArrayOfint>"),
        "the element \"int\"");
  }

  @Test
  void collectionContractHasOnlyItsItems() {
    var serializer = new NetDataContractSerializer<>(Tags.class);
    var tags = new Tags();
    tags.add("a");

    assertThat(serializer.toXml(tags)).contains("<Tag z:Id=\"2\">a</Tag>").doesNotContain("_items");
    assertThat(serializer.fromXml(serializer.toXml(tags))).containsExactly("a");
  }

  @Test
  void typeOnAScalarIsCheckedToo() {
    assertRefused(
        "scalar",
        () ->
            new NetDataContractSerializer<>(String.class)
                .fromXml("<string" + Z + " z:Type='Evil.Gadget'>a</string>"),
        "Evil.Gadget");
  }

  @Test
  void soapEnvelopeIsNotReadAsAnEmptyObject() {
    String envelope = new SoapFormatter<>(String.class).toXml("a");

    assertRefused(
        "envelope",
        () -> new NetDataContractSerializer<>(Object.class).fromXml(envelope),
        "SOAP envelope");
  }

  @Test
  void bothXmlFormattersWriteTheGivenMarkAndDeclaration() {
    var settings =
        DataContractSettings.builder()
            .writeByteOrderMark(true)
            .xmlDeclaration("<?xml version='1.0'?>");

    for (Formatter formatter : List.of(Formatter.SOAP, Formatter.NET_DATA_CONTRACT)) {
      byte[] document = formatter.of(String.class, settings).toBytes("a");
      assertThat(document).asString(UTF_8).startsWith("\uFEFF<?xml version='1.0'?><");
      assertThat(formatter.of(String.class).fromBytes(document)).isEqualTo("a");
    }
  }

  @Test
  void arrayOfNodesHasItsDotNetName() {
    Element element = new XmlSerializer<>(Element.class).fromXml("<a b='1'/>");
    var formatter = new NetDataContractSerializer<>(Node[].class);

    String xml = formatter.toXml(new Node[] {element.getAttributeNode("b"), element});

    assertThat(xml).contains("z:Type=\"System.Xml.XmlNode[]\"");
    assertThat(formatter.fromXml(xml)).extracting(Node::getNodeName).containsExactly("b", "a");
  }
}
