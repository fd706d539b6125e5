package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.SerializationException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFaultsTest {
  record Line(BigDecimal price, int count, UUID id, LocalDate day) {}

  record Order(List<Line> lines, Map<String, Boolean> flags) {}

  @Test
  void aMessageHasThePathThePositionTheExpectationTheFindingAndTheRemedy() {
    assertThatThrownBy(() -> read("{'lines':[{},\n  {'count':null}]}", Order.class))
        .hasMessage(
            "At $.lines[1].count (line 2, column 12): expected a value of int, but found null; declare it as Integer to allow null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'lines':[{'count':2147483648}]} | $.lines[0].count | 2147483648
      {'lines':[{'count':1.5}]} | $.lines[0].count | 1.5
      {'lines':[{'count':''}]} | $.lines[0].count | empty text
      {'lines':[{'price':'1,5'}]} | $.lines[0].price | 1,5
      {'lines':[{'id':'1-2-3-4-5'}]} | $.lines[0].id | 1-2-3-4-5
      {'lines':[{'day':'2023-02-29'}]} | $.lines[0].day | 2023-02-29
      {'lines':{}} | $.lines | an array for List<Line>, but found an object
      {'flags':{'a b':'true'}} | $.flags['a b'] | the string "true"
      {'lines':[{'count':1 | $.lines[0] | the end of the document
      {} {} | $ | the end of the document
      `` | $ | the end of the document
      [] | $ | an object for Order
      """)
  void badInputSaysWhereAndWhat(String document, String path, String found) {
    assertFails(() -> read(document, Order.class), path, "line 1, column", "expected", found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{lines:[]}",
        "{'lines' []}",
        "{'lines':[}",
        "{'x':01}",
        "{'x':NaN}",
        "{'x':+1}",
        "{'x':tru}",
        "{'x':'\\q'}",
        "{'x':'\n'}"
      })
  void malformedJsonIsReportedInOurOwnTerms(String document) {
    assertThatThrownBy(() -> read(document, Order.class))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("line 1")
        .hasMessageNotContainingAny("jackson", "Feature")
        .hasNoCause();
  }

  @Test
  void aMessageHoldsOnlyAnExcerpt() {
    String document = "{'lines':[{'id':'" + "x".repeat(10_000) + "'}]}";
    assertThat(
            assertFails(() -> read(document, Order.class), "$.lines[0].id", "xxx...").getMessage())
        .hasSizeLessThan(300);
  }

  @Test
  void anInputFailureIsUnchecked(@TempDir Path folder) {
    assertThatThrownBy(() -> Serializer.fromJson(folder.resolve("absent.json"), Order.class))
        .isInstanceOf(UncheckedIOException.class);
  }

  @SuppressWarnings("ClassCanBeStatic") // That is its fault.
  class Inner {
    public int n;
  }

  static class Twice {
    public int size;

    @JsonPropertyName("size")
    public int other;

    @JsonRequired int hidden;
  }

  @Test
  void allFaultsOfAContractComeAtOnceWithTheirTrails() {
    record Part(Thread worker, Map<Line, String> byLine) {}
    record Root(List<Part> parts, Inner inner, Twice twice, @Unsigned String text) {}
    assertInvalid(
        Root.class,
        "Root.parts[].worker: java.lang.Thread has no .NET twin; give it a surrogate",
        "Root.parts[].byLine: Line cannot be a key",
        "Root.inner: Inner is an inner class",
        "both named \"size\"",
        "Root.twice.hidden: has @JsonRequired, but is not public",
        "Root.text: @Unsigned");
  }

  static class Person {
    public List<Person> friends = new ArrayList<>();
    public Map<String, Object> notes = new HashMap<>();
  }

  @Test
  void aCycleIsReportedWhereItCloses() {
    var first = new Person();
    var second = new Person();
    first.friends.addAll(List.of(new Person(), second));
    second.notes.put("boss", first);
    assertFails(
        () -> Serializer.toJson(first),
        "$.friends[1].notes.boss",
        "cycle",
        "preserveReferences",
        "ignoreCycles");
  }

  @Test
  void preservedReferencesBringACycleBack() {
    JsonOptions options = web().preserveReferences(true).build();
    var person = new Person();
    person.friends.add(person);
    person.notes.put("friends", person.friends);
    Person back = Serializer.fromJson(Serializer.toJson(person, options), Person.class, options);
    assertThat(back.friends.get(0)).isSameAs(back);
    assertThat(back.notes.get("friends")).isSameAs(back.friends);
  }

  @Test
  void badReferencesAreErrors() {
    JsonOptions.Builder options = web().preserveReferences(true);
    assertFails(
        () -> read("{'$id':'1','friends':[{'$ref':'9'}]}", Person.class, options),
        "$.friends[0]",
        "9");
    assertFails(
        () -> read("{'$id':'1','friends':{'$ref':'1'}}", Person.class, options),
        "$.friends",
        "List<Person>");
    assertFails(
        () -> read("{'notes':{},'$id':'1'}", Person.class, options),
        "$.$id",
        "allowOutOfOrderMetadataProperties");
    Person late =
        read(
            "{'friends':[{'$ref':'1'}],'$id':'1'}",
            Person.class,
            options.allowOutOfOrderMetadataProperties(true));
    assertThat(late.friends.get(0)).isSameAs(late);
    assertThatThrownBy(() -> options.ignoreCycles(true).build())
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aSharedObjectIsNoCycle() {
    List<Integer> shared = List.of(1);
    assertWrites(List.of(shared, shared), web().ignoreCycles(true), "[[1],[1]]");
  }
}
