package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.json;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static dev.counterpart.json.Serializer.toJson;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.TextJsonSampleTypes.Access;
import dev.counterpart.json.TextJsonSampleTypes.Built;
import dev.counterpart.json.TextJsonSampleTypes.Circle;
import dev.counterpart.json.TextJsonSampleTypes.Filled;
import dev.counterpart.json.TextJsonSampleTypes.Needy;
import dev.counterpart.json.TextJsonSampleTypes.Node;
import dev.counterpart.json.TextJsonSampleTypes.Open;
import dev.counterpart.json.TextJsonSampleTypes.Order;
import dev.counterpart.json.TextJsonSampleTypes.Ordered;
import dev.counterpart.json.TextJsonSampleTypes.Pet;
import dev.counterpart.json.TextJsonSampleTypes.Plain;
import dev.counterpart.json.TextJsonSampleTypes.Point;
import dev.counterpart.json.TextJsonSampleTypes.Puppy;
import dev.counterpart.json.TextJsonSampleTypes.Quoted;
import dev.counterpart.json.TextJsonSampleTypes.Richer;
import dev.counterpart.json.TextJsonSampleTypes.Ring;
import dev.counterpart.json.TextJsonSampleTypes.Shape;
import dev.counterpart.json.TextJsonSampleTypes.Square;
import dev.counterpart.json.TextJsonSampleTypes.Stage;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each line that TextJson.cs printed under .NET, by its label. */
class TextJsonSampleTest {
  private static final TypeToken<List<EnumSet<Access>>> FLAGS = new TypeToken<>() {};

  private RecordedSample sample;

  @TestFactory
  Stream<DynamicTest> everyLineIsMatchedOrADeclaredDifference() throws IOException {
    sample = new RecordedSample("TextJson.txt");
    options();
    namingPolicies();
    textAndNumbers();
    members();
    enums();
    subtypes();
    cycles();
    return sample.tests();
  }

