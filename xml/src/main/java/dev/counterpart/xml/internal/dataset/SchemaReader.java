package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the tables and columns in a data set's schemas, by the rules that .NET uses. */
final class SchemaReader {
  private static final QName ORDINAL = Names.msdata("Ordinal");

  /** A column, and the place that the schema gives it, or -1. */
  private record Found(Column column, int ordinal) {}

  private final SchemaIndex index;
  private final Limits limits;
  private final TableSet set;
  private final Map<Table, Set<Table>> nesting = new LinkedHashMap<>();

  private SchemaReader(SchemaIndex index, TableSet set, Limits limits) {
    this.index = index;
    this.set = set;
    this.limits = limits;
  }

  /** Reads from a schema's start to its end. */
  static Markup readMarkup(XmlInput in) {
    Map<String, String> inScope = new HashMap<>();
    for (String prefix : SchemaWriter.USUAL_PREFIXES) {
      inScope.compute(prefix, (key, old) -> in.namespaceOf(prefix));
    }
    Markup schema = Markup.read(in, true);
    schema.declarations.putAll(inScope);
    // Whether this is written depends on the form of the document.
    schema.attributes.remove(SchemaWriter.COUNT);
    return schema;
  }

  /** Returns the tables of some schemas, of which the first declares the data set. */
  static TableSet read(List<Markup> schemas, Limits limits) {
    var index = new SchemaIndex(schemas, limits);
    Markup first = schemas.get(0);
    List<Markup> globals = first.children().stream().filter(part -> part.is("element")).toList();
    Markup root = dataSetElement(globals, index);
    String name = root != null ? root.require("name") : first.get("id");
    var set =
        new TableSet(
            name == null || name.isEmpty() ? Names.NEW_DATA_SET : XmlNames.decode(name),
            SchemaIndex.targetOf(first));
    set.schemas = List.copyOf(schemas);
    var reader = new SchemaReader(index, set, limits);
    if (root != null) {
      set.hints.putAll(
          root.hints(Set.of(Names.IS_DATA_SET.getLocalPart(), Names.MAIN_TABLE.getLocalPart())));
      particles(index.typeOf(root, "type"), index).forEach(reader::table);
    }
    globals.stream()
        .filter(global -> global != root && isComplex(global, index))
        .forEach(reader::table);
    new ConstraintReader(index, set, reader.nesting).read(schemas);
    String main = root == null ? null : root.get(Names.MAIN_TABLE);
    if (main != null) {
      set.mainTable = reader.mainTable(XmlNames.decode(main));
    }
    schemas.forEach(reader::checkNames);
    return set;
  }

  /** Without msdata:IsDataSet, a lone global element that only holds tables is the data set. */
  private static @Nullable Markup dataSetElement(List<Markup> globals, SchemaIndex index) {
    for (Markup global : globals) {
      if (Names.isTrue(global.get(Names.IS_DATA_SET))) {
        return global;
      }
    }
    Markup type = globals.size() == 1 ? index.typeOf(globals.get(0), "type") : null;
    List<Markup> parts = particles(type, index);
    return !parts.isEmpty() && parts.stream().allMatch(part -> isTable(part, index))
        ? globals.get(0)
        : null;
  }

  /** Returns the elements, attributes and simple content of a complex type, in order. */
  private static List<Markup> particles(@Nullable Markup type, SchemaIndex index) {
    List<Markup> found = new ArrayList<>();
    if (type != null && type.is("complexType")) {
      collect(type, index, found);
    }
    return found;
  }

  private static void collect(Markup part, SchemaIndex index, List<Markup> found) {
    index.descend(
        part,
        () -> {
          Markup base = part.is("extension") ? index.typeOf(part, "base") : null;
          if (base != null && base.is("complexType")) {
            collect(base, index, found);
          }
          for (Markup child : part.children()) {
            switch (child.name.getLocalPart()) {
              case "element", "attribute" -> found.add(child);
              case "group", "attributeGroup" -> collect(index.declarationOf(child), index, found);
              case "sequence", "choice", "all", "complexContent", "extension", "restriction" ->
                  collect(child, index, found);
              case "simpleContent" -> {
                found.add(child);
                collect(child, index, found);
              }
              default -> {}
            }
          }
        });
  }

  private static boolean isComplex(Markup declaration, SchemaIndex index) {
    Markup type = index.typeOf(declaration, "type");
    return type != null && type.is("complexType") && declaration.get(Names.DATA_TYPE) == null;
  }

