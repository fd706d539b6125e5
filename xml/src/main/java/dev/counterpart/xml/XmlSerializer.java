package dev.counterpart.xml;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.io.XmlProlog;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.datacontract.OuterNamespaces;
import dev.counterpart.xml.internal.mapping.MappingReader;
import dev.counterpart.xml.internal.mapping.MappingReport;
import dev.counterpart.xml.internal.mapping.MappingWriter;
import dev.counterpart.xml.internal.mapping.Mappings;
import dev.counterpart.xml.internal.schema.MappingSchemas;
import dev.counterpart.xml.internal.text.StaxInput;
import dev.counterpart.xml.internal.text.StaxSink;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlWriterOutput;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes XML as .NET's {@code XmlSerializer} does, in the shape that the annotations in
 * {@code dev.counterpart.annotations.xml} give it.
 *
 * <p>Building one compiles its mappings, so keep it: it is immutable and thread-safe. Each
 * constructor throws an {@link InvalidContractException} that lists all the faults in the types.
 *
 * @param <T> the type of the document's root
 */
public final class XmlSerializer<T> implements ObjectSerializer<T> {

  private final Mappings mappings;
  private final XmlSerializerSettings settings;
  private final Limits limits;
  private final TextXml text;

  /** Makes a serializer with the default settings. */
  public XmlSerializer(Class<T> type) {
    this(type, XmlSerializerSettings.DEFAULT);
  }

  /** Makes a serializer for a generic type, with the default settings. */
  public XmlSerializer(TypeToken<T> type) {
    this(type, XmlSerializerSettings.DEFAULT);
  }

  /** Makes a serializer. */
  public XmlSerializer(Class<T> type, XmlSerializerSettings settings) {
    this(TypeToken.of(type), settings);
  }

  /** Makes a serializer for a generic type. */
  public XmlSerializer(TypeToken<T> type, XmlSerializerSettings settings) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(settings, "settings");
    this.mappings = new Mappings(DataType.of(type), settings.mapping);
    this.settings = settings;
    this.limits = settings.mapping.limits();
    this.text = TextXml.within(limits);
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
   * Reads one element of a larger document, as {@link
   * DataContractSerializer#readObject(XMLStreamReader)} does.
   */
  public @Nullable T readObject(XMLStreamReader reader) {
    Objects.requireNonNull(reader, "reader");
    return read(() -> StaxInput.of(reader, limits), false);
  }

  @Override
  public void writeObject(OutputStream out, @Nullable T value) {
    Objects.requireNonNull(out, "out");
    String prolog =
        new XmlProlog(
                settings.byteOrderMark,
                settings.omitXmlDeclaration ? null : settings.xmlDeclaration)
            .text(settings.indent);
    MappingWriter.write(
        mappings,
        new XmlWriterOutput(TextXmlSink.spaced(out, prolog, limits), settings.indent),
        value);
  }

  /**
   * Writes a value as one element of a larger document. The writer is neither flushed nor closed.
   */
  public void writeObject(XMLStreamWriter writer, @Nullable T value) {
    Objects.requireNonNull(writer, "writer");
    var out = new XmlWriterOutput(new StaxSink(writer, limits), settings.indent);
    OuterNamespaces.inherit(writer, out);
    MappingWriter.write(mappings, out, value);
  }

  /**
   * Returns XML Schema for this serializer's documents, as .NET's {@code XmlSchemaExporter} gives
   * it.
   *
   * @throws InvalidContractException if two different things have one name, or a provided schema is
   *     at fault
   */
  public XmlSchemaSet exportSchema() {
    return new XmlSchemaSet(MappingSchemas.export(mappings));
  }

  @Override
  public MemberReport memberReport() {
    return MappingReport.of(mappings);
  }

  @SuppressWarnings("unchecked") // The mappings were compiled for T.
  private @Nullable T read(Supplier<XmlInput> source, boolean whole) {
    return (T) MappingReader.read(mappings, source, whole);
  }
}
