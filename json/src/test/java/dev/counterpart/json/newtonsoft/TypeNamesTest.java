package dev.counterpart.json.newtonsoft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonOptions.TypeNameHandling;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TypeNamesTest {
  private static final JsonOptions AUTO =
      JsonOptions.NEWTONSOFT.toBuilder()
          .typeNameHandling(TypeNameHandling.AUTO)
          .typeName(Animal.class, "Zoo.Animal, Zoo")
          .typeName(Dog.class, "Zoo.Dog, Zoo")
          .build();
  private static final String LIST_OF = "System.Collections.Generic.List`1[[";
  private static final TypeToken<List<Animal>> ANIMALS = new TypeToken<>() {};
  private static boolean strangerWasLoaded;

  static class Animal {
    public String name;
  }

  static class Dog extends Animal {
    public boolean barks;
  }

  static class Stranger extends Animal {
    static {
      strangerWasLoaded = true;
    }
  }

  record Envelope(Object body) {}

  @JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  @Test
  void anUndeclaredNameLoadsNothingAndSaysHowToDeclareIt() {
    for (String name :
        List.of(
            Stranger.class.getName(),
            Stranger.class.getName().replace('$', '+') + ", Zoo",
            "System.Diagnostics.Process, System",
            LIST_OF + "Zoo.Cat, Zoo]], mscorlib")) {
      for (TypeToken<?> type :
          List.of(TypeToken.of(Animal.class), TypeToken.of(Object.class), ANIMALS)) {
        assertThatThrownBy(
                () ->
                    Serializer.fromJson(json("{'$type':'" + name + "','$values':[]}"), type, AUTO))
            .isInstanceOf(SerializationException.class)
            .hasMessageContainingAll("@KnownType", "typeName");
      }
    }
    assertThat(strangerWasLoaded).isFalse();
  }

  @Test
  void aDeclaredTypeMustAlsoFitItsPlace() {
    assertThatThrownBy(
            () -> Serializer.fromJson(json("{'$type':'Zoo.Animal, Zoo'}"), Dog.class, AUTO))
        .hasMessageContaining("can stand for Dog");
  }

  @Test
  void aMalformedNameIsAnError() {
    for (String name : List.of("", "Zoo.Dog[[", "Zoo.Dog]", "A[".repeat(100))) {
      assertThatThrownBy(
              () -> Serializer.fromJson(json("{'$type':'" + name + "'}"), Animal.class, AUTO))
          .isInstanceOf(SerializationException.class)
          .hasMessageContaining("the name of a .NET type");
    }
  }

  @Test
  void theTypeNameTakesThePlaceOfAnotherDiscriminator() {
    JsonOptions options =
        AUTO.toBuilder().typeName(Circle.class, "Art.Circle").assemblyName("Art.Core").build();
    String written = Serializer.toJson(new Circle(2), Shape.class, options);
    assertThat(written).isEqualTo(json("{'$type':'Art.Circle, Art.Core','Radius':2}"));
    assertThat(Serializer.fromJson(written, Shape.class, options)).isEqualTo(new Circle(2));
  }

  @Test
  void anAbstractTypeWithNoNameSaysWhichOptionReadsOne() {
    assertThatThrownBy(
            () ->
                Serializer.fromJson(
                    json("{'$type':'Art.Circle, Art','Radius':2}"),
                    Shape.class,
                    JsonOptions.NEWTONSOFT))
        .hasMessageContaining("typeNameHandling");
  }

  @Test
  void theItemsOfAListOfASubtypeAreReadAsThatSubtype() {
    String dogs =
        json("{'$type':'" + LIST_OF + "Zoo.Dog, Zoo]], mscorlib','$values':[{'Barks':true}]}");
    assertThat(Serializer.fromJson(dogs, ANIMALS, AUTO)).singleElement().isInstanceOf(Dog.class);
    assertThat((List<?>) Serializer.fromJson(dogs, Object.class, AUTO))
        .singleElement()
        .isInstanceOf(Dog.class);
  }

  @Test
  void arraysUnderObjectKeepTheirItemType() {
    for (Object array :
        List.of(
            new int[] {1},
            new String[] {"a", null},
            new Dog[] {new Dog()},
            new byte[] {1},
            new UUID[] {new UUID(1, 2)})) {
      Object read =
          Serializer.fromJson(Serializer.toJson(new Envelope(array), AUTO), Envelope.class, AUTO)
              .body();
      assertThat(read).hasSameClassAs(array).usingRecursiveComparison().isEqualTo(array);
    }
  }

  @Test
  void untypedJsonIsWrittenBackWithTheNamesThatItHad() {
    String document =
        json(
            "{'Body':{'Plain':[1,{'A':2}],'Named':{'$type':'"
                + LIST_OF
                + LIST_OF
                + "System.Int64, mscorlib]], mscorlib]], mscorlib','$values':[[1]]}}}");
    Envelope read = Serializer.fromJson(document, Envelope.class, AUTO);
    assertThat(read.body())
        .isEqualTo(Map.of("Plain", List.of(1, Map.of("A", 2)), "Named", List.of(List.of(1L))));
    assertThat(Serializer.toJson(read, AUTO)).isEqualTo(document);
    assertThat(Serializer.toJson(read))
        .isEqualTo(json("{'body':{'Plain':[1,{'A':2}],'Named':[[1]]}}"));
  }

  @Test
  void withNoTypeNamesAnObjectsNameIsIgnoredOrKeptAsData() {
    String dog = json("{'$type':'Zoo.Dog, Zoo','Name':'Rex'}");
    assertThat(Serializer.fromJson(dog, Animal.class, JsonOptions.NEWTONSOFT).name)
        .isEqualTo("Rex");
    assertThat(
            Serializer.toJson(
                Serializer.fromJson(dog, Object.class, JsonOptions.NEWTONSOFT),
                JsonOptions.NEWTONSOFT))
        .isEqualTo(dog);
  }

  @Test
  void keysThatOnlyLookLikeMetadataAreData() {
    String schema = json("{'$id':'urn:a','items':{'$ref':'#/defs/b'},'kind':{'$type':'plain'}}");
    assertThat(
            Serializer.toJson(
                Serializer.fromJson(schema, Object.class, JsonOptions.NEWTONSOFT),
                JsonOptions.NEWTONSOFT))
        .isEqualTo(schema);
  }

  @Test
  void aWrappedRootListIsStreamed() {
    String list =
        json(
            "{'$id':'1','$type':'"
                + LIST_OF
                + "System.Int32, mscorlib]], mscorlib','$values':[1,2]}");
    assertThat(new JsonSerializer<>(Integer.class, AUTO).fromJsonStream(new StringReader(list)))
        .containsExactly(1, 2);
  }

  @Test
  void otherPresetsNameThisOneForAWrapper() {
    String list =
        json("{'$type':'" + LIST_OF + "System.Int32, mscorlib]], mscorlib','$values':[1]}");
    for (JsonOptions options :
        List.of(
            JsonOptions.WEB,
            JsonOptions.JACKSON,
            JsonOptions.builder().preserveReferences(true).build())) {
      for (TypeToken<?> type :
          List.of(
              ANIMALS,
              TypeToken.of(int[].class),
              TypeToken.of(byte[].class),
              new TypeToken<Map<String, Integer>>() {})) {
        assertThatThrownBy(() -> Serializer.fromJson(list, type, options), "%s", type)
            .isInstanceOf(SerializationException.class)
            .hasMessageContaining("JsonOptions.NEWTONSOFT");
      }
      assertThatThrownBy(() -> options.toBuilder().typeNameHandling(TypeNameHandling.AUTO).build())
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("NEWTONSOFT");
    }
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
