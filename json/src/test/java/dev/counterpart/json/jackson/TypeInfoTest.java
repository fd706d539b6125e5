package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertUnreadable;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.json;
import static dev.counterpart.json.jackson.Databind.mapper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TypeInfoTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({
    @JsonSubTypes.Type(
        value = Circle.class,
        names = {"circle", "round"}),
    @JsonSubTypes.Type(Polygon.class),
    @JsonSubTypes.Type(Dot.class)
  })
  interface Shape {}

  record Circle(int radius, Duration age) implements Shape {}

  @JsonSubTypes(@JsonSubTypes.Type(Square.class))
  interface Polygon extends Shape {}

  @JsonTypeName("square")
  record Square(int side) implements Polygon {}

  record Dot() implements Shape {}

  record Drawing(List<Shape> shapes, Polygon frame, Square corner, Map<String, Shape> named) {}

  @Test
  void aPropertyNamesTheSubtypeWhereverItIsDeclared() {
    var drawing =
        new Drawing(
            List.of(new Circle(1, Duration.ZERO), new Dot()),
            new Square(2),
            new Square(3),
            Map.of("a", new Square(4)));
    assertRoundTrip(drawing);
    assertRoundTrip(new Square(1));
    assertDotNetForm(
        new Circle(1, Duration.ZERO),
        Shape.class,
        "{'@type':'circle','radius':1,'age':'00:00:00'}");
  }

  @Test
  void theNameMayComeLateAndHaveAlternatives() {
    assertReadsAlike("{'radius':1,'x':{'@type':'square'},'@type':'round'}", Shape.class);
    assertThat(Serializer.fromJson(json("{'side':1,'@type':'square'}"), Shape.class))
        .isEqualTo(new Square(1));
  }

  @Test
  void aMissingOrUnknownNameIsAnErrorWithJacksonsRemedy() {
    assertUnreadable("{'side':1}", Shape.class, "the discriminator \"@type\"");
    assertUnreadable("{'side':1}", Square.class, "the discriminator \"@type\"");
    assertUnreadable("{'@type':'circle'}", Polygon.class, "\"circle\"");
    assertUnreadable("{'@type':'java.io.File'}", Shape.class, "@JsonSubTypes", "defaultImpl");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = As.WRAPPER_OBJECT)
  sealed interface InObject {}

  record Wrapped(int x) implements InObject {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY)
  @JsonSubTypes(@JsonSubTypes.Type(value = Paired.class, name = "p"))
  static class InArray {
    public int x = 1;
  }

  static class Paired extends InArray {
    public int a = 2;
  }

  @Test
  void aWrapperHoldsTheName() {
    assertRoundTrip(new Wrapped(1), InObject.class);
    assertRoundTrip(new Paired(), InArray.class);
    assertRoundTrip(new InArray());
    assertDotNetForm(new Wrapped(1), InObject.class, "{'Wrapped':{'x':1}}");
    assertDotNetForm(new Paired(), InArray.class, "['p',{'a':2,'x':1}]");
    assertUnreadable("{'Wrapped':{'x':1},'more':1}", InObject.class, "nothing after");
    assertUnreadable("['p']", InArray.class, "the end of the array");
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "kind",
      visible = true,
      defaultImpl = Other.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Click.class, name = "click"))
  interface Event {}

  record Click(int x, String kind) implements Event {}

  record Other(String kind) implements Event {}

  @Test
  void anExistingPropertyIsWrittenOnceAndVisible() {
    assertRoundTrip(new Click(1, "click"), Event.class);
    assertDotNetForm(new Click(1, "click"), Event.class, "{'x':1,'kind':'click'}");
  }

  @Test
  void theDefaultImplTakesUnknownMissingAndNullNames() {
    assertRoundTrip(new Other("scroll"), Event.class);
    assertThat(assertReadsAlike("{'x':1}", Event.class)).isEqualTo(new Other(null));
    assertThat(assertReadsAlike("{'kind':null}", Event.class)).isEqualTo(new Other(null));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXISTING_PROPERTY, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Hidden.class, name = "h"))
  interface Invisible {}

  record Hidden(String kind, int x) implements Invisible {}

  @Test
  void aNameThatIsNotVisibleReachesNoMember() {
    String document = assertWritesAlike(new Hidden("h", 1), Invisible.class);
    assertThat(assertReadsAlike(document, Invisible.class)).isEqualTo(new Hidden(null, 1));
  }

  /** As OpenAPI's generator declares it. */
  @JsonIgnoreProperties(value = "petType", allowSetters = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "petType", visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "Cat"))
  static class Pet {
    public String petType;
  }

  static class Cat extends Pet {
    public int lives = 9;
  }

  @Test
  void aVisibleNameSetsAMemberThatIsNotWritten() {
    Pet cat = assertReadsAlike(assertWritesAlike(new Cat(), Pet.class), Pet.class);
    assertThat(cat.petType).isEqualTo("Cat");
    assertDotNetForm(cat, Pet.class, "{'petType':'Cat','lives':9}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, defaultImpl = Plain.class)
  interface Named {}

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      defaultImpl = Quiet.class,
      writeTypeIdForDefaultImpl = OptBoolean.FALSE)
  interface Unnamed {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, requireTypeIdForSubtypes = OptBoolean.FALSE)
  interface Lenient {}

  record Plain(int x) implements Named {}

  record Quiet(int x) implements Unnamed {}

  record Leaf(int x) implements Lenient {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  record Bare(int x) implements Named {}

  @Test
  void theAnnotationSaysWhenANameIsLeftOut() {
    assertRoundTrip(new Plain(1), Named.class);
    assertRoundTrip(new Quiet(1), Unnamed.class);
    assertRoundTrip(new Bare(1));
    assertReadsAlike("{'x':1}", Leaf.class);
  }

  @Test
  void theOptionsRegisterSubtypes() {
    JsonOptions options =
        JsonOptions.JACKSON.toBuilder().derivedType(Lenient.class, Leaf.class, "leaf").build();
    assertThat(Serializer.toJson(new Leaf(1), Lenient.class, options))
        .isEqualTo(json("{'@type':'leaf','x':1}"));
    assertRefused(Lenient.class, "no subtypes", "derivedType");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", visible = true)
  record Twice(String type) {}

  @Test
  void aMemberThatWouldRepeatTheNameIsRefusedAsInDatabind() {
    assertRefused(Twice.class, "EXISTING_PROPERTY");
    var databind = mapper();
    assertThatThrownBy(() -> databind.writeValueAsString(new Twice("t")))
        .hasMessageContaining("EXISTING_PROPERTY");
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "kind",
      visible = true,
      defaultImpl = Unknown.class)
  interface Message {}

  static class Unknown implements Message {
    @JsonAnyGetter @JsonAnySetter Map<String, Object> all = new LinkedHashMap<>();
  }

  @Test
  void anAnySetterSeesAVisibleNameSoThatAnUnknownSubtypePassesThrough() {
    Message message = assertReadsAlike("{'kind':'new','x':1}", Message.class);
    assertRoundTrip(message, Message.class);
    assertDotNetForm(message, Message.class, "{'kind':'new','x':1}");
  }
}
