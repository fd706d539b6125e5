package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each line of System.Text.Json's that Collections.cs printed under .NET, by its label. */
@SuppressWarnings("JdkObsolete") // They are the twins.
class CollectionsSampleTest {
  enum Stage {
    NOT_STARTED,
    IN_PROGRESS
  }

  @SuppressWarnings("serial")
  static class Tags extends ArrayList<String> {}

  static class Bag implements Iterable<Integer> {
    private final List<Integer> items = new ArrayList<>();

    public void add(int item) {
      items.add(item);
    }

    @Override
    public Iterator<Integer> iterator() {
      return items.iterator();
    }
  }

  static class GetOnly {
    public final List<Integer> items = new ArrayList<>(List.of(1));

    public int getSkipped() {
      return 2;
    }
  }

  private RecordedSample sample;

  @TestFactory
  Stream<DynamicTest> everyLineIsMatchedOrADeclaredDifference() throws IOException {
    sample = new RecordedSample("Collections.txt");
    sample.labels().removeIf(label -> label.matches(".* dcj?s|simple dictionary format"));
    alike();
    readOnlyHere();
    keys();
    return sample.tests();
  }

  private void alike() {
    var tags = new Tags();
    tags.add("a");
    both("jagged", new int[][] {{1}, {}, null}, new TypeToken<int[][]>() {});
    both("char[]", new char[] {'a', '<'}, new TypeToken<char[]>() {});
    both(
        "ArrayList",
        new ArrayList<>(Arrays.asList(1, "a", null)),
        new TypeToken<ArrayList<Object>>() {});
    both(
        "Hashtable",
        new Hashtable<>(Map.of("k", 1)),
        new TypeToken<Hashtable<Object, Object>>() {});
    both("KeyValuePair", Map.entry("k", 1), new TypeToken<Map.Entry<String, Integer>>() {});
    both("LinkedList", new LinkedList<>(List.of(1, 2)), new TypeToken<LinkedList<Integer>>() {});
    both("SortedSet", new TreeSet<>(List.of(2, 1)), new TypeToken<SortedSet<Integer>>() {});
    both(
        "SortedDictionary",
        new TreeMap<>(Map.of(2, "b", 1, "a")),
        new TypeToken<SortedMap<Integer, String>>() {});
    both("Queue of 1 2 3", new ArrayDeque<>(List.of(1, 2, 3)), new TypeToken<Queue<Integer>>() {});
    both(
        "ConcurrentDictionary",
        new ConcurrentHashMap<>(Map.of("k", 1)),
        new TypeToken<ConcurrentMap<String, Integer>>() {});
    both("ImmutableList", ImmutableList.of(1, 2), new TypeToken<ImmutableList<Integer>>() {});
    both("list subclass", tags, TypeToken.of(Tags.class));
    both("get-only collection", new GetOnly(), TypeToken.of(GetOnly.class));
  }

  /** .NET writes these, and refuses or changes them in reading. */
  private void readOnlyHere() {
    var stack = new Stack<Integer>();
    List.of(1, 2, 3).forEach(stack::push);
    var bag = new Bag();
    bag.add(1);
    unchanged("Stack pushed 1 2 3", stack, new TypeToken<Stack<Integer>>() {}, "[3,2,1]");
    unchanged(
        "BitArray",
        BitSet.valueOf(new long[] {5}),
        TypeToken.of(BitSet.class),
        "[true,false,true]");
    unchanged(
        "NameValueCollection", Map.of("k", "v").keySet(), new TypeToken<Set<String>>() {}, "['k']");
    unchanged("enumerable with Add", bag, TypeToken.of(Bag.class), "[1]");
  }

  private void keys() {
    LocalDateTime time = LocalDateTime.of(2024, 2, 29, 1, 2, 3);
    key("Boolean", true, new TypeToken<Map<Boolean, Integer>>() {});
    key("Byte", (byte) 200, new TypeToken<Map<@Unsigned Byte, Integer>>() {});
    key("SByte", (byte) -1, new TypeToken<Map<Byte, Integer>>() {});
    key("UInt64", -1L, new TypeToken<Map<@Unsigned Long, Integer>>() {});
    key("Decimal", new BigDecimal("1.50"), new TypeToken<Map<BigDecimal, Integer>>() {});
    key("Double", 1e21, new TypeToken<Map<Double, Integer>>() {});
    key("Single", 0.1f, new TypeToken<Map<Float, Integer>>() {});
    key("Char", 'c', new TypeToken<Map<Character, Integer>>() {});
    key("Stage", Stage.IN_PROGRESS, new TypeToken<Map<Stage, Integer>>() {});
    key("Guid", new UUID(0, 0), new TypeToken<Map<UUID, Integer>>() {});
    sample.same(
        "key Object",
        () ->
            Serializer.toJson(
                Map.<Object, Integer>of(5, 1), new TypeToken<Map<Object, Integer>>() {}));
    key("DateTime", time.toInstant(ZoneOffset.UTC), new TypeToken<Map<Instant, Integer>>() {});
    key(
        "DateTimeOffset",
        time.atOffset(ZoneOffset.ofHours(1)),
        new TypeToken<Map<OffsetDateTime, Integer>>() {});
    key("TimeSpan", Duration.ofHours(25), new TypeToken<Map<Duration, Integer>>() {});
    key("DateOnly", time.toLocalDate(), new TypeToken<Map<LocalDate, Integer>>() {});
    key("TimeOnly", LocalTime.of(1, 2), new TypeToken<Map<LocalTime, Integer>>() {});
    key("Uri", URI.create("https://example.com/?a&b"), new TypeToken<Map<URI, Integer>>() {});
  }

  private <T> void both(String label, T value, TypeToken<T> type) {
    sample.same(label + " json", () -> Serializer.toJson(value, type));
    sample.same(label + " json read and written again", () -> again(value, type));
  }

  private <T> void unchanged(String label, T value, TypeToken<T> type, String document) {
    sample.same(label + " json", () -> Serializer.toJson(value, type));
    sample.differs(label + " json read and written again", () -> again(value, type), document);
  }

  private static <T> String again(T value, TypeToken<T> type) {
    return Serializer.toJson(Serializer.fromJson(Serializer.toJson(value, type), type), type);
  }

  private <K> void key(String name, K key, TypeToken<Map<K, Integer>> type) {
    sample.same(
        "key " + name,
        () -> {
          String document = Serializer.toJson(Map.of(key, 1), type);
          assertThat(Serializer.fromJson(document, type)).isEqualTo(Map.of(key, 1));
          assertThat(Serializer.fromJson(document, type).keySet()).containsExactly(key);
          return document;
        });
  }
}
