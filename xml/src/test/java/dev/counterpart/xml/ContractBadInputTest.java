package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContractBadInputTest {
  @DataContract(name = "Line", namespace = "urn:b")
  record Line(@DataMember(isRequired = true) int count, @DataMember String name) {}

  @DataContract(name = "Order", namespace = "urn:b")
  record Order(
      Object any,
      Line[] array,
      Line line,
      List<Line> lines,
      Map<String, Integer> map,
      List<Integer> numbers,
      String text,
      List<String> words) {}

  private static final String ARRAYS = "http://schemas.microsoft.com/2003/10/Serialization/Arrays";

  private static Order read(String members) {
    return XmlForm.read(
        Order.class,
        "<Order xmlns='urn:b' xmlns:a='"
            + ARRAYS
            + "' "
            + XmlForm.XSI
            + " "
            + XmlForm.Z
            + ">\n"
            + members
            + "</Order>");
  }

  private static void assertRefused(String members, String path, String... words) {
    assertThatThrownBy(() -> read(members))
        .hasMessageContainingAll(words)
        .hasMessageContaining("line 2, column")
        .isInstanceOfSatisfying(
            SerializationException.class, e -> assertThat(e.path()).isEqualTo(path));
  }

  @Test
  void missingRequiredMemberIsNamed() {
    assertRefused(
        "<Lines><Line><Count>1</Count></Line><Line/></Lines>", "$.Lines[1]", "required", "Count");
  }

  @Test
  void badValueShowsWhatWasFound() {
    assertRefused("<Line><Count>many</Count></Line>", "$.Line.Count", "expected", "many");
    assertRefused("<Line><Count>2147483648</Count></Line>", "$.Line.Count", "2147483648");
    assertRefused("<Line><Count i:nil='true'/></Line>", "$.Line.Count", "null");
    assertRefused("<Text><b/></Text>", "$.Text", "the element");
    assertRefused("<Line>words</Line>", "$.Line", "words");
  }

  @Test
  void nullItemOfAValueTypeNamesTheRemedy() {
    assertRefused("<Numbers><a:int i:nil='true'/></Numbers>", "$.Numbers[0]", "@Nullable");
  }

  @Test
  void unknownTypeSaysHowToDeclareIt() {
    assertRefused("<Any i:type='Evil'/>", "$.Any", "Evil", "urn:b", "@KnownType");
    assertRefused("<Any i:type='p:Evil'/>", "$.Any", "prefix", "p:Evil");
    assertRefused("<Any>5</Any>", "$.Any", "i:type");
    assertRefused("<Line i:type='Order'/>", "$.Line", "a subtype of Line", "Order");
  }

  @Test
  void danglingReferenceIsNamed() {
    assertRefused("<Line z:Ref='9'/>", "$.Line", "dangling", "9");
  }

  @Test
  void illTypedReferenceNamesBothTypes() {
    assertRefused(
        "<Text z:Id='1'>t</Text><Line z:Ref='1'/>", "$.Line", "a reference to Line", "String");
    assertRefused(
        "<Words z:Id='1'/><Numbers z:Ref='1'/>", "$.Numbers", "List<Integer>", "List<String>");
  }

  @Test
  void idIsDefinedOnce() {
    assertRefused("<Text z:Id='1'>t</Text><Words z:Id='1'/>", "$.Words", "id", "twice");
  }

  @Test
  void statedSizeIsNotAllocated() {
    assertRefused("<Array z:Id='1' z:Size='2147483647'/>", "$.Array", "z:Size", "2147483647");
    assertThat(read("<Lines z:Id='1' z:Size='2147483647'/>").lines()).isEmpty();
    assertThatThrownBy(
            () ->
                XmlForm.read(
                    Object[].class,
                    "<ArrayOfanyType z:Id='1' z:Size='2147483647' "
                        + XmlForm.Z
                        + "><anyType z:Ref='1'/></ArrayOfanyType>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("maxReferences");
  }

  @Test
  void memberOrKeyTwiceIsAnError() {
    assertRefused("<Text>a</Text><Text>b</Text>", "$.Text", "twice");
    String pair =
        "<a:KeyValueOfstringint><a:Key>k</a:Key><a:Value>1</a:Value></a:KeyValueOfstringint>";
    assertRefused("<Map>" + pair + pair + "</Map>", "$.Map[1]", "key", "twice");
  }

  @Test
  void entryNeedsBothItsParts() {
    assertRefused(
        "<Map><a:KeyValueOfstringint><a:Key>k</a:Key></a:KeyValueOfstringint></Map>",
        "$.Map[0]",
        "lacks its value");
  }

  @Test
  void memberOnlyInAnotherNamespaceNamesBoth() {
    assertRefused("<Text xmlns='urn:wrong'>a</Text>", "$.Text", "urn:b", "urn:wrong");
    assertThat(read("<Text xmlns='urn:wrong'>a</Text><Text>b</Text>").text()).isEqualTo("b");
  }

  @Test
  void itemOfAnotherNameIsNotDropped() {
    assertRefused("<Words><string>a</string></Words>", "$.Words[0]", ARRAYS, "urn:b");
  }

  @Test
  void membersOutOfOrderAreReadAndUnknownOnesSkipped() {
    assertThat(read("<Line><Name>n</Name><Extra><b/></Extra><Count>1</Count></Line>").line())
        .isEqualTo(new Line(1, "n"));
  }

  @Test
  void wrongRootNamesBothElements() {
    assertThatThrownBy(() -> XmlForm.read(Line.class, "<Line xmlns='urn:c'/>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("urn:b", "urn:c");
  }

  @ParameterizedTest
  @EnumSource
  void documentCutAnywhereIsAnError(XmlForm form) {
    ObjectSerializer<Order> orders = form.of(Order.class, XmlForm.REFERENCES);
    var line = new Line(1, "blå");
    byte[] whole =
        orders.toBytes(
            new Order(5L, new Line[] {line}, line, null, Map.of("k", 1), null, "\0", null));
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> orders.fromBytes(cut))
          .as("cut at %d", length)
          .isInstanceOf(SerializationException.class)
          .hasMessageNotContaining("Exception");
    }
  }
}
