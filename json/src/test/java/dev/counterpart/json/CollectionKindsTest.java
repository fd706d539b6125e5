package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // Users' models hold such collections.
class CollectionKindsTest {
  enum Day {
    MON,
    TUE
  }

  record Point(int x) {}

  @Test
  @SuppressWarnings("rawtypes")
  void rawAndWildcardTypesHoldTheirBound() {
    record Loose(
        List raw,
        Map table,
        List<? extends Point> points,
        List<? super Integer> sink,
        List<? extends Number> numbers,
        List<String>[] rows) {}
    Loose loose =
        rewrite(
            "{'raw':[1,'a'],'table':{'k':[]},'points':[{'x':1}],'sink':[2],'numbers':[1,2.5],'rows':[['a']]}",
            Loose.class);
    assertThat(loose.points().get(0)).isEqualTo(new Point(1));
    assertThat(loose.numbers().toArray()).containsExactly(1, new BigDecimal("2.5"));
  }

  @Test
  void theJdksHiddenCollectionsAreWritten() {
    List<Integer> one = new ArrayList<>(List.of(1));
    Map<Integer, Integer> map = new TreeMap<>(Map.of(1, 1));
    for (Object items :
        List.of(
            List.of(1),
            Set.of(1),
            Arrays.asList(1),
            Collections.singleton(1),
            Collections.nCopies(1, 1),
            Collections.unmodifiableList(one),
            Collections.unmodifiableCollection(one),
            Collections.synchronizedList(one),
            one.subList(0, 1),
            map.keySet(),
            map.values(),
            new ConcurrentHashMap<>(map).keySet(),
            Stream.of(1).toList(),
            (Iterable<Integer>) () -> List.of(1).iterator(),
            new PriorityQueue<>(one),
            new ConcurrentSkipListSet<>(one),
            new CopyOnWriteArraySet<>(one),
            ImmutableList.of(1).reverse())) {
      assertWrites(items, "[1]");
    }
    for (Object entries :
        List.of(
            Map.of(1, 1),
            Collections.unmodifiableMap(map),
            Collections.singletonMap(1, 1),
            new TreeMap<>(map).descendingMap(),
            new WeakHashMap<>(map),
            ImmutableMap.of(1, 1))) {
      assertWrites(entries, "{'1':1}");
    }
    assertWrites(map.entrySet(), "[{'key':1,'value':1}]");
  }

  @Test
  void enumSetsAndMapsWorkAsMembersAndAtTheRoot() {
    record Week(EnumSet<Day> days, EnumMap<Day, Integer> hours) {}
    var week = new Week(EnumSet.of(Day.TUE), new EnumMap<>(Map.of(Day.MON, 8)));
    assertRoundTrip(week, "{'days':[1],'hours':{'Mon':8}}");
    assertWrites(
        List.of(week.days(), week.hours(), EnumSet.noneOf(Day.class), new EnumMap<>(Day.class)),
        "[[1],{'Mon':8},[],{}]");
    assertInvalid(EnumMap.class, "type argument");
  }

  @Test
  void aGenericValueWithBoundedKeysIsWrittenByItsOwnClass() {
    record Index<K extends Comparable<K>, E extends Enum<E>>(Map<K, E> entries) {}
    assertWrites(new Index<>(Map.of(7, Day.TUE)), "{'entries':{'7':1}}");
  }

  @Test
  void stacksKeepTheirTopAndPropertiesTheirDefaults() {
    assertThat(read("[3,2,1]", new TypeToken<Stack<Integer>>() {}).pop()).isEqualTo(3);
    assertThat(read("[3,2,1]", new TypeToken<Deque<Integer>>() {}).pop()).isEqualTo(3);
    var defaults = new Properties();
    defaults.setProperty("k", "v");
    assertWrites(new Properties(defaults), "{'k':'v'}");
  }

  @Test
  void anOptionalIsItsValueOrNull() {
    assertThat(rewrite("[1,null]", new TypeToken<List<Optional<Long>>>() {}))
        .containsExactly(Optional.of(1L), Optional.empty());
  }

  @Test
  void theRemainingKeyTypesRoundTrip() {
    record Keyed(
        Map<Short, Day> a,
        Map<Integer, Day> b,
        Map<Long, Day> c,
        Map<@Unsigned Short, Day> d,
        Map<@Unsigned Integer, Day> e,
        Map<LocalDateTime, Day> f,
        Map<BigInteger, Day> g,
        Map<Locale, Day> h) {}
    Day day = Day.MON;
    assertRoundTrip(
        new Keyed(
            Map.of((short) -1, day),
            Map.of(-2, day),
            Map.of(-3L, day),
            Map.of((short) -1, day),
            Map.of(-1, day),
            Map.of(LocalDateTime.of(2024, 2, 29, 1, 2), day),
            Map.of(BigInteger.TEN, day),
            Map.of(Locale.UK, day)),
        "{'a':{'-1':0},'b':{'-2':0},'c':{'-3':0},'d':{'65535':0},'e':{'4294967295':0},'f':{'2024-02-29T01:02:00':0},'g':{'10':0},'h':{'en-GB':0}}");
  }

  @Test
  void keysThatWouldBeLostAreErrors() {
    assertFails(
        () -> read("{'1':0,'01':0}", new TypeToken<Map<Integer, Integer>>() {}), "$.01", "twice");
    assertFails(() -> read("{'x':0}", new TypeToken<Map<Integer, Integer>>() {}), "$.x", "\"x\"");
    assertFails(() -> Serializer.toJson(Map.of(1, 0, "1", 0)), "$.1", "two keys");
    assertFails(() -> Serializer.toJson(Collections.singletonMap(null, 0)), "$", "null");
    assertFails(() -> Serializer.toJson(Map.of(new Point(1), 0)), "$", "Point cannot be a key");
  }

  @Test
  void aCollectionThatRefusesNullSaysSo() {
    assertFails(
        () -> read("[1,null]", new TypeToken<ArrayDeque<Integer>>() {}),
        "$[1]",
        "null, which ArrayDeque cannot hold");
    assertFails(
        () -> read("{'k':null}", Properties.class), "$.k", "null, which Properties cannot hold");
    assertFails(
        () -> read("[null]", new TypeToken<ImmutableList<Integer>>() {}),
        "$",
        "null, which ImmutableList<Integer> cannot hold");
    assertFails(() -> read("[null]", BitSet.class), "$", "null, which BitSet cannot hold");
    assertFails(() -> read("[null]", int[].class), "$[0]", "declare it as Integer");
  }
}
