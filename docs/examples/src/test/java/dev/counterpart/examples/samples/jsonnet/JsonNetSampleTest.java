package dev.counterpart.examples.samples.jsonnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.examples.samples.jsonnet.Models.Access;
import dev.counterpart.examples.samples.jsonnet.Models.Stage;
import dev.counterpart.json.JsonNamingPolicy;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonOptions.IgnoreCondition;
import dev.counterpart.json.JsonOptions.TypeNameHandling;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.JsonStringEnumConverter;
import dev.counterpart.json.Serializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every line of JsonNet.cs. */
class JsonNetSampleTest {
  private static final JsonOptions DEFAULTS = JsonOptions.NEWTONSOFT;
  private static final Instant UTC = Instant.parse("2024-02-29T01:02:03.5Z");
  private static final List<Object> TIMES =
      List.of(
          UTC,
          LocalDateTime.parse("2024-02-29T01:02:03.5"),
          OffsetDateTime.parse("2024-02-29T01:02:03+05:30"),
          LocalDateTime.parse("0001-01-01T00:00"));

  @TestFactory
  Stream<DynamicTest> values() throws IOException {
    var net =
        new Recording(
            "JsonNet",
            "numbers|floats.*|times|.*dates.*|date pattern|escaping.*|keys|.*enums|read Stage.*");
    write(
        net,
        "numbers",
        List.of(
            1.0,
            1e15,
            1e21,
            -0.0,
            1f,
            BigDecimal.ONE,
            new BigDecimal("1.50"),
            Double.NaN,
            Float.NEGATIVE_INFINITY,
            BigInteger.TEN.pow(30)),
        DEFAULTS);
    net.check(
        "floats as symbols",
        theirs ->
            assertThat(readAndWrite(theirs, double[].class, DEFAULTS))
                .isEqualTo("[\"NaN\",\"Infinity\"]"));
    write(net, "times", TIMES, DEFAULTS);
    write(net, "Microsoft dates", TIMES, options().writeMicrosoftDates(true).build());
    write(
        net,
        "dates as UTC",
        TIMES,
        options()
            .surrogate(
                Surrogate.of(
                    LocalDateTime.class,
                    Instant.class,
                    time -> time.toInstant(ZoneOffset.UTC),
                    time -> LocalDateTime.ofInstant(time, ZoneOffset.UTC)))
            .build());
    net.same(
        "date pattern",
        () ->
            Serializer.toJson(
                new Patterned(List.of(UTC, UTC, UTC, Instant.parse("0001-01-01T00:00:00Z"))),
                DEFAULTS));

    String text = "<a href='x'>\"é/😀&+\u2028\u0085\u001f";
    write(net, "escaping Default", text, DEFAULTS);
    for (String label : List.of("escaping EscapeNonAscii", "escaping EscapeHtml")) {
      net.check(
          label,
          theirs ->
              assertThat(Serializer.fromJson(theirs, String.class, DEFAULTS)).isEqualTo(text));
    }
    write(
        net,
        "keys",
        List.of(
            Map.of(true, 1),
            Map.of(1.0, 1),
            Map.of(Stage.IN_PROGRESS, 1),
            Map.of(UTC, 1),
            Map.of(EnumSet.of(Access.READ, Access.ADMIN), 1)),
        DEFAULTS);

    var enums =
        new Enums(
            Stage.NOT_STARTED,
            Stage.IN_PROGRESS,
            OpenEnum.ofUnknownNumber(9),
            EnumSet.noneOf(Access.class),
            EnumSet.of(Access.READ_WRITE, Access.ADMIN));
    net.same("enums", () -> valuesOf(enums, DEFAULTS));
    net.same(
        "string enums",
        () -> valuesOf(enums, options().converter(new JsonStringEnumConverter()).build()));
    net.same(
        "camel-case enums",
        () ->
            valuesOf(
                enums,
                options()
                    .converter(new JsonStringEnumConverter(JsonNamingPolicy.CAMEL_CASE))
                    .build()));
    read(net, Stage[].class, "[\"in-progress\",\"inprogress\",1,\"1\"]");
    return net.tests();
  }

  record Patterned(@JsonValue @JsonFormat(pattern = "yyyy-MM-dd HH:mm") List<Instant> times) {}

  record Enums(
      Stage first,
      Stage second,
      OpenEnum<Stage> undefined,
      EnumSet<Access> none,
      EnumSet<Access> all) {}

