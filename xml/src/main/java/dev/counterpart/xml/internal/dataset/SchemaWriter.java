package dev.counterpart.xml.internal.dataset;

import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.namespace.QName;

/** Writes a data set's schemas: those that were read, or else one made from its tables. */
final class SchemaWriter {
  /** The prefixes that .NET declares on a schema, in its order. */
  static final List<String> USUAL_PREFIXES = List.of("mstns", "", "xs", "msdata", "msprop");

  private static final List<QName> LEADING = List.of(new QName("id"), new QName("targetNamespace"));

  static final QName COUNT = Names.msdata("schemafragmentcount");

  private SchemaWriter() {}

  static List<Markup> schemasOf(TableSet set, boolean forFormatter) {
    return set.schemas.isEmpty() ? List.of(SchemaMaker.make(set, forFormatter)) : set.schemas;
  }

  /**
   * Returns how many schemas .NET says there are. It counts one that it never writes, for tables
   * and key columns that are in no namespace although their data set has one.
   */
  static int countOf(TableSet set) {
    boolean hasUnqualified = false;
    for (Table table : set.tables()) {
      hasUnqualified |= table.namespace().isEmpty();
      hasUnqualified |= table.keys.stream().anyMatch(key -> isUnqualified(table, key.columns()));
    }
    for (Relation relation : set.relations()) {
      hasUnqualified |=
          relation.source() != Relation.Source.ANNOTATION
              && isUnqualified(relation.child(), relation.childColumns());
    }
    return Math.max(set.schemas.size(), 1) + (hasUnqualified && !set.namespace().isEmpty() ? 1 : 0);
  }

  private static boolean isUnqualified(Table table, List<Integer> columns) {
    return columns.stream().anyMatch(ordinal -> table.namespaceOf(table.column(ordinal)).isEmpty());
  }

  /** Writes the schemas of a plain document or of a DataTable, where the first has their count. */
  static void writeCounted(TableSet set, XmlOutput out) {
    write(schemasOf(set, false), countOf(set), out);
  }

  static void write(List<Markup> schemas, XmlOutput out) {
    write(schemas, 1, out);
  }

  /**
   * .NET's two XML writers order a schema's start tag differently, so the order that was read is of
   * no use. This is the order in which .NET hands the parts to either writer.
   */
  private static void write(List<Markup> schemas, int count, XmlOutput out) {
    for (Markup schema : schemas) {
      Markup.start(schema.name, out);
      writeAttributes(schema, LEADING::contains, out);
      for (String prefix : USUAL_PREFIXES) {
        String namespace = schema.declarations.get(prefix);
        if (namespace != null) {
          out.declareInPlace(prefix, namespace);
        }
      }
      writeAttributes(
          schema, name -> name.getNamespaceURI().isEmpty() && !LEADING.contains(name), out);
      schema.declarations.forEach(out::declare);
      writeAttributes(schema, name -> !name.getNamespaceURI().isEmpty(), out);
      if (count > 1 && schema == schemas.get(0)) {
        Markup.attribute(COUNT, String.valueOf(count), out);
      }
      schema.writeContent(out);
      out.markFlush();
    }
  }

  private static void writeAttributes(Markup schema, Predicate<QName> wanted, XmlOutput out) {
    schema.attributes.forEach(
        (name, value) -> {
          if (wanted.test(name)) {
            Markup.attribute(name, value, out);
          }
        });
  }
}
