package dev.counterpart.xml;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.io.XmlProlog;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.binary.BinaryXmlInput;
import dev.counterpart.xml.internal.binary.BinaryXmlSink;
import dev.counterpart.xml.internal.binary.StringTable;
import dev.counterpart.xml.internal.datacontract.ContractReader;
import dev.counterpart.xml.internal.datacontract.ContractWriter;
import dev.counterpart.xml.internal.datacontract.OuterNamespaces;
import dev.counterpart.xml.internal.datacontract.TextOutput;
import dev.counterpart.xml.internal.schema.ContractSchemas;
import dev.counterpart.xml.internal.text.StaxInput;
import dev.counterpart.xml.internal.text.StaxSink;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes XML as .NET's {@code DataContractSerializer} does.
 *
 * <pre>{@code
 * var xml = new DataContractSerializer<>(Doodad.class);
 * Doodad same = xml.fromXml(xml.toXml(doodad));
 * byte[] wire = xml.binary().toBytes(doodad);
 * }</pre>
 *
 * <p>Building one compiles its contracts, so keep it: it is immutable and thread-safe. Each
 * constructor throws an {@link InvalidContractException} that lists all the faults in the types.
 *
 * @param <T> the type of the document's root
 */
public final class DataContractSerializer<T> implements ObjectSerializer<T> {
  private final DataContracts contracts;
  private final Limits limits;
  private final TextXml text;

  /** Makes a serializer with the default settings. */
  public DataContractSerializer(Class<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a serializer for a generic type, with the default settings. */
  public DataContractSerializer(TypeToken<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a serializer. */
  public DataContractSerializer(Class<T> type, DataContractSettings settings) {
    this(TypeToken.of(type), settings);
  }

  /** Makes a serializer for a generic type. */
  public DataContractSerializer(TypeToken<T> type, DataContractSettings settings) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(settings, "settings");
    contracts = new DataContracts(DataType.of(type), settings);
    limits = settings.limits();
    text = TextXml.within(limits);
  }

  /** Returns a value's document as a string. */
  public String toXml(@Nullable T value) {
    return XmlProlog.asString(toBytes(value));
  }

  /** Reads a document from a string. Returns null for a nil root. */
  public @Nullable T fromXml(String xml) {
    Objects.requireNonNull(xml, "xml");
    return read(() -> text.open(xml), true);
  }

  /** Reads the document that fills a reader, which stays open. Returns null for a nil root. */
  public @Nullable T fromXml(Reader xml) {
    Objects.requireNonNull(xml, "xml");
    return read(() -> text.open(xml), true);
  }

  @Override
  public @Nullable T fromBytes(byte[] document) {
    Objects.requireNonNull(document, "document");
    return read(() -> text.open(document), true);
  }

  @Override
  public @Nullable T readObject(InputStream in) {
    Objects.requireNonNull(in, "in");
    return read(() -> text.open(in), true);
  }

  /**
   * Reads one element of a larger document, such as a SOAP body: the one that the reader stands at,
   * or else the next. The reader is left at that element's end tag. It must be aware of namespaces,
   * and its settings decide what becomes of a DTD.
   */
  public @Nullable T readObject(XMLStreamReader reader) {
    Objects.requireNonNull(reader, "reader");
    return read(() -> StaxInput.of(reader, limits), false);
  }

  @Override
  public void writeObject(OutputStream out, @Nullable T value) {
    Objects.requireNonNull(out, "out");
    ContractWriter.write(contracts, TextOutput.open(out, contracts.settings()), value);
  }

  /**
   * Writes a value as one element of a larger document. The writer is neither flushed nor closed.
   */
  public void writeObject(XMLStreamWriter writer, @Nullable T value) {
    Objects.requireNonNull(writer, "writer");
    var out = new XmlOutput(new StaxSink(writer, limits), contracts.settings().writeIndented());
    OuterNamespaces.inherit(writer, out);
    ContractWriter.write(contracts, out, value);
  }

  /**
   * Returns this serializer for .NET's binary XML with no dictionary, as Service Bus and Dapr send
   * it.
   */
  public ObjectSerializer<T> binary() {
    return new Binary(StringTable.EMPTY);
  }

  /** Returns this serializer for .NET's binary XML with a dictionary that both sides know. */
  public ObjectSerializer<T> binary(XmlDictionary dictionary) {
    Objects.requireNonNull(dictionary, "dictionary");
    return new Binary(dictionary.table());
  }

  /**
   * Returns XML Schema for this serializer's documents, as .NET's {@code XsdDataContractExporter}
   * gives it.
   *
   * @throws InvalidContractException if two different things have one name, or a provided schema is
   *     at fault
   */
  public XmlSchemaSet exportSchema() {
    return new XmlSchemaSet(ContractSchemas.export(contracts));
  }

  @Override
  public MemberReport memberReport() {
    return contracts.memberReport();
  }

  @SuppressWarnings("unchecked") // The contracts were compiled for T.
  private @Nullable T read(Supplier<XmlInput> source, boolean whole) {
    return (T) ContractReader.read(contracts, source, whole);
  }

  private final class Binary implements ObjectSerializer<T> {
    private final StringTable strings;

    Binary(StringTable strings) {
      this.strings = strings;
    }

    @Override
    public MemberReport memberReport() {
      return contracts.memberReport();
    }

    @Override
    public void writeObject(OutputStream out, @Nullable T value) {
      Objects.requireNonNull(out, "out");
      ContractWriter.write(
          contracts, new XmlOutput(new BinaryXmlSink(out, strings, limits), false), value);
    }

    @Override
    public @Nullable T readObject(InputStream in) {
      Objects.requireNonNull(in, "in");
      return read(() -> new BinaryXmlInput(in, strings, limits), true);
    }

    @Override
    public @Nullable T fromBytes(byte[] document) {
      Objects.requireNonNull(document, "document");
      return read(() -> new BinaryXmlInput(document, strings, limits), true);
    }
  }
}
