package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Makes the xs:unique and xs:keyref elements of a schema, named and ordered as in .NET. */
final class ConstraintMaker {
  /** The name in the schema of each key and relation. It must be unique among all of them. */
  private final IdentityHashMap<Object, String> schemaNames = new IdentityHashMap<>();

  private final Set<String> taken = new HashSet<>();
  private final Map<Table, List<Relation>> foreignKeys = new HashMap<>();
  private final List<Markup> uniques = new ArrayList<>();
  private final Deque<Markup> references = new ArrayDeque<>();

  ConstraintMaker(TableSet set) {
    for (Relation relation : set.relations()) {
      if (relation.source() == Relation.Source.FOREIGN_KEY) {
        foreignKeys.computeIfAbsent(relation.child(), key -> new ArrayList<>()).add(relation);
      }
    }
    for (Table table : set.tables()) {
      table.keys.forEach(key -> chooseName(table, key, key.name()));
      foreignKeysOf(table).forEach(relation -> chooseName(table, relation, relation.name()));
    }
  }

  private List<Relation> foreignKeysOf(Table table) {
    return foreignKeys.getOrDefault(table, List.of());
  }

  private void chooseName(Table table, Object constraint, String wanted) {
    String name = wanted;
    for (int attempt = 0; !taken.add(name); attempt++) {
      name = table.name() + "_" + wanted + (attempt == 0 ? "" : "_" + attempt);
    }
    schemaNames.put(constraint, name);
  }

  void addThoseOf(Table table) {
    for (Key key : table.keys) {
      if (!key.implied()) {
        Markup unique =
            named("unique", key).with(Names.msdata("ConstraintName"), ownName(key, key.name()));
        unique.with(Names.msdata("PrimaryKey"), key.primary() ? true : null);
        uniques.add(withFields(unique, table, key.columns()));
      }
    }
    for (Relation relation : foreignKeysOf(table)) {
      Markup reference =
          named("keyref", relation)
              .with(
                  "refer",
                  xmlNameOf(requireNonNull(relation.parent().keyOn(relation.parentColumns()))))
              .with(Names.msdata("ConstraintName"), ownName(relation, relation.name()))
              .with(Names.msdata("IsNested"), relation.nested() ? true : null);
      references.addFirst(withFields(reference, table, relation.childColumns()));
    }
  }

  List<Markup> all() {
    return Stream.concat(uniques.stream(), references.stream()).toList();
  }

  private Markup named(String element, Object constraint) {
    return Markup.xs(element).with("name", xmlNameOf(constraint));
  }

  private String xmlNameOf(Object constraint) {
    return Names.encode(requireNonNull(schemaNames.get(constraint)));
  }

  /** Returns a constraint's own name if the schema had to give it another, and otherwise null. */
  private @Nullable String ownName(Object constraint, String name) {
    return name.equals(schemaNames.get(constraint)) ? null : name;
  }

  private static Markup withFields(Markup constraint, Table table, List<Integer> ordinals) {
    constraint.add(Markup.xs("selector").with("xpath", ".//" + step(table.elementName())));
    for (int ordinal : ordinals) {
      Column column = table.column(ordinal);
      boolean isAttribute =
          column.mapping == Column.Mapping.ATTRIBUTE || column.mapping == Column.Mapping.HIDDEN;
      constraint.add(
          Markup.xs("field").with("xpath", (isAttribute ? "@" : "") + step(table.nameOf(column))));
    }
    return constraint;
  }

  private static String step(QName name) {
    return (name.getNamespaceURI().isEmpty() ? "" : "mstns:") + name.getLocalPart();
  }
}
