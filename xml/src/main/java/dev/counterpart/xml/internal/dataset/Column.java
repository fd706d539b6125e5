package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What a schema says about a column. It does not change once it is in a table. */
public final class Column {
  /** Where a row's element has the column's value. */
  public enum Mapping {
    ELEMENT,
    ATTRIBUTE,
    TEXT,
    HIDDEN
  }

  /** The order in which .NET writes a column's msdata attributes. Any others follow them. */
  private static final List<QName> HINT_ORDER =
      Stream.of(
              "ReadOnly",
              "Expression",
              "AutoIncrement",
              "AutoIncrementSeed",
              "AutoIncrementStep",
              "Caption",
              "Prefix",
              "DateTimeMode")
          .map(Names::msdata)
          .toList();

  private static final QName AUTO_INCREMENT = Names.msdata("AutoIncrement");
  private static final QName SEED = Names.msdata("AutoIncrementSeed");
  private static final QName STEP = Names.msdata("AutoIncrementStep");

  private final String name;
  final String xmlName;
  private final ColumnType type;
  Mapping mapping = Mapping.ELEMENT;

  /** Null stands for the usual one: none for an attribute, and otherwise the table's. */
  @Nullable String namespace;

  boolean allowsNull = true;
  @Nullable Cell defaultValue;

  /** Whether the column only ties nested rows to their parents, and so is in no schema. */
  boolean implied;

  /** The restrictions on the type, such as maxLength. */
  final List<Markup> facets = new ArrayList<>();

  /** The msdata and msprop attributes that no other field stands for. */
  final Map<QName, String> hints = new LinkedHashMap<>();

  public Column(String name, ColumnType type) {
    this(name, Names.encode(name), type);
  }

  Column(String name, String xmlName, ColumnType type) {
    this.name = name;
    this.xmlName = xmlName;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public ColumnType type() {
    return type;
  }

  public Mapping mapping() {
    return mapping;
  }

  public Map<String, String> extendedProperties() {
    return Names.extendedProperties(hints);
  }

  public boolean allowsNull() {
    return allowsNull;
  }

  public @Nullable Cell defaultValue() {
    return defaultValue;
  }

  /** Returns -1 if there is no limit. */
  public int maxLength() {
    for (Markup facet : facets) {
      if (type.kind() == ScalarKind.STRING && (facet.is("maxLength") || facet.is("length"))) {
        return (int) Cell.parse(ScalarKind.INT32, facet.require("value"), Cell.CHECKED);
      }
    }
    return -1;
  }

  public boolean isAutoIncrement() {
    return Names.isTrue(hints.get(AUTO_INCREMENT)) && type.kind().isNumber();
  }

  long seed() {
    return (long) Cell.parse(ScalarKind.INT64, hints.getOrDefault(SEED, "0"), Cell.CHECKED);
  }

  long step() {
    return (long) Cell.parse(ScalarKind.INT64, hints.getOrDefault(STEP, "1"), Cell.CHECKED);
  }

  public Column notNull() {
    return changed(copy -> copy.allowsNull = false);
  }

  public Column withMapping(Mapping value) {
    return changed(copy -> copy.mapping = value);
  }

  public Column withDefault(Cell value) {
    return changed(copy -> copy.defaultValue = value);
  }

  public Column withMaxLength(int length) {
    return changed(
        copy -> {
          copy.facets.removeIf(facet -> facet.is("maxLength") || facet.is("length"));
          copy.facets.add(Markup.xs("maxLength").with("value", length));
        });
  }

  public Column withAutoIncrement(long seed, long step) {
    return withHint(AUTO_INCREMENT, "true")
        .withHint(SEED, seed == 0 ? null : Long.toString(seed))
        .withHint(STEP, step == 1 ? null : Long.toString(step));
  }

  public Column withDateTimeMode(String mode) {
    return withHint(Names.msdata("DateTimeMode"), mode);
  }

  /** Returns a copy that is declared like any other, for a table that leaves its relations. */
  public Column explicit() {
    return changed(copy -> copy.implied = false);
  }

  private Column withHint(QName hint, @Nullable String value) {
    return changed(
        copy -> {
          Map<QName, String> all = new LinkedHashMap<>(hints);
          all.compute(hint, (key, old) -> value);
          copy.hints.clear();
          HINT_ORDER.stream().filter(all::containsKey).forEach(key -> copy.hints.put(key, ""));
          copy.hints.putAll(all);
        });
  }

  private Column changed(Consumer<Column> change) {
    var copy = new Column(name, xmlName, type);
    copy.mapping = mapping;
    copy.namespace = namespace;
    copy.allowsNull = allowsNull;
    copy.defaultValue = defaultValue;
    copy.implied = implied;
    copy.facets.addAll(facets);
    copy.hints.putAll(hints);
    change.accept(copy);
    return copy;
  }
}
