package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import dev.counterpart.xml.internal.tokens.XmlWriterOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes a set's rows, either plainly or as a diffgram with their states, originals and errors. */
final class RowWriter {
  private final TableSet set;
  private final XmlOutput out;
  private final boolean isDiffgram;
  private final Limits limits;
  private final RowTree tree;
  private final List<Row> rows = new ArrayList<>();

  /** The place of each row in its table, until its current version has been written. */
  private final Map<Row, Integer> places = new HashMap<>();

  RowWriter(TableSet set, boolean isDiffgram, XmlOutput out, Limits limits) {
    Constraints.check(set);
    this.set = set;
    this.out = out;
    this.isDiffgram = isDiffgram;
    this.limits = limits;
    this.tree = new RowTree(set);
    for (Table table : set.tableOrder.items()) {
      for (int i = 0; i < table.rows.size(); i++) {
        places.put(table.rows.get(i), i);
      }
      rows.addAll(table.rows);
    }
  }

  void writeDiffgram() {
    Markup.start(Names.DIFFGRAM, out);
    out.declareInPlace("msdata", Names.MSDATA);
    if (!rows.isEmpty()) {
      Markup.start(set.rowsElement(), out);
      writeCurrentRows();
      out.endElement();
      out.markFlush();
    }
    writeSection(
        Names.BEFORE,
        row -> row.original != null && row.original != row.current,
        this::writeOriginal);
    writeSection(Names.ERRORS, Row::hasErrors, this::writeErrors);
    out.endElement();
    out.markFlush();
  }

  /** Returns the rows that are neither deleted nor nested in another. */
  List<Row> outerRows() {
    return rows.stream().filter(row -> row.current != null && tree.parentOf(row) == null).toList();
  }

  void writeCurrentRows() {
    Set<Row> written = new HashSet<>();
    outerRows().forEach(row -> writeCurrent(row, written));
    for (Row row : rows) {
      if (row.current != null && !written.contains(row)) {
        throw row.locate(
            new SerializationException("the row would be nested in itself, or in a row that is"));
      }
    }
  }

  private void writeCurrent(Row row, Set<Row> written) {
    written.add(row);
    writeRow(
        row,
        () -> {
          if (isDiffgram) {
            attribute(Names.ID, row.id);
            attribute(Names.ROW_ORDER, String.valueOf(places.get(row)));
            attribute(
                Names.HAS_CHANGES,
                row.state() == Row.State.ADDED
                    ? "inserted"
                    : row.state() == Row.State.MODIFIED ? "modified" : null);
            attribute(Names.HAS_ERRORS, row.hasErrors() ? "true" : null);
          }
          writeValues(row.table, row.visible());
        });
    tree.childrenOf(row).forEach(child -> writeCurrent(child, written));
    out.endElement();
  }

  private void writeOriginal(Row row) {
    attribute(Names.ID, row.id);
    if (row.current == null) {
      Row parent = tree.parentOf(row);
      attribute(Names.HAS_ERRORS, row.hasErrors() ? "true" : null);
      attribute(Names.PARENT_ID, parent != null ? parent.id : row.parentId);
    }
    attribute(Names.ROW_ORDER, String.valueOf(places.get(row)));
    writeValues(row.table, requireNonNull(row.original));
  }

  private void writeErrors(Row row) {
    attribute(Names.ID, row.id);
    attribute(Names.ERROR, row.error.isEmpty() ? null : row.error);
    row.columnErrors()
        .forEach(
            (ordinal, message) -> {
              Markup.start(row.table.nameOf(row.table.column(ordinal)), out);
              attribute(Names.ERROR, message);
              out.endElement();
            });
  }

  private void writeSection(QName name, Predicate<Row> belongs, Consumer<Row> content) {
    List<Row> members = rows.stream().filter(belongs).toList();
    if (!members.isEmpty()) {
      Markup.start(name, out);
      for (Row row : members) {
        writeRow(row, () -> content.accept(row));
        out.endElement();
      }
      out.endElement();
    }
  }

  /** Starts a row's element and fills it, but leaves it open for nested rows. */
  private void writeRow(Row row, Runnable content) {
    try {
      if (out.scope().depth() >= limits.maxDepth()) {
        throw Errors.tooDeep(limits);
      }
      Markup.start(row.table.elementName(), out);
      content.run();
    } catch (RuntimeException e) {
      throw row.locate(e);
    }
  }

  private void writeValues(Table table, Cells cells) {
    forEach(
        table,
        cells,
        (column, cell) -> {
          if (column.mapping == Column.Mapping.ATTRIBUTE) {
            attribute(table.nameOf(column), cell.text());
          } else if (column.mapping == Column.Mapping.HIDDEN && isDiffgram) {
            attribute(Names.msdata(Names.HIDDEN + column.xmlName), cell.text());
          }
        });
    if (table.textColumn >= 0 && cells.get(table.textColumn) == null) {
      attribute(Names.NIL, "true");
    }
    forEach(
        table,
        cells,
        (column, cell) -> {
          if (column.mapping == Column.Mapping.TEXT) {
            writeContent(column, cell);
          } else if (column.mapping == Column.Mapping.ELEMENT) {
            Markup.start(table.nameOf(column), out);
            writeContent(column, cell);
            out.endElement();
          }
        });
  }

  private static void forEach(Table table, Cells cells, BiConsumer<Column, Cell> action) {
    for (int i = 0; i < cells.size(); i++) {
      Column column = table.column(cells.ordinalAt(i));
      try {
        action.accept(column, cells.cellAt(i));
      } catch (RuntimeException e) {
        throw Fault.inMember(e, column.name());
      }
    }
  }

  private void writeContent(Column column, Cell cell) {
    String text = cell.text();
    if (column.type().isObject()) {
      stateType(cell.type());
    } else if (!text.isEmpty() && text.chars().allMatch(RowWriter::isWhiteSpace)) {
      attribute(Names.SPACE, "preserve");
    }
    if (out instanceof XmlWriterOutput writer && !writer.actsAsXmlTextWriter()) {
      // Only this writer gives an empty string an end tag.
      writer.content(ScalarKind.STRING, text);
    } else if (!text.isEmpty()) {
      out.text(text);
    }
  }

  /** This is .NET's Char.IsWhiteSpace, which differs from Java's. */
  private static boolean isWhiteSpace(int c) {
    return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
  }

  private void stateType(ColumnType type) {
    if (type.clrName() != null) {
      attribute(Names.INSTANCE_TYPE, type.equals(ColumnType.OBJECT) ? null : type.clrName());
      return;
    }
    String name = "xs:" + type.xsdName();
    // .NET Framework writes xmlns:xs as an attribute, which puts it before other declarations.
    if (set.forNetFramework && !(out instanceof XmlWriterOutput)) {
      out.declare("xs", Namespaces.SCHEMA);
    }
    attribute(Names.TYPE, name);
    if (set.forNetFramework) {
      out.declareInPlace("xs", Namespaces.SCHEMA);
    } else {
      attribute(Names.STRAY_XMLNS, name);
    }
  }

  private void attribute(QName name, @Nullable String value) {
    if (value != null) {
      Markup.attribute(name, value, out);
    }
  }
}
