package dev.counterpart.json;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.datacontract.JsonContractReader;
import dev.counterpart.json.internal.datacontract.JsonContractWriter;
import dev.counterpart.json.internal.tokens.Escaping;
import dev.counterpart.json.internal.tokens.Syntax;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON as .NET's {@code DataContractJsonSerializer} does, for WCF's JSON endpoints
 * and what they stored. It has the members, order and known types of data-contract XML.
 *
 * <p>Building one compiles its contracts, so keep it: it is immutable and thread-safe. Each
 * constructor throws an {@link InvalidContractException} that lists all the faults in the types.
 *
 * @param <T> the type of the document's root
 */
public final class DataContractJsonSerializer<T> implements ObjectSerializer<T> {
  private final DataContracts contracts;
  private final Syntax syntax;

  /** Makes a serializer with the default settings. */
  public DataContractJsonSerializer(Class<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a serializer for a generic type, with the default settings. */
  public DataContractJsonSerializer(TypeToken<T> type) {
    this(type, DataContractSettings.DEFAULT);
  }

  /** Makes a serializer. */
  public DataContractJsonSerializer(Class<T> type, DataContractSettings settings) {
    this(TypeToken.of(type), settings);
  }

  /** Makes a serializer for a generic type. */
  public DataContractJsonSerializer(TypeToken<T> type, DataContractSettings settings) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(settings, "settings");
    String remedy =
        "data-contract JSON has no references; use XML, or JsonSerializer with preserveReferences";
    if (settings.preserveObjectReferences()) {
      throw new InvalidContractException("preserveObjectReferences is set, but " + remedy);
    }
    contracts = new DataContracts(DataType.of(type), settings);
    contracts.requireXmlFragments();
    syntax =
        new Syntax(
            Set.of(Syntax.Leniency.BARE_NAMED_NUMBERS),
            Escaping.DATA_CONTRACT,
            settings.writeIndented() ? new Syntax.Indent("  ", "\n") : null,
            settings.limits(),
            remedy);
  }

  /** Returns a value's document as a string. */
  public String toJson(@Nullable T value) {
    return new String(toBytes(value), StandardCharsets.UTF_8);
  }

  /** Reads a document from a string. Returns null for a null root. */
  public @Nullable T fromJson(String json) {
    Objects.requireNonNull(json, "json");
    return read(() -> syntax.open(json));
  }

  /** Reads the document that fills a reader, which stays open. Returns null for a null root. */
  public @Nullable T fromJson(Reader json) {
    Objects.requireNonNull(json, "json");
    return read(() -> syntax.open(json));
  }

  @Override
  public @Nullable T fromBytes(byte[] document) {
    Objects.requireNonNull(document, "document");
    return read(() -> syntax.open(document));
  }

  @Override
  public @Nullable T readObject(InputStream in) {
    Objects.requireNonNull(in, "in");
    return read(() -> syntax.open(in));
  }

  @Override
  public void writeObject(OutputStream out, @Nullable T value) {
    Objects.requireNonNull(out, "out");
    syntax.write(
        out,
        true,
        tokens -> new JsonContractWriter(contracts, tokens).write(contracts.root(), value));
  }

  @Override
  public MemberReport memberReport() {
    return contracts.memberReport();
  }

  @SuppressWarnings("unchecked") // The contracts were compiled for T.
  private @Nullable T read(Supplier<TokenReader> source) {
    return (T)
        syntax.<@Nullable Object>read(
            source, tokens -> new JsonContractReader(contracts, tokens).read(contracts.root()));
  }
}
