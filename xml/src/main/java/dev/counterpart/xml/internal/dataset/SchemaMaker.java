package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Makes the schema that .NET writes for a set's tables, keys and relations. */
final class SchemaMaker {
  private static final QName LOCALE = Names.msdata("Locale");
  private static final QName CURRENT_LOCALE = Names.msdata("UseCurrentLocale");

  private final TableSet set;
  private final boolean forFormatter;
  private final ConstraintMaker constraints;
  private final Map<Table, List<Table>> nestedIn = new HashMap<>();
  private final Set<Table> declared = new HashSet<>();
  private final Markup schema = Markup.xs("schema");

  private SchemaMaker(TableSet set, boolean forFormatter) {
    this.set = set;
    this.forFormatter = forFormatter;
    this.constraints = new ConstraintMaker(set);
    for (Relation relation : set.relations()) {
      if (relation.nested()) {
        nestedIn.computeIfAbsent(relation.child(), key -> new ArrayList<>()).add(relation.parent());
      }
    }
  }

  /** Returns whether one schema is enough: each name is in the set's namespace, or in none. */
  static boolean canMake(TableSet set) {
    return set.tables().stream()
        .flatMap(
            table ->
                Stream.concat(
                    Stream.of(table.namespace()), table.columns().stream().map(table::namespaceOf)))
        .allMatch(namespace -> namespace.isEmpty() || namespace.equals(set.namespace()));
  }

  /**
   * @param forFormatter whether to make the variant that BinaryFormatter and SoapFormatter hold
   */
  static Markup make(TableSet set, boolean forFormatter) {
    if (!canMake(set)) {
      throw new SerializationException(
          "a schema cannot be made for tables or columns in another namespace than their data set's; write the data set as it was read, or without a schema");
    }
    return new SchemaMaker(set, forFormatter).make();
  }

  private Markup make() {
    String namespace = set.namespace();
    schema.with("id", Names.encode(set.name()));
    schema.declarations.putAll(
        Map.of("", namespace, "xs", Namespaces.SCHEMA, "msdata", Names.MSDATA));
    if (!namespace.isEmpty()) {
      schema
          .with("targetNamespace", namespace)
          .with("attributeFormDefault", "qualified")
          .with("elementFormDefault", "qualified");
      schema.declarations.put("mstns", namespace);
    }
    Markup choice = repeated(Markup.xs("choice"));
    for (Table table : set.tables()) {
      List<Table> parents = parentsOf(table);
      if (parents.size() > 1 || parents.contains(table)) {
        schema.add(declare(table));
        choice.add(referenceTo(table));
      } else if (parents.isEmpty()) {
        choice.add(declare(table));
      }
    }
    if (declared.size() < set.tables().size()) {
      throw new SerializationException(
          "the nested relations go round in a circle; make one of them not nested");
    }
    schema.add(
        dataSetElement().add(Markup.xs("complexType").add(choice)).addAll(constraints.all()));
    if (schema.descendants().stream()
        .flatMap(part -> part.attributes.keySet().stream())
        .anyMatch(name -> name.getNamespaceURI().equals(Names.MSPROP))) {
      schema.declarations.put("msprop", Names.MSPROP);
    }
    return schema;
  }

  private Markup dataSetElement() {
    Markup element =
        Markup.xs("element").with("name", Names.encode(set.name())).with(Names.IS_DATA_SET, true);
    Table main = set.mainTable;
    if (main != null) {
      element.with(
          Names.MAIN_TABLE,
          Names.encode(
              main.namespace().isEmpty() ? main.name() : main.namespace() + ":" + main.name()));
    }
    if (!set.hints.containsKey(LOCALE) && !set.hints.containsKey(CURRENT_LOCALE)) {
      // The empty locale is .NET's invariant culture.
      element.with(forFormatter ? LOCALE : CURRENT_LOCALE, forFormatter ? "" : "true");
    }
    return element.withAll(set.hints);
  }

  private List<Table> parentsOf(Table table) {
    return nestedIn.getOrDefault(table, List.of());
  }

  private static Markup repeated(Markup particle) {
    return particle.with("minOccurs", 0).with("maxOccurs", "unbounded");
  }

