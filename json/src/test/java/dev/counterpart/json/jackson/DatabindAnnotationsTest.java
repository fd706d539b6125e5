package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertAlike;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.mapper;
import static dev.counterpart.json.jackson.Databind.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

@Tag("newest-libraries")
class DatabindAnnotationsTest {
  interface Shape {
    int getSize();
  }

  static class Square implements Shape {
    public int size = 2;
    public int colour = 5;

    @Override
    public int getSize() {
      return size;
    }
  }

  @JsonDeserialize(using = ValueDeserializer.None.class)
  static class Restated {
    @JsonDeserialize(as = Square.class)
    public Shape one = new Square();

    @JsonDeserialize(contentAs = Square.class)
    public List<Shape> many = new ArrayList<>(List.of(new Square()));

    @JsonSerialize(as = Shape.class)
    public Square narrowed = new Square();
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class Snake {
    public int theURLValue = 1;
    public int line2Text = 2;
  }

  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  static class Kebab {
    public int theURLValue = 1;
    public int line2Text = 2;
  }

  static class Address {
    public String town = "Oslo";
    public int zip = 7;
  }

  static class Person {
    public String name = "Ada";

    @JsonUnwrapped(prefix = "home_")
    public Address home = new Address();

    @JsonUnwrapped public Address work = new Address();
  }

  static class Raw {
    @JsonRawValue public String json = "{\"a\":[1.50,true]}";
  }

  @JsonAutoDetect(fieldVisibility = Visibility.ANY, getterVisibility = Visibility.NONE)
  static class ByFields {
    private int hidden = 3;

    public int getComputed() {
      return hidden * 2;
    }
  }

  public static class Outer {
    public Inner inner;

    @SuppressWarnings("ClassCanBeStatic") // It is the case under test.
    public class Inner {
      public int size = 4;
    }
  }

  static class Custom {
    @JsonSerialize(using = ToStringSerializer.class)
    public Duration span = Duration.ZERO;
  }

  static class Blanks {
    public Integer number = 1;
    public Date date;
    public UUID id;
    public Instant time;
  }

  @Test
  void restatedTypesAndNoOpsAreHonoured() {
    assertAlike(new Restated());
  }

  @Test
  void namingStrategiesHaveDatabindsSpelling() {
    assertRoundTrip(new Snake());
    assertRoundTrip(new Kebab());
  }

  @Test
  void unwrappedMembersAreInTheirHolder() {
    var person = new Person();
    person.home.town = "Rome";
    person.work.zip = 8;
    assertRoundTrip(person);
  }

  @Test
  void aRawValueIsWrittenAsItIsAndReadBack() {
    assertThat(
            read(assertWritesAlike(new Raw(), Raw.class).replace("true", "null"), Raw.class).json)
        .isEqualTo("{\"a\":[1.50,null]}");
  }

  @Test
  void autoDetectChoosesTheMembers() {
    var value = new ByFields();
    value.hidden = 9;
    assertRoundTrip(value);
  }

  @Test
  void anInnerClassIsBuiltWithItsOuterObject() {
    assertThat(read("{'inner':{'size':6}}", Outer.class).inner.size)
        .isEqualTo(mapper().readValue("{\"inner\":{\"size\":6}}", Outer.class).inner.size);
  }

  @Test
  void aCustomSerializerBlocksOnlyWritingUntilASurrogateAnswersIt() {
    assertThat(read("{'span':'PT1S'}", Custom.class).span).hasSeconds(1);
    assertThatThrownBy(() -> Serializer.toJson(new Custom(), JsonOptions.JACKSON))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("needs databind to run");
    JsonOptions answered =
        JsonOptions.JACKSON.toBuilder()
            .surrogate(
                Surrogate.of(Duration.class, String.class, Duration::toString, Duration::parse))
            .build();
    assertThat(Serializer.toJson(new Custom(), answered))
        .isEqualTo(mapper().writeValueAsString(new Custom()));
  }

  @Test
  void emptyStringsAndQuotedMillisecondsAreReadAsDatabindReadsThem() {
    assertThat(assertReadsAlike("{'number':'','date':'','id':'','time':''}", Blanks.class).number)
        .isNull();
    assertThat(assertReadsAlike("{'date':'1709168523000'}", Blanks.class).date)
        .isEqualTo(Instant.ofEpochMilli(1709168523000L));
  }
}
