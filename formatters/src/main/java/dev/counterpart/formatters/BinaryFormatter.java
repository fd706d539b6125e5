package dev.counterpart.formatters;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.formatters.internal.clr.Format;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.formatters.internal.graph.Binder;
import dev.counterpart.formatters.internal.graph.Flattener;
import dev.counterpart.formatters.internal.graph.Graph;
import dev.counterpart.formatters.internal.nrbf.NrbfReader;
import dev.counterpart.formatters.internal.nrbf.NrbfWriter;
import dev.counterpart.xml.internal.binary.ByteInput;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the binary format of .NET's {@code BinaryFormatter}, known as NRBF.
 *
 * <p>A type name in a document only selects among the types that the root reaches and the known
 * types. Any other is a {@link SerializationException} that names it, and nothing is loaded.
 * Classes must be {@code @RuntimeSerializable}, and the root cannot be null. {@link NrbfDocument}
 * shows what a file holds.
 *
 * <p>Building one compiles its contracts, so keep it: it is immutable and thread-safe. Each
 * constructor throws an {@link InvalidContractException} that lists all the faults in the types.
 *
 * @param <T> the type of the document's root
 */
public final class BinaryFormatter<T> implements ObjectSerializer<T> {
  private final RuntimeContracts contracts;

  /** Makes a formatter with the default settings. */
  public BinaryFormatter(Class<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a formatter for a generic type, with the default settings. */
  public BinaryFormatter(TypeToken<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a formatter. */
  public BinaryFormatter(Class<T> type, DataContractSettings settings) {
    this(TypeToken.of(type), settings);
  }

  /** Makes a formatter for a generic type. */
  public BinaryFormatter(TypeToken<T> type, DataContractSettings settings) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(settings, "settings");
    contracts = new RuntimeContracts(type, settings, Format.BINARY);
  }

  @Override
  public void writeObject(OutputStream out, @Nullable T value) {
    Objects.requireNonNull(out, "out");
    NrbfWriter.write(Flattener.flatten(contracts, value), contracts.limits(), out);
  }

  /**
   * Reads the next document in a stream and nothing beyond it, so that each call gives one of
   * several documents. It makes many small reads, so wrap a file or a socket in a {@code
   * BufferedInputStream}.
   *
   * @throws SerializationException if the document is not valid, or the stream is at its end
   */
  @Override
  public @Nullable T readObject(InputStream in) {
    Objects.requireNonNull(in, "in");

    return read(ByteInput.exactly(in));
  }

  /**
   * Reads a file that holds one document.
   *
   * @throws SerializationException if the document is not valid, or anything but zeros follows it
   */
  @Override
  public @Nullable T readObject(Path file) {
    Objects.requireNonNull(file, "file");
    return bind(NrbfReader.read(file, contracts.limits(), contracts));
  }

  @Override
  public @Nullable T fromBytes(byte[] document) {
    Objects.requireNonNull(document, "document");
    return read(new ByteInput(document));
  }

  private @Nullable T read(ByteInput in) {
    return bind(NrbfReader.read(in, contracts.limits(), contracts));
  }

  @Override
  public MemberReport memberReport() {
    return contracts.contracts().memberReport();
  }

  @SuppressWarnings("unchecked") // The contracts were compiled for T.
  private @Nullable T bind(Graph graph) {
    return (T) Binder.bind(contracts, graph);
  }
}