  private static Markup referenceTo(Table table) {
    return Markup.xs("element").with("ref", table.xmlName);
  }

  private Markup declare(Table table) {
    declared.add(table);
    Markup element =
        Markup.xs("element")
            .with("name", table.xmlName)
            .with("form", formOf(table.namespace()))
            .withAll(table.hints);
    Markup type = Markup.xs("complexType");
    element.add(type);
    if (table.textColumn >= 0) {
      Column text = table.column(table.textColumn);
      Markup extension = Markup.xs("extension").with("base", "xs:" + text.type().xsdName());
      element.with("nillable", text.allowsNull ? true : null);
      type.add(
          described(Markup.xs("simpleContent"), text)
              .with(Names.msdata("DefaultValue"), textOf(text.defaultValue))
              .with(Names.msdata("ColumnName"), text.name())
              .with(Names.msdata("Ordinal"), table.textColumn)
              .add(extension));
      type = extension;
    }
    List<Markup> attributes =
        columns(table, Set.of(Column.Mapping.ATTRIBUTE, Column.Mapping.HIDDEN), false);
    List<Markup> elements = columns(table, Set.of(Column.Mapping.ELEMENT), !attributes.isEmpty());
    for (Relation relation : table.nestedRelations.values()) {
      Table child = relation.child();
      elements.add(
          repeated(
              child == table || parentsOf(child).size() > 1 ? referenceTo(child) : declare(child)));
    }
    if (!elements.isEmpty()) {
      type.add(Markup.xs("sequence").addAll(elements));
    }
    type.addAll(attributes);
    constraints.addThoseOf(table);
    return element;
  }

  private List<Markup> columns(Table table, Set<Column.Mapping> mappings, boolean withOrdinals) {
    List<Markup> found = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.column(i);
      if (mappings.contains(column.mapping) && !column.implied) {
        found.add(declare(table, column).with(Names.msdata("Ordinal"), withOrdinals ? i : null));
      }
    }
    return found;
  }

  private Markup declare(Table table, Column column) {
    boolean isElement = column.mapping == Column.Mapping.ELEMENT;
    boolean isHidden = column.mapping == Column.Mapping.HIDDEN;
    Markup declaration =
        Markup.xs(isElement ? "element" : "attribute")
            .with("name", column.xmlName)
            .with("form", formOf(table.namespaceOf(column)));
    addType(described(declaration, column), column);
    declaration.with(Names.msdata("AllowDBNull"), (isHidden && !column.allowsNull) ? false : null);
    // XML Schema allows no default on an attribute that is required or prohibited.
    boolean takesDefault = isElement || (!isHidden && column.allowsNull);
    declaration.with(
        takesDefault ? new QName("default") : Names.msdata("DefaultValue"),
        textOf(column.defaultValue));
    declaration.with(
        Names.msdata("targetNamespace"), forFormatter ? table.namespaceOf(column) : null);
    return isElement
        ? declaration.with("minOccurs", column.allowsNull ? 0 : null)
        : declaration.with("use", isHidden ? "prohibited" : column.allowsNull ? null : "required");
  }

  private Markup described(Markup declaration, Column column) {
    return declaration
        .with(Names.DATA_TYPE, column.type().declaredName(forFormatter || set.forNetFramework))
        .withAll(column.hints);
  }

  private static void addType(Markup declaration, Column column) {
    String type = "xs:" + column.type().xsdName();
    List<Markup> facets = new ArrayList<>(column.facets);
    if (column.type().kind() == ScalarKind.CHAR) {
      facets.add(Markup.xs("length").with("value", 1));
    }
    if (facets.isEmpty()) {
      declaration.with("type", type);
    } else {
      declaration.add(
          Markup.xs("simpleType").add(Markup.xs("restriction").with("base", type).addAll(facets)));
    }
  }

  private @Nullable String formOf(String namespace) {
    return namespace.equals(set.namespace()) ? null : "unqualified";
  }

  private static @Nullable String textOf(@Nullable Cell cell) {
    return cell == null ? null : cell.text();
  }
}
