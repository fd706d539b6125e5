package dev.counterpart.examples.samples.framework;

import static dev.counterpart.annotations.FrameworkType.Kind.DB_NULL;
import static dev.counterpart.annotations.FrameworkType.Kind.QUEUE;
import static dev.counterpart.annotations.FrameworkType.Kind.READ_ONLY_COLLECTION;
import static dev.counterpart.annotations.FrameworkType.Kind.READ_ONLY_DICTIONARY;
import static dev.counterpart.annotations.FrameworkType.Kind.RECTANGULAR_ARRAY;
import static dev.counterpart.annotations.FrameworkType.Kind.STACK;
import static dev.counterpart.annotations.FrameworkType.Kind.TUPLE;
import static dev.counterpart.annotations.FrameworkType.Kind.VALUE_TUPLE;
import static dev.counterpart.annotations.FrameworkType.Kind.VERSION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DotNetException;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.TypeToken;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.JsonStringEnumConverter;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The lines of Framework.cs about .NET's own types. */
class FrameworkTypesSampleTest {
  @FrameworkType(TUPLE)
  record Tuple<A, B>(A item1, B item2) {}

  @FrameworkType(VALUE_TUPLE)
  record ValueTuple<A, B>(A item1, B item2) {}

  @FrameworkType(DB_NULL)
  record DbNull() {}

  @RuntimeSerializable
  interface Stored {}

  @DataContract(
      name = "ArgumentException",
      namespace = "http://schemas.datacontract.org/2004/07/System")
  static final class ArgumentException extends DotNetException {
    private static final long serialVersionUID = 1;

    ArgumentException(String message, String parameter) {
      super("System.ArgumentException", message, null);
      setValue("HResult", 0x80070057);
      setValue("ParamName", parameter);
    }

    ArgumentException(SerializationInfo info) {
      super(info);
    }
  }

