package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Classes that list their own values: in cycles, and beside values that they do not ask for. */
@ParameterizedClass
@EnumSource(Formatter.class)
class CustomSerializableTest {
  static final class Tree implements CustomSerializable {
    final String name;
    final Tree parent;
    final List<Object> children;
    final Tree self = this;
    String nameOfParent;

    Tree(String name, Tree parent) {
      this.name = name;
      this.parent = parent;
      this.children = new ArrayList<>();
    }

    Tree(SerializationInfo info) {
      name = info.getValue("Name", String.class);
      parent = info.getValue("Parent", Tree.class);
      children = info.getValue("Children", new TypeToken<List<Object>>() {});
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("Name", name);
      info.addValue("Parent", parent);
      info.addValue("Children", children);
    }

    @OnDeserialized
    void look() {
      nameOfParent = parent == null ? null : parent.name;
    }
  }

  /** Its hash code needs a field that a placeholder does not have yet. */
  static final class Person implements CustomSerializable {
    final String name;
    final Map<Object, Object> met;

    Person(String name) {
      this.name = name;
      this.met = new LinkedHashMap<>();
    }

    Person(SerializationInfo info) {
      name = info.getValue("Name", String.class);
      met = info.getValue("Met", new TypeToken<Map<Object, Object>>() {});
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("Name", name);
      info.addValue("Met", met);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Person that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  record Ring(List<Object> items) implements CustomSerializable {
    Ring(SerializationInfo info) {
      this(info.getValue("Items", new TypeToken<List<Object>>() {}));
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("Items", items);
    }
  }

  /** Writes a spare value ahead of the wanted one, and asks only for that. */
  record Tag(Object spare, Object wanted) implements CustomSerializable {
    Tag(SerializationInfo info) {
      this(null, info.getValue("Wanted", Object.class));
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("Spare", spare);
      info.addValue("Wanted", wanted);
    }
  }

  @RuntimeSerializable
  record Extra(String text) {}

  private final Formatter formatter;

  CustomSerializableTest(Formatter formatter) {
    this.formatter = formatter;
  }

  @Test
  void cycleLeadsBackToTheSameObject() {
    var root = new Tree("root", null);
    root.children.add(new Tree("leaf", root));

    Tree read = formatter.copy(Tree.class, root);

    Tree leaf = (Tree) read.children.get(0);
    assertThat(read.name).isEqualTo("root");
    assertThat(read.self).isSameAs(read);
    assertThat(leaf.parent).isSameAs(read);
    assertThat(leaf.nameOfParent).isEqualTo(waitsForCycles() ? "root" : null);
  }

  @Test
  void keyInACycleIsHashedOnceItHasItsFields() {
    Assumptions.assumeTrue(waitsForCycles());
    var ann = new Person("Ann");
    var bob = new Person("Bob");
    ann.met.put(bob, 1);
    bob.met.put(ann, 2);

    Person read = formatter.copy(Person.class, ann);

    assertThat(read.met).containsOnlyKeys(bob);
    assertThat(((Person) read.met.keySet().iterator().next()).met.get(ann)).isEqualTo(2);
  }

  @Test
  void cycleCannotStartAtARecord() {
    var ring = new Ring(new ArrayList<>());
    ring.items().add(ring);

    assertRefused("record", () -> formatter.of(Ring.class).toBytes(ring), "cycle through Ring");
  }

  @Test
  void unknownTypeThatIsNeverAskedForIsPassedOver() {
    assertThat(readWithoutExtra(new Extra("x"), "hi").wanted()).isEqualTo("hi");
  }

  @Test
  void unknownTypeDeepInsideSuchAValueIsPassedOverToo() {
    Object[] spare = {1, listOf("a", new Extra("x"), new Extra("y"), "b"), 2};

    assertThat(readWithoutExtra(spare, "hi").wanted()).isEqualTo("hi");
  }

  @Test
  void wantedValueMayFirstAppearInsideOneThatIsPassedOver() {
    String shared = "shared";
    List<Object> later = listOf(7);

    assertThat(readWithoutExtra(new Extra(shared), shared).wanted()).isEqualTo("shared");
    assertThat(readWithoutExtra(listOf(new Extra("x"), later), later).wanted())
        .isEqualTo(List.of(7));
  }

  @Test
  void askingForAnUnknownTypeIsAnErrorThatNamesIt() {
    assertThatThrownBy(() -> readWithoutExtra("x", new Extra("y")))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("'Wanted'", "Extra", "@KnownType");
  }

  @Test
  void halfReadValueIsNeverHandedOut() {
    List<Object> shared = listOf("a", new Extra("x"));
    List<Object> outer = new ArrayList<>();
    List<Object> inner = listOf(outer);
    outer.addAll(List.of(inner, new Extra("x")));

    assertThatThrownBy(() -> readWithoutExtra(shared, shared)).hasMessageContaining("Extra");
    assertThatThrownBy(() -> readWithoutExtra(outer, inner)).hasMessageContaining("Extra");
  }

  private boolean waitsForCycles() {
    return formatter != Formatter.NET_DATA_CONTRACT;
  }

  private Tag readWithoutExtra(Object spare, Object wanted) {
    var writer = formatter.of(Tag.class, DataContractSettings.builder().knownTypes(Extra.class));
    return formatter.of(Tag.class).fromBytes(writer.toBytes(new Tag(spare, wanted)));
  }

  private static List<Object> listOf(Object... items) {
    return new ArrayList<>(Arrays.asList(items));
  }
}
