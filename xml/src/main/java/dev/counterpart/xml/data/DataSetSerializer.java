package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.TabularData;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.xml.internal.dataset.Documents;
import dev.counterpart.xml.internal.dataset.Form;
import dev.counterpart.xml.internal.dataset.TableSet;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the documents of .NET's {@code DataSet.WriteXml} and {@code DataTable.WriteXml},
 * in which no serializer's element surrounds the data. Immutable and thread-safe.
 *
 * <p>Reading takes every {@link Mode}, as {@code ReadXml} does. Rows with no schema go into the
 * tables that a subclass declares. If there are none, tables of strings are inferred from the rows.
 *
 * @param <T> {@link DataSet}, {@link DataTable} or a subclass of either
 */
public final class DataSetSerializer<T> implements ObjectSerializer<T> {
  /** What is written: the twin of .NET's {@code XmlWriteMode}. */
  public enum Mode {
    /** The current rows alone, as {@code WriteXml} writes by default. */
    ROWS,
    /** The schema and the current rows, as with {@code XmlWriteMode.WriteSchema}. */
    SCHEMA_AND_ROWS,
    /** The rows with their states, originals and errors, as with {@code XmlWriteMode.DiffGram}. */
    DIFFGRAM,
    /** The schema alone, as {@code WriteXmlSchema} writes it. */
    SCHEMA
  }

  private final Class<T> type;
  private final Operation constructor;
  private final Form form;
  private final Limits limits;
  private final TextXml text;

  /**
   * Makes a serializer with the default limits.
   *
   * @throws InvalidContractException if the type is no data set or table, or has no no-argument
   *     constructor
   */
  public DataSetSerializer(Class<T> type, Mode mode) {
    this(type, mode, Limits.DEFAULT);
  }

  /**
   * Makes a serializer.
   *
   * @throws InvalidContractException if the type is no data set or table, or has no no-argument
   *     constructor
   */
  public DataSetSerializer(Class<T> type, Mode mode, Limits limits) {
    this.type = requireNonNull(type, "type");
    this.form = Form.valueOf(requireNonNull(mode, "mode").name());
    this.limits = requireNonNull(limits, "limits");
    this.text = TextXml.within(limits);
    this.constructor = constructorOf(type);
  }

  private static Operation constructorOf(Class<?> type) {
    if (!type.isAnnotationPresent(TabularData.class)) {
      throw new InvalidContractException(
          type.getName() + " is neither a DataSet nor a DataTable; use XmlSerializer for it");
    }
    ObjectContract contract = ObjectContract.viewOf(DataType.of(type));
    Operation constructor = contract.constructor();
    String problem =
        contract.isAbstract()
            ? contract + " is abstract; name a subclass"
            : contract.constructorFault(constructor, "a no-argument constructor");
    if (problem != null) {
      throw new InvalidContractException(problem);
    }
    return requireNonNull(constructor);
  }

  /**
   * Returns a value's document as a string.
   *
   * @throws SerializationException if a row breaks a key, a relation or a rule of its column
   */
  public String toXml(T value) {
    return new String(toBytes(value), StandardCharsets.UTF_8);
  }

  /**
   * Reads a document from a string.
   *
   * @throws SerializationException if the document is malformed, or does not fit its schema
   */
  public T fromXml(String xml) {
    requireNonNull(xml, "xml");
    return read(() -> text.open(xml));
  }

  @Override
  public T readObject(InputStream in) {
    requireNonNull(in, "in");
    return read(() -> text.open(in));
  }

  /** Writes a value, which cannot be null. As in .NET, only a schema gets an XML declaration. */
  @Override
  public void writeObject(OutputStream out, @Nullable T value) {
    write(out, value, form == Form.SCHEMA ? "<?xml version=\"1.0\"?>\n" : "");
  }

  /** Writes a value, which cannot be null, after the XML declaration that .NET gives a file. */
  @Override
  public void writeObject(Path file, @Nullable T value) {
    new ObjectSerializer<T>() {
      @Override
      public void writeObject(OutputStream out, @Nullable T written) {
        write(out, written, "<?xml version=\"1.0\" standalone=\"yes\"?>\n");
      }

      @Override
      public T readObject(InputStream in) {
        return DataSetSerializer.this.readObject(in);
      }
    }.writeObject(requireNonNull(file, "file"), value);
  }

  private void write(OutputStream out, @Nullable T value, String prolog) {
    TableSet set =
        requireNonNull(value, "value") instanceof DataSet data
            ? data.set
            : Documents.setOf(((DataTable) value).table);
    Documents.writeDocument(set, form, prolog, requireNonNull(out, "out"), limits);
  }

  private T read(Supplier<XmlInput> source) {
    T value = type.cast(constructor.create());
    if (value instanceof DataSet data) {
      data.set = Documents.readDocument(source, data.set, limits);
    } else if (value instanceof DataTable data) {
      data.table =
          Documents.mainTableOf(
              Documents.readDocument(source, Documents.declaredBy(data.table), limits), data.table);
    }
    return value;
  }
}