  private void options() {
    sample.same("general", () -> toJson(new Order(), JsonOptions.GENERAL));
    sample.same(
        "general is case-sensitive",
        () -> read("{'x':1,'Y':2}", Point.class, JsonOptions.GENERAL.toBuilder()));
    sample.refused(
        "general, quoted number",
        () -> read("'1'", int.class, JsonOptions.GENERAL.toBuilder()),
        "ALLOW_READING_FROM_STRING");
    order("indented", web().writeIndented(true));
    order(
        "omit nulls", web().defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_NULL));
    order(
        "omit defaults",
        web().defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_DEFAULT));
    order("omit read-only", web().ignoreReadOnlyProperties(true));
    order("key policy", web().dictionaryKeyPolicy(JsonNamingPolicy.CAMEL_CASE));
    sample.refused(
        "unmapped members disallowed",
        () ->
            read(
                "{'z':1}",
                Point.class,
                web().unmappedMemberHandling(JsonUnmappedMemberHandling.Mode.DISALLOW)),
        "no member \"z\"");
    sample.same(
        "comments and trailing commas allowed",
        () ->
            read(
                "{/*a*/'x':1, // b\n'y':2,}",
                Point.class,
                web().allowComments(true).allowTrailingCommas(true)));
  }

  private void order(String label, JsonOptions.Builder options) {
    sample.same(label, () -> toJson(new Order(), options.build()));
  }

  private void namingPolicies() {
    String prefix = "camel, snake, SNAKE, kebab of ";
    List<JsonNamingPolicy> policies =
        List.of(
            JsonNamingPolicy.CAMEL_CASE,
            JsonNamingPolicy.SNAKE_CASE_LOWER,
            JsonNamingPolicy.SNAKE_CASE_UPPER,
            JsonNamingPolicy.KEBAB_CASE_LOWER);
    for (String label : sample.labels()) {
      if (label.startsWith(prefix)) {
        String name = label.substring(prefix.length());
        sample.same(
            label,
            () ->
                policies.stream()
                    .map(policy -> policy.convertName(name))
                    .collect(Collectors.joining(" | ")));
      }
    }
  }

  @SuppressWarnings("FloatingPointLiteralPrecision") // The literals are the sample's own.
  private void textAndNumbers() {
    String latin =
        IntStream.range(0, 162).mapToObj(Character::toString).collect(Collectors.joining());
    String text = latin + "é日\u2028\ufeff\uffff\ud83d\ude00";
    sample.same("escaping of U+0000..U+00A1 é 日 U+2028 U+FEFF U+FFFF U+1F600", () -> toJson(text));
    sample.same(
        "relaxed escaping of the same", () -> toJson(text, web().relaxedEscaping(true).build()));
    sample.same(
        "dcjs escaping of U+0000..U+007E U+0085 é U+2028 U+FFFF U+1F600",
        () ->
            new DataContractJsonSerializer<>(String.class)
                .toJson(latin.substring(0, 127) + "\u0085é\u2028\uffff\ud83d\ude00"));
    sample.same("lone surrogate", () -> toJson("a\ud800b"));
    sample.same(
        "doubles",
        () ->
            toJson(
                new double[] {
                  -0.0,
                  1e14,
                  1e15,
                  1e16,
                  1e17,
                  (double) 123456789012345678L,
                  1e21,
                  0.001,
                  0.0001,
                  0.00001,
                  2e23,
                  Double.MIN_VALUE
                }));
    sample.same(
        "floats",
        () ->
            toJson(
                new float[] {
                  1e6f, 1e7f, 1e8f, 1e9f, 16777216f, 123456792f, 1e15f, 0.0001f, 0.00001f
                }));
    sample.same(
        "named floats",
        () ->
            toJson(
                new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1},
                web()
                    .numberHandling(JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS)
                    .build()));
    sample.same(
        "numbers as strings",
        () -> toJson(new Quoted(9007199254740993L, List.of(1.5, Double.NaN))));
  }

  private void members() {
    sample.same("property order", () -> toJson(new Ordered(0, 0, 0, 0)));
    sample.same(
        "extension data",
        () ->
            toJson(
                read(
                    "{'First':{'a':[1.10,null,1e2]},'id':3,'big':123456789012345678901234567890}",
                    Open.class)));
    sample.refused("required, absent", () -> read("{}", Needy.class), "name");
    sample.same("required, null", () -> toJson(read("{'name':null}", Needy.class)));
    sample.same("constructor", () -> toJson(read("{'later':2,'name':'n'}", Built.class)));
    String lists = "{'items':[2],'replaced':[2]}";
    sample.same("initializers", () -> toJson(read(lists, Filled.class)));
    sample.same(
        "populate",
        () ->
            toJson(
                read(
                    lists,
                    Filled.class,
                    web()
                        .preferredObjectCreationHandling(
                            JsonObjectCreationHandling.Mode.POPULATE))));
  }

  private void enums() {
    JsonOptions names = web().converter(new JsonStringEnumConverter()).build();
    JsonOptions snake =
        web().converter(new JsonStringEnumConverter(JsonNamingPolicy.SNAKE_CASE_LOWER)).build();
    // An EnumSet has no place for the bit 16, which no constant has.
    sample.differs(
        "flags 0 1 3 9 11 16",
        () -> {
          assertFails(() -> read("[0,1,3,9,11,16]", FLAGS), "$[5]", "16");
          return toJson(read("[0,1,3,9,11]", FLAGS), FLAGS, names);
        },
        "['None','Read','ReadWrite','Read, Admin','ReadWrite, Admin']");
    sample.same(
        "flags read",
        () ->
            toJson(Serializer.fromJson(json("['read, ADMIN','Write,Read',9,'9']"), FLAGS, names)));
    sample.same(
        "enum naming policy",
        () ->
            toJson(
                new Object[] {Stage.IN_PROGRESS, EnumSet.of(Access.READ_WRITE, Access.ADMIN)},
                snake));
    sample.same("enum keys", () -> toJson(Map.of(Stage.IN_PROGRESS, Stage.IN_PROGRESS)));
  }

  private void subtypes() {
    sample.same(
        "base, named, unnamed subtype",
        () -> toJson(new Shape[] {new Shape(), new Circle(), new Square()}));
    sample.refused("undeclared subtype", () -> toJson(new Ring(), Shape.class), "@JsonDerivedType");
    sample.same("nearest ancestor", () -> toJson(new Puppy(), Pet.class));
    sample.refused(
        "unknown discriminator", () -> read("{'$type':'star'}", Shape.class), "\"star\"");
    sample.same(
        "unknown discriminator ignored", () -> nameOf(read("{'$type':'cat','age':1}", Pet.class)));
    sample.same("no discriminator", () -> nameOf(read("{'id':1}", Shape.class)));
    String late = "{'id':1,'$type':'circle'}";
    sample.refused(
        "late discriminator", () -> read(late, Shape.class), "@AllowOutOfOrderMetadataProperties");
    sample.same(
        "late discriminator allowed",
        () -> nameOf(read(late, Shape.class, web().allowOutOfOrderMetadataProperties(true))));
    sample.same(
        "subtype of a plain base",
        () -> toJson(List.<Plain>of(new Richer()), new TypeToken<List<Plain>>() {}));
    sample.same("subtypes as object", () -> toJson(List.of(new Richer(), new Circle())));
  }

  private void cycles() {
    var loop = new Node();
    loop.name = "a";
    loop.next = loop;
    loop.children = List.of(loop, new Node());
    sample.refused("cycle", () -> toJson(loop), "preserveReferences");
    sample.same("cycle ignored", () -> toJson(loop, web().ignoreCycles(true).build()));
    sample.same("cycle preserved", () -> toJson(loop, web().preserveReferences(true).build()));
  }

  private static String nameOf(Object value) {
    return "Samples.TextJson." + value.getClass().getSimpleName();
  }
}
