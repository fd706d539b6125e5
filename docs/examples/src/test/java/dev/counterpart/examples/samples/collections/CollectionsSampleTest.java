package dev.counterpart.examples.samples.collections;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.TypeToken;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each data-contract line of Collections.txt, under its label there. */
class CollectionsSampleTest {
  private static final String ARRAYS =
      " xmlns=\"http://schemas.microsoft.com/2003/10/Serialization/Arrays\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\">";

  static class Tags extends ArrayList<String> {
    private static final long serialVersionUID = 1;
  }

  static class Bag implements Iterable<Integer> {
    private final List<Integer> items = new ArrayList<>();

    public void add(Integer item) {
      items.add(item);
    }

    @Override
    public Iterator<Integer> iterator() {
      return items.iterator();
    }
  }

  @DataContract(name = "Holder")
  record Holder(Iterable<Integer> sequence, List<String> list, Map<String, Integer> map) {}

  private final Recording net;

  CollectionsSampleTest() throws IOException {
    net = new Recording("Collections", ".* dcj?s|simple dictionary format");
  }

  @TestFactory
  @SuppressWarnings("JdkObsolete") // The twins of .NET's collections.
  Stream<DynamicTest> everyLine() {
    var tags = new Tags();
    tags.add("a");
    var bag = new Bag();
    bag.add(1);
    var stack = new Stack<Integer>();
    stack.addAll(List.of(1, 2, 3));
    net.contracts("jagged", int[][].class, new int[][] {{1}, {}, null});
    net.contracts("char[]", char[].class, new char[] {'a', '<'});
    net.contracts("ArrayList", new TypeToken<List<Object>>() {}, Arrays.asList(1, "a", null));
    net.contracts("Hashtable", new TypeToken<Map<Object, Object>>() {}, Map.of("k", 1));
    net.contracts(
        "KeyValuePair", new TypeToken<Map.Entry<String, Integer>>() {}, Map.entry("k", 1));
    net.contracts(
        "LinkedList", new TypeToken<LinkedList<Integer>>() {}, new LinkedList<>(List.of(1, 2)));
    net.contracts(
        "SortedSet", new TypeToken<SortedSet<Integer>>() {}, new TreeSet<>(List.of(2, 1)));
    net.contracts(
        "SortedDictionary",
        new TypeToken<SortedMap<Integer, String>>() {},
        new TreeMap<>(Map.of(2, "b", 1, "a")));
    net.contracts(
        "ConcurrentDictionary",
        new TypeToken<ConcurrentMap<String, Integer>>() {},
        new ConcurrentHashMap<>(Map.of("k", 1)));
    net.contracts("ImmutableList", new TypeToken<List<Integer>>() {}, List.of(1, 2));
    net.contracts("list subclass", Tags.class, tags);
    net.contracts("enumerable with Add", Bag.class, bag);
    net.contracts(
        "interfaces as members",
        Holder.class,
        new Holder(List.of(1), tags, new TreeMap<>(Map.of("k", 1))));
    // Reading adds to what the constructor put there, so these two are only written.
    net.same(
        "get-only collection dcs",
        () -> new DataContractSerializer<>(GetOnly.class).toXml(new GetOnly()));
    net.same(
        "get-only collection dcjs",
        () -> new DataContractJsonSerializer<>(GetOnly.class).toJson(new GetOnly()));
    net.document(
        "simple dictionary format",
        new DataContractJsonSerializer<>(
            new TypeToken<Map<Integer, String>>() {},
            DataContractSettings.builder().useSimpleDictionaryFormat(true).build()),
        Map.of(1, "a"));

    plainList(
        "Queue of 1 2 3",
        new TypeToken<Queue<Integer>>() {},
        new ArrayDeque<>(List.of(1, 2, 3)),
        "int",
        "1",
        "2",
        "3");
    plainList(
        "Stack pushed 1 2 3", new TypeToken<Stack<Integer>>() {}, stack, "int", "3", "2", "1");
    plainList(
        "BitArray",
        TypeToken.of(BitSet.class),
        BitSet.valueOf(new long[] {0b101}),
        "boolean",
        "true",
        "false",
        "true");
    // Java's nearest type is a map of lists, which is an ordinary map.
    var type = new TypeToken<Map<String, List<String>>>() {};
    Map<String, List<String>> values = Map.of("k", List.of("v"));
    var xml = new DataContractSerializer<>(type);
    net.differs(
        "NameValueCollection dcs", () -> xml.fromXml(xml.toXml(values)).toString(), "{k=[v]}");
    net.differs(
        "NameValueCollection dcjs",
        () -> new DataContractJsonSerializer<>(type).toJson(values),
        "[{\"Key\":\"k\",\"Value\":[\"v\"]}]");
    return net.tests();
  }

  /** .NET writes the collection's private fields, or refuses it. */
  private <T> void plainList(
      String label, TypeToken<T> type, T value, String item, String... items) {
    var xml = new DataContractSerializer<>(type);
    var json = new DataContractJsonSerializer<>(type);
    String elements =
        Stream.of(items)
            .map(text -> "<" + item + ">" + text + "</" + item + ">")
            .collect(Collectors.joining());
    net.differs(
        label + " dcs",
        () -> xml.toXml(xml.fromXml(xml.toXml(value))),
        "<ArrayOf" + item + ARRAYS + elements + "</ArrayOf" + item + ">");
    net.differs(
        label + " dcjs",
        () -> json.toJson(json.fromJson(json.toJson(value))),
        "[" + String.join(",", items) + "]");
  }
}
