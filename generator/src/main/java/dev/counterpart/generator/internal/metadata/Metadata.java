package dev.counterpart.generator.internal.metadata;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An assembly's tables and heaps (II.24). Cells are read from the file when they are asked for. */
public final class Metadata {
  private static final int SIGNATURE = 0x424A5342;
  private static final int EXTRA_DATA = 0x40;
  private static final int MAX_NAME_BYTES = 4096;
  private static final int MAX_ROWS = 0xFFFFFF;

  /** A column's place in its row, and for an index, the tables that it may point to. */
  private record Cell(int offset, int size, List<@Nullable Table> targets) {}

  private record Layout(Bytes rows, int rowSize, List<Cell> cells) {}

  private final Bytes strings;
  private final Bytes blobs;
  private final Map<Table, Integer> counts = new EnumMap<>(Table.class);
  private final Map<Table, Layout> layouts = new EnumMap<>(Table.class);
  private final Map<Column, Map<Row, List<Row>>> indexes = new EnumMap<>(Column.class);

  /** Reads the headers of a file's content. */
  public Metadata(byte[] file) {
    Map<String, Bytes> streams = streamsOf(PortableExecutable.metadataOf(file));
    Bytes tables = streams.getOrDefault("#~", streams.get("#-"));
    if (tables == null) {
      throw MetadataException.damaged("it has no tables");
    }
    strings = streams.getOrDefault("#Strings", new Bytes(new byte[1], "the names"));
    blobs = streams.getOrDefault("#Blob", new Bytes(new byte[1], "the signatures"));
    tables.skip(6);
    int heapSizes = tables.u8();
    tables.skip(1);
    long present = tables.unsigned(8);
    tables.skip(8);
    Table[] known = Table.values();
    for (int number = 0; number < Long.SIZE; number++) {
      long count = (present >>> number & 1) == 0 ? 0 : tables.u32();
      if (count > MAX_ROWS) {
        throw MetadataException.damaged("a table claims " + count + " rows");
      } else if (number < known.length) {
        counts.put(known[number], (int) count);
      }
    }
    tables.skip((heapSizes & EXTRA_DATA) == 0 ? 0 : 4);
    for (Table table : known) {
      layouts.put(table, layOut(table, heapSizes, tables));
    }
    if (Stream.of(Table.FIELD_PTR, Table.METHOD_PTR, Table.PARAM_PTR, Table.PROPERTY_PTR)
        .anyMatch(table -> count(table) > 0)) {
      throw new MetadataException(
          "the assembly has the indirect tables of a debugger or an obfuscator, which are not"
              + " supported; give the compiler's own output");
    }
  }

  public List<Row> rows(Table table) {
    return range(table, 1, count(table) + 1);
  }

  public int number(Row row, Column column) {
    Layout layout = layout(column.table);
    if (row.table() != column.table || row.number() < 1 || row.number() > count(column.table)) {
      throw MetadataException.damaged("an index points to no row of the table " + column.table);
    }
    Cell cell = layout.cells.get(column.index);
    return (int)
        layout.rows.unsignedAt((row.number() - 1) * layout.rowSize + cell.offset, cell.size);
  }

  public String string(Row row, Column column) {
    return strings.from(number(row, column), "a name").zeroTerminated(MAX_NAME_BYTES);
  }

  Bytes blob(Row row, Column column) {
    Bytes blob = blobs.from(number(row, column), "a signature or a value");
    return blob.take(blob.compressed(), "a signature or a value");
  }

  /** Returns the row that an index column points to. */
  public Row target(Row row, Column column) {
    return decode(number(row, column), layout(column.table).cells.get(column.index).targets);
  }

  /** Returns the run of rows that starts at this row's index and ends at the next row's. */
  public List<Row> run(Row row, Column column) {
    Row first = target(row, column);
    int end = count(first.table()) + 1;
    if (row.number() < count(row.table())) {
      end = Math.min(end, target(new Row(row.table(), row.number() + 1), column).number());
    }
    return range(first.table(), first.number(), end);
  }

  /** Returns the rows whose column points to a row, in their order. */
  public List<Row> pointingTo(Row target, Column column) {
    Map<Row, List<Row>> index = indexes.get(column);
    if (index == null) {
      index = new HashMap<>();
      for (Row row : rows(column.table)) {
        index.computeIfAbsent(target(row, column), key -> new ArrayList<>(2)).add(row);
      }
      indexes.put(column, index);
    }
    return index.getOrDefault(target, List.of());
  }

  /** Returns the type that declares a method. The types' runs of methods are in order. */
  Row ownerOf(Row method) {
    int low = 1;
    int high = count(Table.TYPE_DEF);
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (number(new Row(Table.TYPE_DEF, middle), Column.TYPE_METHODS) <= method.number()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return new Row(Table.TYPE_DEF, low);
  }

  static Row decode(int value, List<@Nullable Table> targets) {
    int bits = tagBits(targets);
    int tag = value & ((1 << bits) - 1);
    Table table = tag < targets.size() ? targets.get(tag) : null;
    if (table == null || value >>> bits < 0) {
      throw MetadataException.damaged("an index points to no table");
    }
    return new Row(table, value >>> bits);
  }

  private int count(Table table) {
    return counts.getOrDefault(table, 0);
  }

  private Layout layout(Table table) {
    return Objects.requireNonNull(layouts.get(table));
  }

  private Layout layOut(Table table, int heapSizes, Bytes tables) {
    List<Cell> cells = new ArrayList<>();
    int rowSize = 0;
    for (String column : table.columns()) {
      List<@Nullable Table> targets = new ArrayList<>();
      int heap = List.of("#string", "#guid", "#blob").indexOf(column);
      int size;
      if (heap >= 0) {
        size = (heapSizes >> heap & 1) == 0 ? 2 : 4;
      } else if (Character.isDigit(column.charAt(0))) {
        size = Integer.parseInt(column);
      } else {
        if (column.startsWith("?")) {
          targets.addAll(CodedIndex.valueOf(column.substring(1)).tables());
        } else {
          targets.add(Table.valueOf(column));
        }
        size = indexSize(targets);
      }
      cells.add(new Cell(rowSize, size, targets));
      rowSize += size;
    }
    return new Layout(tables.take(rowSize * count(table), "the table " + table), rowSize, cells);
  }

  private int indexSize(List<@Nullable Table> targets) {
    for (Table target : targets) {
      if (target != null && count(target) >= 1 << (16 - tagBits(targets))) {
        return 4;
      }
    }
    return 2;
  }

  private static int tagBits(List<@Nullable Table> targets) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(targets.size() - 1);
  }

  private static List<Row> range(Table table, int first, int end) {
    return IntStream.range(first, end).mapToObj(number -> new Row(table, number)).toList();
  }

  private static Map<String, Bytes> streamsOf(Bytes root) {
    if (root.u32() != SIGNATURE) {
      throw MetadataException.damaged("its metadata has no signature");
    }
    root.skip(8);
    root.skip(root.count(root.u32()));
    root.skip(2);
    Map<String, Bytes> streams = new HashMap<>();
    for (int left = root.u16(); left > 0; left--) {
      Bytes stream = root.slice(root.u32(), root.u32(), "a metadata stream");
      streams.putIfAbsent(root.zeroTerminated(32), stream);
      root.skip(-root.offset() & 3);
    }
    return streams;
  }
}
