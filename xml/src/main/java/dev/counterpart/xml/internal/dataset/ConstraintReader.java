package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the keys and relations in a data set's schemas, once the tables are known. */
final class ConstraintReader {
  private record TableKey(Table table, List<Integer> columns) {}

  private final SchemaIndex index;
  private final TableSet set;
  private final Map<Table, Set<Table>> nesting;
  private final Map<String, TableKey> keys = new HashMap<>();

  /**
   * @param nesting for each table, those that are declared inside it
   */
  ConstraintReader(SchemaIndex index, TableSet set, Map<Table, Set<Table>> nesting) {
    this.index = index;
    this.set = set;
    this.nesting = nesting;
  }

  void read(List<Markup> schemas) {
    List<Markup> parts = schemas.stream().flatMap(schema -> schema.descendants().stream()).toList();
    parts.stream().filter(part -> part.is("unique") || part.is("key")).forEach(this::readKey);
    // .NET writes the last foreign key first.
    List<Markup> references =
        new ArrayList<>(parts.stream().filter(part -> part.is("keyref")).toList());
    Collections.reverse(references);
    references.forEach(this::readForeignKey);
    Set<Markup> topLevel = new HashSet<>();
    for (Markup schema : schemas) {
      schema.children().stream()
          .filter(part -> part.is("annotation"))
          .forEach(part -> topLevel.addAll(part.descendants()));
    }
    parts.stream()
        .filter(part -> part.name.equals(Names.msdata("Relationship")))
        .forEach(part -> readAnnotation(part, !topLevel.contains(part)));
    nesting.forEach(this::completeNesting);
  }

  private void completeNesting(Table parent, Set<Table> children) {
    for (Table child : children) {
      index.countSteps(parent.keys.size() + parent.columns().size());
      ImpliedRelations.add(parent, child);
      // Moving each to the end has nested rows written in the order that their tables are declared.
      parent.nestedRelations.put(child, requireNonNull(parent.nestedRelations.remove(child)));
    }
  }

  private void readKey(Markup part) {
    TableKey key = fieldsOf(part);
    keys.put(part.require("name"), key);
    key.table.keys.add(
        new Key(nameOf(part, "ConstraintName"), key.columns, flag(part, "PrimaryKey"), false));
  }

  private void readForeignKey(Markup part) {
    String refer = part.require("refer");
    TableKey parent = keys.get(refer.substring(refer.indexOf(':') + 1));
    if (parent == null) {
      throw new SerializationException(
          "the schema refers to the key " + Errors.quote(refer) + ", which it does not define");
    }
    boolean hasOwnName = part.get(Names.msdata("RelationName")) != null;
    add(
        nameOf(part, hasOwnName ? "RelationName" : "ConstraintName"),
        parent,
        fieldsOf(part),
        flag(part, "IsNested"),
        flag(part, "ConstraintOnly")
            ? Relation.Source.CONSTRAINT_ONLY
            : Relation.Source.FOREIGN_KEY);
  }

  private void readAnnotation(Markup part, boolean nested) {
    add(
        XmlNames.decode(part.require("name")),
        side(part, "parent"),
        side(part, "child"),
        nested,
        Relation.Source.ANNOTATION);
  }

  private void add(
      String name, TableKey parent, TableKey child, boolean nested, Relation.Source source) {
    set.add(
        new Relation(
            name, parent.table, parent.columns, child.table, child.columns, nested, source));
  }

  private TableKey side(Markup relationship, String side) {
    String columns = relationship.require(Names.msdata(side + "key")).strip();
    return find(relationship.require(Names.msdata(side)), List.of(columns.split("[ +]+", -1)));
  }

  private TableKey fieldsOf(Markup constraint) {
    Markup selector = constraint.child("selector");
    List<String> fields =
        constraint.children().stream()
            .filter(part -> part.is("field"))
            .map(field -> field.require("xpath"))
            .toList();
    if (selector == null || fields.isEmpty()) {
      throw new SerializationException(
          "the key " + Errors.quote(constraint.require("name")) + " needs a selector and a field");
    }
    return find(selector.require("xpath"), fields);
  }

  private TableKey find(String tablePath, List<String> columnPaths) {
    Table table = set.table(Names.lastStep(tablePath));
    if (table == null) {
      throw Errors.misspelled("one of the schema's tables in a key or a relation", tablePath);
    }
    List<Integer> ordinals = new ArrayList<>();
    for (String path : columnPaths) {
      int ordinal = path.equals(".") ? table.textColumn : table.ordinalOf(Names.lastStep(path));
      if (ordinal < 0) {
        throw Errors.misspelled(
            "a column of " + Errors.quote(table.name()) + " in a key or a relation", path);
      }
      ordinals.add(ordinal);
    }
    return new TableKey(table, List.copyOf(ordinals));
  }

  private static String nameOf(Markup part, String preferred) {
    return XmlNames.decode(
        Objects.requireNonNullElse(part.get(Names.msdata(preferred)), part.require("name")));
  }

  private static boolean flag(Markup part, String name) {
    return Names.isTrue(part.get(Names.msdata(name)));
  }
}
