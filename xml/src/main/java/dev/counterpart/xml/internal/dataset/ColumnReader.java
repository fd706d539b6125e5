package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/** Makes a column of its declaration in a schema. */
final class ColumnReader {
  /** The msdata attributes that a column's fields, or its place in the table, stand for. */
  private static final Set<String> MODELLED =
      Set.of("DataType", "Ordinal", "AllowDBNull", "DefaultValue", "ColumnName", "targetNamespace");

  private final SchemaIndex index;
  private final Limits limits;
  private final List<Markup> facets = new ArrayList<>();
  private String builtInType = "string";

  ColumnReader(SchemaIndex index, Limits limits) {
    this.index = index;
    this.limits = limits;
  }

  /** Reads an xs:element or an xs:attribute, which may refer to a global one. */
  Column read(Table table, Markup use) {
    Markup declaration = index.declarationOf(use);
    String xmlName = declaration.require("name");
    Column column = typed(XmlNames.decode(xmlName), xmlName, declaration, declaration, "type");
    if (use.is("element")) {
      column.allowsNull =
          "0".equals(use.get("minOccurs")) || Names.isTrue(declaration.get("nillable"));
    } else {
      column.mapping =
          "prohibited".equals(use.get("use")) ? Column.Mapping.HIDDEN : Column.Mapping.ATTRIBUTE;
      column.allowsNull = !"required".equals(use.get("use"));
    }
    String allowsNull = declaration.get(Names.msdata("AllowDBNull"));
    column.allowsNull &= allowsNull == null || Names.isTrue(allowsNull);
    String namespace = index.namespaceOf(declaration);
    column.namespace = namespace.equals(table.namespaceOf(column)) ? null : namespace;
    return column;
  }

  /**
   * Reads the column that is the text of a row.
   *
   * @param described the part that has the column's msdata attributes
   * @param typed the part whose given attribute names the type
   */
  Column readText(String defaultName, Markup described, Markup typed, String typeAttribute) {
    String name =
        Objects.requireNonNullElse(described.get(Names.msdata("ColumnName")), defaultName);
    Column column = typed(name, Names.encode(name), described, typed, typeAttribute);
    column.mapping = Column.Mapping.TEXT;
    return column;
  }

  private Column typed(
      String name, String xmlName, Markup described, Markup typed, String typeAttribute) {
    try {
      follow(typed, typeAttribute);
      ColumnType type = ColumnType.stated(builtInType, described.get(Names.DATA_TYPE));
      if (type.equals(ColumnType.STRING) && facets.stream().anyMatch(ColumnReader::meansChar)) {
        type = requireNonNull(ColumnType.of(ScalarKind.CHAR));
        facets.removeIf(ColumnReader::meansChar);
      }
      var column = new Column(name, xmlName, type);
      column.facets.addAll(facets);
      column.hints.putAll(described.hints(MODELLED));
      String initial =
          described.attributes.getOrDefault(
              new QName("default"), described.get(Names.msdata("DefaultValue")));
      column.defaultValue = initial == null ? null : Cell.read(type, initial, limits);
      // These are parsed when asked for, so a bad one has to be found now.
      column.maxLength();
      column.seed();
      column.step();
      return column;
    } catch (RuntimeException e) {
      throw Fault.inMember(e, name);
    }
  }

  private static boolean meansChar(Markup facet) {
    return facet.is("length") && "1".equals(facet.get("value"));
  }

  /** Follows a simple type's restrictions to the built-in type. A list or a union is text. */
  private void follow(Markup part, String attribute) {
    Markup type = index.typeOf(part, attribute);
    QName name = part.reference(attribute);
    Markup restriction = type == null ? null : type.child("restriction");
    if (type == null && name != null) {
      builtInType = name.getLocalPart();
    } else if (restriction != null) {
      restriction.children().stream()
          .filter(facet -> facet.get("value") != null)
          .forEach(facets::add);
      index.descend(restriction, () -> follow(restriction, "base"));
    }
  }
}
