package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertForm;
import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.assertUnwritable;
import static dev.counterpart.xml.XmlDocuments.read;
import static dev.counterpart.xml.XmlDocuments.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** XmlSerializer's lists and maps. The numbered names and the namespaces were checked on Mono. */
class XmlSerializerCollectionsTest {
  record Lists(
      List<String> plain,
      @XmlArray(name = "tags") @XmlArrayItem(name = "tag") Set<String> named,
      @XmlElement(name = "line") List<Integer> flat) {}

  record Nillable(
      @XmlArray(isNullable = true) List<String> wrapped,
      @XmlElement(isNullable = true) List<String> flat) {}

  record Flat(@XmlElement List<String> word) {}

  record Numbered(List<List<Integer>> plain, List<List<Optional<Integer>>> nullable) {}

  record Levels(
      @XmlArrayItem(name = "row", namespace = "urn:r")
          @XmlArrayItem(name = "cell", nestingLevel = 1)
          int[][] grid) {}

  record Words(@XmlAttribute List<String> all) {}

  record Stock(Map<String, Integer> counts) {}

  public static class Seeded {
    public List<String> settable = new ArrayList<>(List.of("seed"));
    public final List<String> getOnly = new ArrayList<>(List.of("seed"));
    public List<String> unset;
    public String[] array;
  }

  @Test
  void listIsWrappedUnlessItIsAnElement() {
    assertThat(written(Lists.class, new Lists(List.of("a"), Set.of("b"), List.of(1, 2))))
        .isEqualTo(
            "<Lists><Plain><string>a</string></Plain><tags><tag>b</tag></tags><line>1</line><line>2</line></Lists>");
  }

  @Test
  void flatItemsMayBeScattered() {
    assertThat(
            read(
                Lists.class,
                "<Lists><line>1</line><tags><tag>b</tag></tags><line>2</line></Lists>"))
        .isEqualTo(new Lists(List.of(), Set.of("b"), List.of(1, 2)));
  }

  @Test
  void nullIsNilWhereThatIsAllowed() {
    assertForm(
        Nillable.class,
        new Nillable(null, Arrays.asList("a", null)),
        "<Nillable><Wrapped xsi:nil='true' /><Flat>a</Flat><Flat xsi:nil='true' /></Nillable>");
  }

  @Test
  void nullItemThatWouldBeLostIsAnError() {
    assertUnwritable(Flat.class, new Flat(Arrays.asList("a", null)), "$.Word[1]", "isNullable");
    assertUnwritable(
        Lists.class, new Lists(null, null, Arrays.asList(1, null)), "$.line[1]", "Optional");
  }

  @Test
  void laterCollectionOfOneNameGetsANumber() {
    assertForm(
        Numbered.class,
        new Numbered(List.of(List.of(1)), List.of(List.of(Optional.empty()))),
        "<Numbered><Plain><ArrayOfInt><int>1</int></ArrayOfInt></Plain><Nullable><ArrayOfInt1><int xsi:nil='true' /></ArrayOfInt1></Nullable></Numbered>");
  }

  @Test
  void innerItemsAreInTheWrappersNamespace() {
    assertForm(
        Levels.class,
        new Levels(new int[][] {{1}}),
        "<Levels><Grid><row xmlns='urn:r'><cell xmlns=''>1</cell></row></Grid></Levels>");
  }

  @Test
  void attributeListIsPartedByWhiteSpace() {
    assertForm(Words.class, new Words(List.of("a", "b")), "<Words All='a b' />");
    assertThat(read(Words.class, "<Words All=' a \n b '/>").all()).containsExactly("a", "b");
    assertUnwritable(Words.class, new Words(List.of("a b")), "$.All[0]", "white space");
  }

  @Test
  void settableListIsReplacedAndGetOnlyListIsFilled() {
    Seeded read =
        read(
            Seeded.class,
            "<Seeded><Settable><string>a</string></Settable><GetOnly><string>b</string></GetOnly></Seeded>");
    assertThat(read.settable).containsExactly("a");
    assertThat(read.getOnly).containsExactly("seed", "b");
  }

  @Test
  void absentListIsEmptyAndAbsentArrayIsNull() {
    Seeded read = read(Seeded.class, "<Seeded/>");
    assertThat(read.settable).containsExactly("seed");
    assertThat(read.unset).isEmpty();
    assertThat(read.array).isNull();
  }

  @Test
  void mapIsAListOfPairs() {
    String pair =
        "<KeyValuePairOfStringInt32><Key>a</Key><Value>1</Value></KeyValuePairOfStringInt32>";
    assertThat(written(new TypeToken<Map<String, Integer>>() {}, Map.of("a", 1)))
        .isEqualTo(
            "<ArrayOfKeyValuePairOfStringInt32>" + pair + "</ArrayOfKeyValuePairOfStringInt32>");
    assertThat(read(Stock.class, "<Stock><Counts>" + pair + "</Counts></Stock>").counts())
        .isEqualTo(Map.of("a", 1));
    assertUnreadable(
        Stock.class, "<Stock><Counts>" + pair + pair + "</Counts></Stock>", "$.Counts[1]", "twice");
  }

  @Test
  void pairWithNoKeyIsAnError() {
    assertUnreadable(
        Stock.class,
        "<Stock><Counts><KeyValuePairOfStringInt32><Value>1</Value></KeyValuePairOfStringInt32></Counts></Stock>",
        "$.Counts[0]",
        "key");
  }
}
