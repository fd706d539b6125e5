package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubtypesTest {
  @JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
  sealed interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  sealed interface Failure<T> extends Result<T> {}

  record Late<T>(int seconds) implements Failure<T> {}

  @Test
  void sealedGenericHierarchiesAreKnownByPermits() {
    assertThat(
            rewrite(
                "[{'kind':'Ok','value':1},{'kind':'Late','seconds':2},null]",
                new TypeToken<List<Result<Long>>>() {}))
        .containsExactly(new Ok<>(1L), new Late<>(2), null);
  }

  @Test
  void aSubtypeAtTheRootHasItsDiscriminator() {
    assertRoundTrip(new Late<>(2), "{'kind':'Late','seconds':2}");
  }

  @Test
  void aMemberDeclaredAsAnAbstractSubtypeRoundTrips() {
    record Report(Failure<String> failure, Late<String> exact) {}
    assertRoundTrip(
        new Report(new Late<>(1), new Late<>(2)),
        "{'failure':{'kind':'Late','seconds':1},'exact':{'seconds':2}}");
  }

  @JsonPolymorphic(fallbackType = Other.class)
  @JsonDerivedType(value = Click.class, id = 1)
  @JsonDerivedType(value = Key.class, name = "key")
  interface Event {}

  record Click(int x) implements Event {}

  record Key(char key) implements Event {}

  record Other(@JsonExtensionData Map<String, Object> rest) implements Event {}

  @Test
  void discriminatorsAreNumbersOrNames() {
    assertThat(rewrite("[{'$type':1,'x':2},{'$type':'key','key':'k'}]", Event[].class))
        .containsExactly(new Click(2), new Key('k'));
  }

  @Test
  void anUnknownDiscriminatorReadsAsTheFallbackType() {
    assertThat(read("{'$type':'scroll','by':3}", Event.class))
        .isInstanceOfSatisfying(
            Other.class, other -> assertThat(other.rest()).containsEntry("by", 3));
  }

  static class Animal {
    public int age;
  }

  static class Cat extends Animal {
    public int lives;
  }

  static class Kitten extends Cat {
    public int weeks;
  }

  private static JsonOptions.Builder animals() {
    return web().derivedType(Animal.class, Cat.class, "cat");
  }

  @Test
  void optionsMakeAnUnannotatedBasePolymorphic() {
    assertWrites(
        new Animal[] {new Animal(), new Cat()},
        animals(),
        "[{'age':0},{'$type':'cat','lives':0,'age':0}]");
    assertThat(read("{'$type':'Cat'}", Animal.class, web().derivedType(Animal.class, Cat.class)))
        .isExactlyInstanceOf(Cat.class);
  }

  @Test
  void optionsSayWhatBecomesOfUnknownSubtypesAndDiscriminators() {
    Animal[] kitten = {new Kitten()};
    assertFails(
        () -> Serializer.toJson(kitten, animals().build()), "$[0]", "Kitten", "derivedType");
    assertWrites(
        kitten,
        animals().unknownDerivedTypeHandling(UnknownDerivedTypeHandling.FALL_BACK_TO_BASE_TYPE),
        "[{'age':0}]");
    assertWrites(
        kitten,
        animals()
            .unknownDerivedTypeHandling(UnknownDerivedTypeHandling.FALL_BACK_TO_NEAREST_ANCESTOR),
        "[{'$type':'cat','lives':0,'age':0}]");
    assertFails(
        () -> read("{'$type':'dog'}", Animal.class, animals()),
        "$",
        "\"cat\"",
        "\"dog\"",
        "fallbackType");
    assertThat(
            read(
                "{'$type':'dog'}",
                Animal.class,
                animals().ignoreUnrecognizedTypeDiscriminators(true)))
        .isExactlyInstanceOf(Animal.class);
  }

  @JsonPolymorphic
  @AllowOutOfOrderMetadataProperties
  @KnownType({Sum.class, Literal.class})
  interface Term {}

  record Sum(List<Term> terms) implements Term {}

  record Literal(BigDecimal value) implements Term {}

  @Test
  void lateDiscriminatorsNestAndKeepPositions() {
    assertThat(
            read(
                "{'terms':[{'value':1.10,'$type':'Literal'},{'terms':[],'$type':'Sum'}],'$type':'Sum'}",
                Term.class))
        .isEqualTo(new Sum(List.of(new Literal(new BigDecimal("1.10")), new Sum(List.of()))));
    assertFails(
        () -> read("{'terms':[\n{'value':true,'$type':'Literal'}],\n'$type':'Sum'}", Term.class),
        "$.terms[0].value",
        "line 2, column 10");
  }

  @Test
  void aMissingRepeatedOrMalformedDiscriminatorIsAnError() {
    assertFails(() -> read("{'value':1}", Term.class), "$", "\"$type\"", "abstract");
    assertFails(() -> read("{'$type':'Sum','$type':'Sum'}", Term.class), "$.$type", "twice");
    assertFails(() -> read("{'$type':['Sum']}", Term.class), "$", "a string or a whole number");
  }

  @JsonPolymorphic
  interface Lonely {}

  @JsonDerivedType(value = Left.class, name = "same")
  @JsonDerivedType(value = Right.class, name = "same")
  @JsonDerivedType(value = Click.class, name = "stranger")
  interface Clash {}

  record Left(@JsonPropertyName("$type") String type) implements Clash {}

  record Right(int n) implements Clash {}

  @Test
  void faultsInHierarchiesAreReportedTogether() {
    record All(Lonely lonely, Clash clash, Runnable task) {}
    // A class inside a method is no subtype for the search of the package.
    @SuppressWarnings("UnusedNestedClass")
    class Local implements Lonely {}
    assertInvalid(
        All.class,
        "All.lonely: Lonely is @JsonPolymorphic, but its package has no subtype",
        "both have the discriminator same",
        "Click is declared as a subtype of Clash, but is none",
        "has the name of the discriminator",
        "All.task: Runnable is abstract");
  }
}
