package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DataContractSettings.EmitTypeInformation;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Type hints, and what is read where Object is declared. */
class DataContractJsonTypesTest {
  @DataContract(name = "Animal", namespace = "urn:zoo")
  @KnownType(Dog.class)
  static class Animal {
    @DataMember Animal friend;
    @DataMember String name;
  }

  @DataContract(name = "Dog", namespace = "http://schemas.datacontract.org/2004/07/Zoo")
  static class Dog extends Animal {
    @DataMember int tricks;
  }

  private static final DataContractJsonSerializer<Animal> ANIMALS =
      new DataContractJsonSerializer<>(Animal.class);

  private static Animal read(String json) {
    return ANIMALS.fromJson(json.replace('\'', '"'));
  }

  private static String write(EmitTypeInformation when, Animal animal) {
    return new DataContractJsonSerializer<>(
            Animal.class, DataContractSettings.builder().emitTypeInformation(when).build())
        .toJson(animal);
  }

  @Test
  void settingDecidesWhichObjectsHaveAHint() {
    var animal = new Animal();
    animal.friend = new Dog();
    assertThat(write(EmitTypeInformation.AS_NEEDED, animal))
        .startsWith("{\"Friend\":{\"__type\":\"Dog:#Zoo\",");
    assertThat(write(EmitTypeInformation.ALWAYS, animal))
        .startsWith("{\"__type\":\"Animal:urn:zoo\",\"Friend\":{\"__type\":\"Dog:#Zoo\",");
    assertThat(write(EmitTypeInformation.NEVER, animal))
        .doesNotContain("__type")
        .contains("Tricks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'__type':'Dog:#Zoo','Friend':{'Name':'f'},'Tricks':2}",
        "{'Friend':{'Name':'f','__type':'Animal:urn:zoo'},'__type':'Dog:#Zoo','Tricks':2}",
        "{'Tricks':2,'Friend':{'Name':'f'},'__type':'Dog:http://schemas.datacontract.org/2004/07/Zoo'}"
      })
  void hintIsReadInAnyPosition(String json) {
    Animal animal = read(json);
    assertThat(animal)
        .isInstanceOfSatisfying(Dog.class, dog -> assertThat(dog.tricks).isEqualTo(2));
    assertThat(animal.friend).isExactlyInstanceOf(Animal.class);
    assertThat(animal.friend.name).isEqualTo("f");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'__type':'Cat:#Zoo'} | @KnownType",
        "{'Name':'n','__type':'Process:#System.Diagnostics'} | not a known type",
        "{'__type':5} | a string as __type",
        "{'__type':'Dog:#Zoo','__type':'Dog:#Zoo'} | twice"
      })
  void badHintNamesItsCause(String json, String cause) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(cause);
  }

  static class Cat extends Animal {}

  @Test
  void undeclaredSubtypeSaysHowToDeclareIt() {
    assertThatThrownBy(() -> ANIMALS.toJson(new Cat()))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("@KnownType(Cat.class) to Animal");
  }

  sealed interface Figure {}

  @DataContract(name = "Circle", namespace = "#odd")
  record Circle(int radius) implements Figure {}

  @Test
  void interfaceNeedsAHint() {
    var figures = new DataContractJsonSerializer<>(Figure.class);
    assertThat(figures.toJson(new Circle(1)))
        .isEqualTo("{\"__type\":\"Circle:\\\\#odd\",\"Radius\":1}");
    assertThat(figures.fromJson(figures.toJson(new Circle(1)))).isEqualTo(new Circle(1));
    assertThatThrownBy(() -> figures.fromJson("{\"Radius\":1}"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("__type");
  }

  private static final DataContractJsonSerializer<Object> ANY =
      new DataContractJsonSerializer<>(
          Object.class,
          DataContractSettings.builder()
              .knownTypes(new TypeToken<List<Circle>>() {}, new TypeToken<Map<String, Long>>() {})
              .build());

  @Test
  void untypedNumberIsTheFirstTypeThatHoldsIt() {
    assertThat(ANY.fromJson("[1,4294967296,1.50,1E+3,1E+300,-INF]"))
        .isEqualTo(
            List.of(
                1,
                4294967296L,
                new BigDecimal("1.50"),
                new BigDecimal("1000"),
                1e300,
                Double.NEGATIVE_INFINITY));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1,'a',null,[true],1.50,1E+300,18446744073709551615]",
        "{'a':{'b':[1]},'c':{}}",
        "[{'__type':'Circle:\\\\#odd','Radius':1},5]",
        "[{'__type':'KeyValuePairOfstringlong:#System.Collections.Generic','key':'k','value':1}]"
      })
  void whatIsReadWithNoTypeCanBeWrittenAgain(String quoted) {
    String json = quoted.replace('\'', '"');
    assertThat(ANY.toJson(ANY.fromJson(json))).isEqualTo(json);
  }

  @Test
  void itemsOfAKnownCollectionAreKnown() {
    var circles = new ArrayList<>(List.of(new Circle(1)));
    assertThat(ANY.fromJson(ANY.toJson(circles))).isEqualTo(circles);
  }

  @KnownType(method = "known")
  static final class Bag implements CustomSerializable {
    final SerializationInfo values;

    Bag(SerializationInfo values) {
      this.values = values;
    }

    static List<TypeToken<?>> known() {
      return List.of(
          new TypeToken<List<List<Long>>>() {},
          new TypeToken<Map<String, List<UUID>>>() {},
          TypeToken.of(Month.class));
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      values.names().forEach(name -> info.addValue(name, values.getValue(name, Object.class)));
    }
  }

  @Test
  void customSerializableGetsEachValueAsTheTypeItAsksFor() {
    Map<String, List<UUID>> ids = Map.of("k", List.of(new UUID(1, 2)));
    var given = new SerializationInfo();
    given.addValue("when", Instant.EPOCH);
    given.addValue("bytes", new byte[] {-1});
    given.addValue("real", Double.POSITIVE_INFINITY);
    given.addValue("month", Month.MAY);
    given.addValue("rows", List.of(List.of(1L)));
    given.addValue("ids", ids);
    var bags = new DataContractJsonSerializer<>(Bag.class);
    SerializationInfo info = bags.fromJson(bags.toJson(new Bag(given))).values;
    assertThat(info.getValue("when", Instant.class)).isEqualTo(Instant.EPOCH);
    assertThat(info.getValue("bytes", byte[].class)).containsExactly(-1);
    assertThat(info.getValue("real", float.class)).isInfinite();
    assertThat(info.getValue("month", Month.class)).isEqualTo(Month.MAY);
    assertThat(info.getValue("rows", new TypeToken<List<List<Long>>>() {}))
        .isEqualTo(List.of(List.of(1L)));
    assertThat(info.getValue("ids", new TypeToken<Map<String, List<UUID>>>() {})).isEqualTo(ids);
    assertThatThrownBy(() -> info.getValue("rows", String.class))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("'rows'");
  }
}