  private static boolean isTable(Markup use, SchemaIndex index) {
    String most = use.get("maxOccurs");
    return use.is("element")
        && (isComplex(index.declarationOf(use), index)
            || (most != null && !most.equals("0") && !most.equals("1")));
  }

  /** Returns the table that an element declares. It may have been declared before. */
  private Table table(Markup use) {
    Markup declaration = index.declarationOf(use);
    String xmlName = declaration.require("name");
    String namespace = index.namespaceOf(declaration);
    Table known = set.table(XmlNames.decode(xmlName));
    if (known != null && !known.namespace().equals(namespace)) {
      throw new SerializationException(
          "the schema has tables named "
              + Errors.quote(known.name())
              + " in two namespaces, which is not supported");
    } else if (known != null) {
      return known;
    }
    Table table = set.add(xmlName);
    table.namespace = namespace.equals(set.namespace()) ? null : namespace;
    table.hints.putAll(declaration.hints(Set.of("targetNamespace")));
    nesting.put(table, new LinkedHashSet<>());
    try {
      index.descend(declaration, () -> fill(table, declaration));
    } catch (RuntimeException e) {
      throw Fault.inMember(e, table.name());
    }
    return table;
  }

  private void fill(Table table, Markup declaration) {
    if (!isComplex(declaration, index)) {
      table.add(
          columnReader().readText(table.name() + "_Column", declaration, declaration, "type"));
      return;
    }
    List<Found> columns = new ArrayList<>();
    for (Markup part : particles(index.typeOf(declaration, "type"), index)) {
      if (isTable(part, index)) {
        requireNonNull(nesting.get(table)).add(table(part));
      } else if (!part.is("simpleContent")) {
        index.descend(
            index.declarationOf(part),
            () -> columns.add(found(columnReader().read(table, part), part)));
      } else {
        Markup derivation = Objects.requireNonNullElse(part.child("extension"), part);
        Markup base = index.typeOf(derivation, "base");
        // A complex base type brings its own text column.
        if (base == null || !base.is("complexType")) {
          Column text = columnReader().readText(table.name() + "_text", part, derivation, "base");
          text.allowsNull = Names.isTrue(declaration.get("nillable"));
          columns.add(found(text, part));
        }
      }
    }
    ordered(columns).forEach(table::add);
  }

  private ColumnReader columnReader() {
    return new ColumnReader(index, limits);
  }

  private Found found(Column column, Markup part) {
    String ordinal = part.get(ORDINAL);
    return new Found(
        column, ordinal == null ? -1 : (int) Cell.parse(ScalarKind.INT32, ordinal, limits));
  }

  /** Puts each column that has an ordinal at that place, and the others in the gaps. */
  private static List<Column> ordered(List<Found> columns) {
    Deque<Found> placed =
        columns.stream()
            .filter(found -> found.ordinal >= 0)
            .sorted(Comparator.comparingInt(Found::ordinal))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Column> ordered = new ArrayList<>();
    for (Found found : columns) {
      if (found.ordinal < 0) {
        while (!placed.isEmpty() && placed.getFirst().ordinal <= ordered.size()) {
          ordered.add(placed.removeFirst().column);
        }
        ordered.add(found.column);
      }
    }
    placed.forEach(found -> ordered.add(found.column));
    return ordered;
  }

  /** The name has the table's namespace and a colon before it, if there is a namespace. */
  private @Nullable Table mainTable(String qualified) {
    return set.tables().stream()
        .filter(
            table ->
                qualified.equals(table.name())
                    || qualified.equals(table.namespace() + ":" + table.name()))
        .findFirst()
        .orElse(null);
  }

  /** These attributes become the names in rows, so a bad one would make malformed XML. */
  private void checkNames(Markup schema) {
    for (Markup part : schema.descendants()) {
      String name = part.is("element") || part.is("attribute") ? part.get("name") : null;
      String prefix = part.get(Names.PREFIX);
      if (name != null && (!XmlNames.isValid(name) || name.equals("xmlns"))) {
        throw Errors.misspelled("a valid XML name for a table or a column", name);
      } else if (prefix != null
          && !prefix.isEmpty()
          && (!XmlNames.isValid(prefix) || prefix.startsWith("xml"))) {
        throw Errors.misspelled("a valid XML prefix in msdata:Prefix", prefix);
      }
      String type = part.get(Names.DATA_TYPE);
      set.forNetFramework |= type != null && type.contains("mscorlib");
    }
  }
}