  @TestFactory
  Stream<DynamicTest> values() throws IOException {
    var net = new Recording("Framework", "(Version|Tuple|ValueTuple|KeyValuePair) .*");
    var version = new TypeToken<Box<@FrameworkType(VERSION) String>>() {};
    allButXmlSerializer(net, "Version", version, new Box<>("1.2.3"));
    net.keeps("Version xmlser", new XmlSerializer<>(version), new Box<>("1.2.3"));

    var tuple = new TypeToken<Box<Tuple<Integer, String>>>() {};
    allButXmlSerializer(net, "Tuple", tuple, new Box<>(new Tuple<>(1, "a")));
    net.keeps("Tuple xmlser", new XmlSerializer<>(tuple), new Box<>(new Tuple<>(1, "a")));

    var valueTuple = new TypeToken<Box<ValueTuple<Integer, String>>>() {};
    var pair = new Box<>(new ValueTuple<>(1, "a"));
    net.keeps("ValueTuple json", new JsonSerializer<>(valueTuple), pair);
    net.document("ValueTuple newtonsoft", jsonNet(valueTuple), pair);
    net.contracts("ValueTuple", valueTuple, pair);
    net.document("ValueTuple xmlser", new XmlSerializer<>(valueTuple), pair);

    var entry = new TypeToken<Box<Map.Entry<String, Integer>>>() {};
    allButXmlSerializer(net, "KeyValuePair", entry, new Box<>(Map.entry("a", 1)));
    var entries = new XmlSerializer<>(entry);
    net.differs(
        "KeyValuePair xmlser",
        () -> entries.fromXml(entries.toXml(new Box<>(Map.entry("a", 1)))).toString(),
        "Box[value=a=1]");
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> exceptions() throws IOException {
    var net = new Recording("Framework", "(Argument)?Exception .*");
    var outer = DotNetException.of(new IllegalStateException("outer", new Error("inner")));
    outer.setValue("HelpURL", "urn:help");
    net.contracts("Exception", DotNetException.class, outer);
    net.document("Exception newtonsoft", jsonNet(TypeToken.of(DotNetException.class)), outer);
    net.contracts(
        "ArgumentException", ArgumentException.class, new ArgumentException("too small", "count"));
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> collections() throws IOException {
    var net = new Recording("Framework", "(ReadOnly|Queue|Stack|rectangular).*");
    var list = new TypeToken<Box<@FrameworkType(READ_ONLY_COLLECTION) List<Integer>>>() {};
    allButXmlSerializer(net, "ReadOnlyCollection", list, new Box<>(List.of(1, 2)));
    net.keeps("ReadOnlyCollection xmlser", new XmlSerializer<>(list), new Box<>(List.of(1, 2)));

    var map = new TypeToken<Box<@FrameworkType(READ_ONLY_DICTIONARY) Map<String, Integer>>>() {};
    allButXmlSerializer(net, "ReadOnlyDictionary", map, new Box<>(Map.of("a", 1)));
    net.keeps("ReadOnlyDictionary xmlser", new XmlSerializer<>(map), new Box<>(Map.of("a", 1)));

    var stack = new TypeToken<Box<@FrameworkType(STACK) Deque<Integer>>>() {};
    Box<Deque<Integer>> pushed = new Box<>(new ArrayDeque<>(List.of(3, 2, 1)));
    allButXmlSerializer(net, "Stack with 3 on top", stack, pushed);
    net.keeps("Stack with 3 on top xmlser", new XmlSerializer<>(stack), pushed);

    var queue = new TypeToken<Box<@FrameworkType(QUEUE) Queue<Integer>>>() {};
    Box<Queue<Integer>> waiting = new Box<>(new ArrayDeque<>(List.of(2, 3, 4)));
    net.document("Queue of 2, 3, 4 json", new JsonSerializer<>(queue), waiting);
    net.document("Queue of 2, 3, 4 newtonsoft", jsonNet(queue), waiting);
    net.keeps("Queue of 2, 3, 4 xmlser", new XmlSerializer<>(queue), waiting);
    // .NET's ring buffer starts anywhere, and ours at its first place.
    net.check(
        "Queue of 2, 3, 4 dcs",
        theirs ->
            assertThat(new DataContractSerializer<>(queue).fromXml(theirs).value())
                .containsExactly(2, 3, 4));
    net.check(
        "Queue of 2, 3, 4 dcjs",
        theirs -> {
          var json = new DataContractJsonSerializer<>(queue);
          assertThat(json.toJson(json.fromJson(theirs)))
              .isEqualTo(
                  "{\"Value\":{\"_array\":[2,3,4],\"_head\":0,\"_size\":3,\"_tail\":0,\"_version\":0}}");
        });

    var grid = new TypeToken<Box<int @FrameworkType(RECTANGULAR_ARRAY) [][]>>() {};
    var cells = new Box<>(new int[][] {{1, 2}, {3, 4}});
    net.document("rectangular array newtonsoft", jsonNet(grid), cells);
    net.keeps("rectangular array json", new JsonSerializer<>(grid), cells);
    net.keeps("rectangular array dcs", new DataContractSerializer<>(grid), cells);
    net.keeps("rectangular array dcjs", new DataContractJsonSerializer<>(grid), cells);
    net.keeps("rectangular array xmlser", new XmlSerializer<>(grid), cells);
    return net.tests();
  }

  @TestFactory
  Stream<DynamicTest> absentAndUndefinedValues() throws IOException {
    var net = new Recording("Framework", "(DBNull|undefined) .*");
    var settings = DataContractSettings.builder().knownTypes(DbNull.class).build();
    net.document(
        "DBNull as a known type dcs",
        new DataContractSerializer<>(new TypeToken<Box<Object>>() {}, settings),
        new Box<>(new DbNull()));
    undefined(
        net,
        "undefined enum value",
        new TypeToken<Box<OpenEnum<Stage>>>() {},
        new Box<>(OpenEnum.ofUnknownNumber(0)));
    undefined(
        net,
        "undefined flag",
        new TypeToken<Box<OpenEnum<EnumSet<Access>>>>() {},
        new Box<>(OpenEnum.ofUnknownNumber(5)));
    return net.tests();
  }

  @Test
  void anUnknownEnumNameIsKeptInEveryFormatThatWritesNames() {
    var type = new TypeToken<Box<OpenEnum<Stage>>>() {};
    JsonOptions names = JsonOptions.builder().converter(new JsonStringEnumConverter()).build();
    for (ObjectSerializer<Box<OpenEnum<Stage>>> format :
        List.of(
            new JsonSerializer<>(type, names),
            new DataContractSerializer<>(type),
            new XmlSerializer<>(type))) {
      for (OpenEnum<Stage> value :
          List.of(OpenEnum.of(Stage.DONE), OpenEnum.<Stage>ofUnknownName("Archived"))) {
        assertThat(format.fromBytes(format.toBytes(new Box<>(value))).value()).isEqualTo(value);
      }
    }
  }

  @Test
  void aJavaExceptionIsWrittenWithItsMessageAndCause() {
    var type = new TypeToken<Box<Exception>>() {};
    for (ObjectSerializer<Box<Exception>> format :
        List.of(
            new JsonSerializer<>(type),
            jsonNet(type),
            new DataContractSerializer<>(type),
            new DataContractJsonSerializer<>(type),
            new BinaryFormatter<>(
                type, DataContractSettings.builder().mixIn(Box.class, Stored.class).build()))) {
      Exception read =
          format
              .fromBytes(format.toBytes(new Box<>(new IOException("outer", new Error("inner")))))
              .value();
      assertThat(read)
          .isInstanceOf(DotNetException.class)
          .hasMessage("outer")
          .hasRootCauseMessage("inner");
    }
  }

  @Test
  void aMisplacedAnnotationOrABadValueIsAnError() {
    assertThatThrownBy(
            () ->
                new DataContractSerializer<>(new TypeToken<Box<@FrameworkType(QUEUE) String>>() {}))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("does not fit String");
    var version =
        new DataContractSerializer<>(new TypeToken<Box<@FrameworkType(VERSION) String>>() {});
    assertThatThrownBy(() -> version.toXml(new Box<>("1.x")))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("such as 1.2.3");
    var stack =
        new DataContractJsonSerializer<>(new TypeToken<@FrameworkType(STACK) Deque<Integer>>() {});
    assertThatThrownBy(() -> stack.fromJson("{\"_array\":[1],\"_size\":2,\"_version\":0}"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("within an array of 1 items");
  }

  private static <T> void undefined(Recording net, String label, TypeToken<T> type, T value) {
    net.document(label + " json", new JsonSerializer<>(type), value);
    net.document(label + " newtonsoft", jsonNet(type), value);
    net.document(label + " dcjs", new DataContractJsonSerializer<>(type), value);
    net.refused(label + " dcs", () -> new DataContractSerializer<>(type).toXml(value), "$.Value");
    net.refused(label + " xmlser", () -> new XmlSerializer<>(type).toXml(value), "$.Value");
  }

  private static <T> void allButXmlSerializer(
      Recording net, String label, TypeToken<T> type, T value) {
    net.document(label + " json", new JsonSerializer<>(type), value);
    net.document(label + " newtonsoft", jsonNet(type), value);
    net.contracts(label, type, value);
  }

  private static <T> JsonSerializer<T> jsonNet(TypeToken<T> type) {
    return new JsonSerializer<>(type, JsonOptions.NEWTONSOFT);
  }
}