  @TestFactory
  Stream<DynamicTest> members() throws IOException {
    var net =
        new Recording(
            "JsonNet",
            "members|runtime type|attributes|opt in|read (?!Stage|ICollection|.*\\$type).*|.*Case.*|.* omitted|indented");
    write(net, "members", new Models.Mixed(), DEFAULTS);
    read(
        net, Models.Mixed.class, "{\"PrivateSetter\":1,\"Hidden\":2,\"GetterOnly\":9,\"field\":4}");
    net.same("runtime type", () -> Serializer.toJson(new Dog(), Animal.class, DEFAULTS));
    write(net, "attributes", new Models.Marked(), naming(TypeNameHandling.AUTO));
    write(
        net,
        "opt in",
        new Models.OptIn(),
        options().propertyNamingPolicy(JsonNamingPolicy.SNAKE_CASE_LOWER).build());
    read(net, Models.Needed.class, "{\"Id\":\"a\",\"Note\":null}");
    refuse(net, Models.Needed.class, "{\"Id\":null,\"Note\":null}", DEFAULTS, "is required");
    refuse(net, Models.Needed.class, "{\"Id\":\"a\"}", DEFAULTS, "Note");
    read(net, Models.Built.class, "{\"Town\":\"t\",\"NAME\":\"a\"}");
    read(net, Models.Chosen.class, "{\"Size\":2}");
    String filled = "{\"Preset\":[2],\"GetterOnly\":[3]}";
    net.check(
        "read Filled " + filled,
        theirs -> {
          assertThat(readAndWrite(filled, Models.Filled.class, DEFAULTS)).isEqualTo(filled);
          assertThat(
                  readAndWrite(
                      filled,
                      Models.Filled.class,
                      options()
                          .preferredObjectCreationHandling(JsonObjectCreationHandling.Mode.POPULATE)
                          .build()))
              .isEqualTo(theirs);
        });
    read(net, Models.Open.class, "{\"b\":[1.10,{\"c\":null}],\"Id\":1,\"a\":\"x\"}");
    refuse(
        net,
        Animal.class,
        "{\"Age\":1}",
        options().unmappedMemberHandling(JsonUnmappedMemberHandling.Mode.DISALLOW).build(),
        "Age");

    var spelt = new Models.Spelt();
    write(
        net,
        "CamelCasePropertyNamesContractResolver",
        spelt,
        options()
            .propertyNamingPolicy(JsonNamingPolicy.CAMEL_CASE)
            .dictionaryKeyPolicy(JsonNamingPolicy.CAMEL_CASE)
            .overrideSpecifiedNames(true)
            .build());
    write(
        net,
        "CamelCaseNamingStrategy, as in ASP.NET Core",
        spelt,
        options().propertyNamingPolicy(JsonNamingPolicy.CAMEL_CASE).build());
    write(
        net,
        "SnakeCaseNamingStrategy",
        spelt,
        options().propertyNamingPolicy(JsonNamingPolicy.SNAKE_CASE_LOWER).build());
    write(
        net,
        "KebabCaseNamingStrategy",
        spelt,
        options().propertyNamingPolicy(JsonNamingPolicy.KEBAB_CASE_LOWER).build());
    write(
        net,
        "nulls omitted",
        new Models.Blank(),
        options().defaultIgnoreCondition(IgnoreCondition.WHEN_WRITING_NULL).build());
    write(
        net,
        "defaults omitted",
        new Models.Blank(),
        options().defaultIgnoreCondition(IgnoreCondition.WHEN_WRITING_DEFAULT).build());
    write(net, "indented", new Models.Blank(), options().writeIndented(true).build());
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> typeNames() throws IOException {
    var net = new Recording("JsonNet", "type names.*|full assembly names|read .*\\$type.*");
    var crate = new Crate<List<Integer>>();
    crate.content = List.of(1);
    List<Animal> pets = List.of(new Animal(), new Dog.Puppy(), crate);
    Map.of(
            "Auto",
            TypeNameHandling.AUTO,
            "Objects",
            TypeNameHandling.OBJECTS,
            "All",
            TypeNameHandling.ALL)
        .forEach(
            (label, handling) -> {
              var typed = new JsonSerializer<>(new TypeToken<List<Animal>>() {}, naming(handling));
              net.check(
                  "type names " + label,
                  theirs -> {
                    assertThat(typed.toJson(pets)).isEqualTo(inFramework(theirs));
                    assertThat(typed.toJson(typed.fromJson(theirs))).isEqualTo(inFramework(theirs));
                  });
              var untyped = new JsonSerializer<>(Object[].class, naming(handling));
              Object[] values = {
                1,
                UTC,
                Stage.IN_PROGRESS,
                new byte[] {1},
                new int[] {1},
                new ArrayList<String>(),
                Map.of("a", 1)
              };
              net.check(
                  "type names " + label + ", under object",
                  theirs -> {
                    // A Java collection does not know its type arguments, but one that was read
                    // keeps its name.
                    assertThat(untyped.toJson(values))
                        .isEqualTo(
                            inFramework(theirs)
                                .replaceAll("\\[System\\.(String|Int32), ", "[System.Object, "));
                    assertThat(inFramework(untyped.toJson(untyped.fromJson(theirs))))
                        .isEqualTo(inFramework(theirs));
                  });
            });
    JsonOptions auto = naming(TypeNameHandling.AUTO);
    write(net, "type names Auto, root of no declared type", new Dog(), auto);
    var numbers = new JsonSerializer<>(new TypeToken<List<Integer>>() {}, auto);
    net.check(
        "type names Auto, an array declared as IList",
        theirs -> assertThat(numbers.fromJson(theirs)).containsExactly(1));
    net.document("type names Auto, a list declared as IList", numbers, List.of(1));
    write(
        net,
        "full assembly names",
        new Dog(),
        naming(TypeNameHandling.OBJECTS).toBuilder()
            .typeName(
                Dog.class,
                "Samples.JsonNet.Dog, Twins, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null")
            .build());

    String late = "{\"Name\":\"a\",\"$type\":\"Samples.JsonNet.Dog, Twins\",\"Barks\":true}";
    net.check(
        "read Animal " + late,
        theirs ->
            assertThatThrownBy(() -> Serializer.fromJson(late, Animal.class, auto))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining("must come first"));
    net.same(
        "read Animal " + late + " again",
        () ->
            readAndWrite(
                late,
                Animal.class,
                auto.toBuilder().allowOutOfOrderMetadataProperties(true).build()));
    Map.of(
            "List`1[[System.Int32, mscorlib]], mscorlib",
            new TypeToken<List<Integer>>() {},
            "HashSet`1[[System.Int32, mscorlib]], System.Core",
            new TypeToken<Set<Integer>>() {})
        .forEach(
            (name, type) -> {
              String json =
                  "{\"$type\":\"System.Collections.Generic." + name + "\",\"$values\":[1]}";
              net.check(
                  "read ICollection`1 " + json,
                  theirs ->
                      assertThat(readAndWrite(theirs, type, naming(TypeNameHandling.ALL)))
                          .isEqualTo(json));
            });
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> references() throws IOException {
    var net = new Recording("JsonNet", "cycle.*|references.*");
    var loop = new Models.Node();
    loop.children = new ArrayList<>();
    loop.next = new Models.Node();
    loop.next.next = loop;
    loop.next.children = loop.children;
    net.refused("cycle", () -> Serializer.toJson(loop, DEFAULTS), "cycle");
    write(net, "cycle ignored", loop, options().ignoreCycles(true).build());
    net.document(
        "references Objects",
        new JsonSerializer<>(Models.Node.class, options().preserveReferences(true).build()),
        loop);
    net.check(
        "references All",
        theirs -> {
          Models.Node read = Serializer.fromJson(theirs, Models.Node.class, DEFAULTS);
          assertThat(read.next.next).isSameAs(read);
          assertThat(read.next.children).isSameAs(read.children);
        });
    return net.tests();
  }

  private static JsonOptions.Builder options() {
    return DEFAULTS.toBuilder();
  }

  private static JsonOptions naming(TypeNameHandling handling) {
    return options().typeNameHandling(handling).build();
  }

  private static String inFramework(String json) {
    return json.replace("System.Private.CoreLib", "mscorlib");
  }

  /** Returns a record's values as the array that the C# program has. */
  private static String valuesOf(Object value, JsonOptions options) {
    return Serializer.toJson(value, options)
        .replaceAll("\"\\w+\":", "")
        .replace('{', '[')
        .replace('}', ']');
  }

  private static void write(Recording net, String label, Object value, JsonOptions options) {
    net.same(label, () -> Serializer.toJson(value, options));
  }

  private static void read(Recording net, Class<?> type, String json) {
    net.same("read " + type.getSimpleName() + " " + json, () -> readAndWrite(json, type, DEFAULTS));
  }

  private static void refuse(
      Recording net, Class<?> type, String json, JsonOptions options, String reason) {
    net.refused(
        "read " + type.getSimpleName() + " " + json,
        () -> Serializer.fromJson(json, type, options),
        reason);
  }

  private static <T> String readAndWrite(String json, Class<T> type, JsonOptions options) {
    return readAndWrite(json, TypeToken.of(type), options);
  }

  private static <T> String readAndWrite(String json, TypeToken<T> type, JsonOptions options) {
    var serializer = new JsonSerializer<>(type, options);
    return serializer.toJson(serializer.fromJson(json));
  }
}
