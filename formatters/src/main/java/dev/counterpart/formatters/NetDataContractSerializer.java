package dev.counterpart.formatters;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.io.XmlProlog;
import dev.counterpart.formatters.internal.clr.Format;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.formatters.internal.netdcs.ClrDialect;
import dev.counterpart.xml.internal.datacontract.ContractReader;
import dev.counterpart.xml.internal.datacontract.ContractWriter;
import dev.counterpart.xml.internal.datacontract.TextOutput;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the XML of .NET's {@code NetDataContractSerializer}: data contracts that carry
 * .NET's type names.
 *
 * <p>A type name in a document only selects among the types that the root reaches and the known
 * types. Any other is a {@link SerializationException} that names it, and nothing is loaded.
 * References are always preserved.
 *
 * <p>Building one compiles its contracts, so keep it: it is immutable and thread-safe. Each
 * constructor throws an {@link InvalidContractException} that lists all the faults in the types.
 *
 * @param <T> the type of the document's root
 */
public final class NetDataContractSerializer<T> implements ObjectSerializer<T> {
  private final DataContracts contracts;
  private final ClrDialect dialect;
  private final TextXml text;

  /** Makes a formatter with the default settings. */
  public NetDataContractSerializer(Class<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a formatter for a generic type, with the default settings. */
  public NetDataContractSerializer(TypeToken<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a formatter. */
  public NetDataContractSerializer(Class<T> type, DataContractSettings settings) {
    this(TypeToken.of(type), settings);
  }

  /** Makes a formatter for a generic type. */
  public NetDataContractSerializer(TypeToken<T> type, DataContractSettings settings) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(settings, "settings");
    var runtime = new RuntimeContracts(type, settings, Format.NET_DATA_CONTRACT);
    contracts = runtime.contracts();
    dialect = new ClrDialect(runtime);
    text = TextXml.within(settings.limits());
  }

  /** Returns a value's document as a string. */
  public String toXml(@Nullable T value) {
    return XmlProlog.asString(toBytes(value));
  }

  /** Reads a document from a string. */
  public @Nullable T fromXml(String xml) {
    Objects.requireNonNull(xml, "xml");
    return read(() -> text.open(xml));
  }

  /** Reads the document that fills a reader, which stays open. */
  public @Nullable T fromXml(Reader xml) {
    Objects.requireNonNull(xml, "xml");
    return read(() -> text.open(xml));
  }

  @Override
  public @Nullable T fromBytes(byte[] document) {
    Objects.requireNonNull(document, "document");
    return read(() -> text.open(document));
  }

  @Override
  public @Nullable T readObject(InputStream in) {
    Objects.requireNonNull(in, "in");
    return read(() -> text.open(in));
  }

  @Override
  public void writeObject(OutputStream out, @Nullable T value) {
    Objects.requireNonNull(out, "out");

    ContractWriter.write(contracts, dialect, TextOutput.open(out, contracts.settings()), value);
  }

  @Override
  public MemberReport memberReport() {
    return contracts.memberReport();
  }

  @SuppressWarnings("unchecked") // The contracts were compiled for T.
  private @Nullable T read(Supplier<XmlInput> source) {
    return (T) ContractReader.read(contracts, dialect, source, true);
  }
}
