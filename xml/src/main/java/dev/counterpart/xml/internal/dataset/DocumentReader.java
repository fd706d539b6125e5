package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.namespace.QName;

/** Reads a data set in any of its forms: rows or a diffgram, with or without a schema before. */
final class DocumentReader {
  private final XmlInput in;
  private final Limits limits;

  /** The tables for a document that has no schema. If there are none, they are inferred. */
  private TableSet set;

  DocumentReader(XmlInput in, TableSet declared, Limits limits) {
    this.in = in;
    this.set = declared;
    this.limits = limits;
  }

  /** Reads a document of DataSet.WriteXml, from its root's start to its end. */
  TableSet readDocument() {
    if (in.name().equals(Names.SCHEMA)) {
      return SchemaReader.read(List.of(SchemaReader.readMarkup(in)), limits);
    } else if (in.name().equals(Names.DIFFGRAM)) {
      readDiffgram();
      return set;
    }
    return readContent(true);
  }

  /**
   * Reads from the start to the end of an element that holds a data set.
   *
   * @param isRoot whether the element is the data set's own, and not one that a serializer named
   */
  TableSet readContent(boolean isRoot) {
    Markup holder = Markup.startTag(in, false);
    List<Markup> schemas = new ArrayList<>();
    boolean more = in.nextElement();
    for (; more && in.name().equals(Names.SCHEMA); more = in.nextElement()) {
      schemas.add(SchemaReader.readMarkup(in));
    }
    // A typed data set may send an empty schema, since the receiver knows its tables.
    boolean hasSchema =
        !schemas.isEmpty() && !"ExcludeSchema".equals(holder.get(Names.SCHEMA_MODE));
    if (hasSchema) {
      set = SchemaReader.read(schemas, limits);
    } else if (!schemas.isEmpty() && infers()) {
      set = SchemaReader.read(schemas, limits).withoutTables();
    }
    if (more && in.name().equals(Names.DIFFGRAM)) {
      readDiffgram();
      set.schemaStandIn = hasSchema ? null : schemas;
      if (in.nextElement()) {
        throw Errors.expected(
            "nothing after the diffgram", "the element " + Errors.quote(in.localName()));
      }
    } else if (infers()) {
      for (; more; more = in.nextElement()) {
        holder.add(Markup.read(in, false));
      }
      inferPlain(holder, isRoot);
    } else {
      readPlain(holder, more, isRoot);
    }
    return set;
  }

  private boolean infers() {
    return set.tables().isEmpty() && set.schemas.isEmpty();
  }

  private void readPlain(Markup holder, boolean atElement, boolean isRoot) {
    var loader = new RowLoader(set, false, limits);
    boolean holderIsRow =
        isRoot && !isDataSetElement(holder) && set.table(holder.decodedName()) != null;
    for (boolean more = atElement; more; more = in.nextElement()) {
      Markup element = Markup.read(in, false);
      if (holderIsRow) {
        holder.add(element);
      } else if (isDataSetElement(element) && set.table(set.name()) == null) {
        element.children().forEach(loader::loadCurrent);
      } else {
        loader.loadCurrent(element);
      }
    }
    if (holderIsRow) {
      set.rootIsRow = true;
      loader.loadCurrent(holder);
    } else if (isRoot && holder.attributes.keySet().stream().anyMatch(RowReader::isValue)) {
      throw new SerializationException(
          "the schema has no place for the attributes of "
              + Errors.quote(holder.name.getLocalPart()));
    }
  }

  private boolean isDataSetElement(Markup element) {
    return element.decodedName().equals(set.name());
  }

  private void inferPlain(Markup holder, boolean isRoot) {
    List<Markup> children = holder.children();
    if (!isRoot && children.isEmpty()) {
      return;
    }
    // In a serializer's element, a service may have put the data set's own element.
    Markup root =
        !isRoot && children.size() == 1 && !Inference.isRow(children.get(0))
            ? children.get(0)
            : holder;
    boolean rootIsRow = isRoot && Inference.isRow(root);
    List<Markup> rows = rootIsRow ? List.of(root) : root.children();
    infer(rootIsRow ? new QName(root.name.getNamespaceURI(), Names.NEW_DATA_SET) : root.name, rows);
    set.rootIsRow = rootIsRow;
    rows.forEach(new RowLoader(set, false, limits)::loadCurrent);
  }

  private void infer(QName rowsElement, List<Markup> rows) {
    String name = XmlNames.decode(rowsElement.getLocalPart());
    set =
        new TableSet(
            name.equals(Names.DOCUMENT_ELEMENT) ? Names.NEW_DATA_SET : name,
            rowsElement.getNamespaceURI());
    set.rowsElement = rowsElement;
    Inference.keepPrefix(rowsElement, set.hints);
    Inference.addTables(set, rows);
  }

  private void readDiffgram() {
    if (infers()) {
      inferDiffgram(Markup.read(in, false).children());
      return;
    }
    var loader = new RowLoader(set, true, limits);
    while (in.nextElement()) {
      // One row at a time is held as markup, so a large table costs little more than its values.
      Consumer<Markup> section = enterSection(in.name(), loader);
      while (in.nextElement()) {
        section.accept(Markup.read(in, false));
      }
    }
    loader.finish();
  }

  private void inferDiffgram(List<Markup> sections) {
    if (sections.isEmpty()) {
      return;
    }
    QName first = sections.get(0).name;
    infer(
        first.getNamespaceURI().equals(Names.DIFFGR) ? set.elementName() : first,
        sections.stream()
            .filter(section -> !section.name.equals(Names.ERRORS))
            .flatMap(section -> section.children().stream())
            .toList());
    var loader = new RowLoader(set, true, limits);
    sections.forEach(section -> section.children().forEach(enterSection(section.name, loader)));
    loader.finish();
  }

  private Consumer<Markup> enterSection(QName name, RowLoader loader) {
    set.tableOrder.restart();
    if (name.equals(Names.BEFORE)) {
      return loader::loadOriginal;
    } else if (name.equals(Names.ERRORS)) {
      return loader::loadErrors;
    } else if (name.getNamespaceURI().equals(Names.DIFFGR)) {
      throw Errors.misspelled("the rows, diffgr:before or diffgr:errors", name.getLocalPart());
    }
    set.rowsElement = name;
    return loader::loadCurrent;
  }
}
