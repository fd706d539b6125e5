package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableBiMap;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("serial")
class OwnCollectionsTest {
  record Point(int x) {}

  static class Scores<V> extends TreeMap<String, List<V>> {}

  static class Latest extends LinkedHashMap<String, Integer> {
    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > 1;
    }
  }

  @Test
  void aSubclassKeepsItsTypeArgumentsAndItsBehaviour() {
    assertThat(rewrite("{'a':[{'x':1}]}", new TypeToken<Scores<Point>>() {}).get("a"))
        .containsExactly(new Point(1));
    assertThat(read("{'a':1,'b':2}", Latest.class)).isEqualTo(Map.of("b", 2));
    assertFails(() -> read("{'a':1,'a':2}", Latest.class), "$.a", "twice");
  }

  abstract static class Words implements Iterable<String> {
    final List<String> words = new ArrayList<>();

    @Override
    public Iterator<String> iterator() {
      return words.iterator();
    }
  }

  static class Overloaded extends Words {
    public void add(int number) {
      throw new AssertionError();
    }

    public void add(Object anything) {
      throw new AssertionError();
    }

    Overloaded add(String word) {
      words.add(word);
      return this;
    }
  }

  static class Copied extends Words {
    Copied(Collection<String> given) {
      words.addAll(given);
    }
  }

  static class Persistent extends Words {
    public Persistent add(String word) {
      var longer = new Persistent();
      longer.words.addAll(words);
      longer.words.add(word);
      return longer;
    }
  }

  static final class Frozen extends AbstractList<String> {
    private List<String> words = List.of();

    private Frozen() {}

    static Frozen copyOf(List<String> given) {
      var frozen = new Frozen();
      frozen.words = List.copyOf(given);
      return frozen;
    }

    @Override
    public boolean add(String word) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String get(int index) {
      return words.get(index);
    }

    @Override
    public int size() {
      return words.size();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Overloaded.class, Copied.class, Frozen.class})
  void aUsersCollectionIsBuiltByAddOrFromACopy(Class<? extends Iterable<String>> type) {
    assertThat((Object) rewrite("['a','b']", type)).isInstanceOf(type);
  }

  @Test
  void anAddThatLeavesItsCollectionEmptyIsAnError() {
    assertFails(() -> read("['a']", Persistent.class), "$[0]", "would be lost", "copyOf");
  }

  @Test
  void guavasOtherCollectionsAreBuiltByTheirFactories() {
    assertThat(rewrite("{'a':1}", new TypeToken<ImmutableBiMap<String, Long>>() {}).inverse())
        .containsEntry(1L, "a");
    assertThat(rewrite("['a','a']", new TypeToken<HashMultiset<String>>() {}).count("a"))
        .isEqualTo(2);
  }

  static class Unbuildable extends Words {}

  static class Page extends ArrayList<String> {
    @JsonPropertyName("total")
    public int total;
  }

  @Test
  void unsupportedCollectionsAreReportedWhenTheSerializerIsBuilt() {
    record Faulty(
        Map<Point, String> byPoint,
        List<Thread> threads,
        SortedSet<Point> sorted,
        Unbuildable words,
        Page page) {}
    assertInvalid(
        Faulty.class,
        "Faulty.byPoint: Point cannot be a key",
        "Faulty.threads[]: java.lang.Thread",
        "Faulty.sorted: SortedSet<Point> cannot order",
        "Faulty.words: Unbuildable cannot be built",
        "Faulty.page.total: is marked as a property");
    assertWrites(new Unbuildable(), "[]");
  }
}
