package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.TableRows;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A DataTable as an array of rows, and a DataSet as an object of such arrays. */
final class TableCodec extends Codec {
  private final TableRows tables = TableRows.installed();
  private final boolean isSet;
  private final @Nullable Operation constructor;
  private final Codecs codecs;
  private final Settings settings;
  private final Codec rows;

  TableCodec(ObjectContract contract, CodecPlanner planner) {
    super(contract.type());
    this.isSet = tables.isSet(type.rawClass());
    this.constructor = contract.constructor();
    this.codecs = planner.codecs;
    this.settings = planner.settings;
    DataType row = DataType.of(Map.class, List.of(DataType.of(String.class), DataType.OBJECT));
    this.rows = planner.plain(DataType.of(List.class, List.of(row)));
    planner.planning.readFault(
        contract.constructorFault(constructor, "a constructor with no arguments"));
  }

  @Override
  public Object read(TokenReader in) {
    in.expect(isSet ? JsonToken.START_OBJECT : JsonToken.START_ARRAY, type);
    Object value = Objects.requireNonNull(constructor).create();
    if (!isSet) {
      readRows(in, value);
      return value;
    }
    Set<String> seen = new HashSet<>();
    for (String name; (name = in.nextName()) != null; ) {
      try {
        if (!seen.add(name)) {
          throw Errors.twice("table", name);
        }
        in.next();
        readRows(in, tables.tableOf(value, name));
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    return value;
  }

  @SuppressWarnings("unchecked") // The codec was planned for this type.
  private void readRows(TokenReader in, Object table) {
    var read = (List<Map<String, @Nullable Object>>) Objects.requireNonNull(rows.read(in));
    if (read.contains(null)) {
      throw Errors.expected("an object for each row", "null");
    }
    try {
      tables.addRows(table, read);
    } catch (IllegalArgumentException e) {
      throw new SerializationException(
          "the rows do not fit a table: " + Errors.abridged(e.getMessage()), e);
    }
  }

  @Override
  public void write(TokenWriter out, Object value) {
    if (!isSet) {
      writeRows(out, value);
      return;
    }
    out.beginObject(value);
    tables
        .tablesOf(value)
        .forEach(
            (name, table) -> {
              out.name(settings.propertyNamingPolicy.apply(name));
              writeRows(out, table);
            });
    out.endObject();
  }

  private void writeRows(TokenWriter out, Object table) {
    out.beginArray(table);
    for (Map<String, @Nullable Object> row : tables.rowsOf(table)) {
      out.beginObject(row);
      row.forEach(
          (column, cell) -> {
            if (cell != null || !settings.has(Settings.Flag.IGNORE_NULLS)) {
              out.name(settings.propertyNamingPolicy.apply(column));
              codecs.forAnyRoot().writeOrNull(out, cell);
            }
          });
      out.endObject();
    }
    out.endArray();
  }
}
