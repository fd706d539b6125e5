package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.fixtures.model.Knot;
import dev.counterpart.fixtures.model.Link;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The two flat formats, in which an object follows the reference to it. */
@ParameterizedClass
@EnumSource(names = {"BINARY", "SOAP"})
class GraphsTest {
  @RuntimeSerializable
  record Cell(Cell next, List<Cell> others) {}

  @RuntimeSerializable
  static final class Friend {
    // Members are read in the order of their names, so a friend's name comes after the cycle.
    Set<Friend> friends = new LinkedHashSet<>();
    Map<Friend, Integer> met = new LinkedHashMap<>();
    String name;
    transient List<String> seen;

    Friend(String name) {
      this.name = name;
    }

    @OnDeserialized
    void look() {
      seen = friends.stream().map(friend -> friend.name).toList();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Friend that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** Its set is read before the rest of what its hash code visits. */
  @RuntimeSerializable
  static final class Late {
    Set<Late> first = new HashSet<>();
    Late owner;
    Knot rest;

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return Objects.hash(owner, rest);
    }
  }

  private final Formatter formatter;

  GraphsTest(Formatter formatter) {
    this.formatter = formatter;
  }

  @Test
  void longChainOfForwardReferencesNeedsNoStack() throws Exception {
    assertThat(onSmallStack(() -> formatter.copy(Link.class, Link.chain(100_000))).length())
        .isEqualTo(100_000);
  }

  @Test
  void longChainOfRecordsNeedsNoStack() throws Exception {
    Cell chain =
        Stream.iterate(new Cell(null, null), next -> new Cell(next, null))
            .skip(49_999)
            .findFirst()
            .orElseThrow();

    Cell read = onSmallStack(() -> formatter.copy(Cell.class, chain));

    assertThat(Stream.iterate(read, Objects::nonNull, Cell::next).count()).isEqualTo(50_000);
  }

  @Test
  void setsMapsAndCallbacksWaitForTheirCycle() {
    var ann = new Friend("Ann");
    var bob = new Friend("Bob");
    ann.friends.add(bob);
    bob.friends.addAll(List.of(ann, new Friend("Cy")));
    bob.met.put(ann, 2001);

    Friend read = formatter.copy(Friend.class, ann);

    Friend friend = read.friends.iterator().next();
    assertThat(friend.friends.contains(read)).isTrue();
    assertThat(friend.met.get(read)).isEqualTo(2001);
    assertThat(friend.seen).containsExactly("Ann", "Cy");
  }

  @Test
  void setThatWaitsIsWeighedWithItsFinishedCycle() {
    var root = new Late();
    var item = new Late();
    root.first.add(item);
    item.owner = root;
    root.rest = Knot.ladder(100);

    assertRefused("ladder", () -> formatter.copy(Late.class, root), "maxHashedValues");
  }

  @Test
  void arrayMayHoldItself() {
    Object[] array = new Object[1];
    array[0] = array;

    Object[] read = formatter.copy(Object[].class, array);

    assertThat(read[0] == read).isTrue();
  }

  @Test
  void cycleCannotStartAtARecord() {
    var cell = new Cell(null, new ArrayList<>());
    cell.others().add(cell);

    assertRefused(
        "record",
        () -> formatter.of(Cell.class).toBytes(cell),
        "$.others[0]",
        "cycle through Cell");
  }

  private static <T> T onSmallStack(Callable<T> action) throws Exception {
    var task = new FutureTask<>(action);
    new Thread(null, task, "small stack", 256 << 10).start();
    return task.get();
  }
}
