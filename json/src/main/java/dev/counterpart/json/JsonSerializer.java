package dev.counterpart.json;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecReport;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.codec.ItemReader;
import dev.counterpart.json.internal.codec.SchemaExport;
import dev.counterpart.json.internal.tokens.Syntax;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type's JSON as .NET's System.Text.Json does. {@link Serializer} has the same
 * as static methods.
 *
 * <p>It is immutable and thread-safe. Each constructor throws an {@link InvalidContractException}
 * that lists all that would keep the types from being written or read.
 *
 * @param <T> the type of the document's root
 */
public final class JsonSerializer<T> implements ObjectSerializer<T> {
  private final Codecs codecs;
  private final Syntax syntax;
  private final Codec codec;

  /** Makes a serializer with {@link JsonOptions#WEB}. */
  public JsonSerializer(Class<T> type) {
    this(type, JsonOptions.WEB);
  }

  /** Makes a serializer for a generic type, with {@link JsonOptions#WEB}. */
  public JsonSerializer(TypeToken<T> type) {
    this(type, JsonOptions.WEB);
  }

  /** Makes a serializer. */
  public JsonSerializer(Class<T> type, JsonOptions options) {
    this(options, codecsOf(options).forRoot(Objects.requireNonNull(type, "type")));
  }

  /** Makes a serializer for a generic type. */
  public JsonSerializer(TypeToken<T> type, JsonOptions options) {
    this(DataType.of(type), options, true);
  }

  /**
   * @param reads false if it will only write, so that the type need not be buildable
   */
  JsonSerializer(DataType type, JsonOptions options, boolean reads) {
    this(options, codecsOf(options).forRoot(type, reads));
  }

  private JsonSerializer(JsonOptions options, Codec codec) {
    this.codecs = options.codecs;
    this.syntax = options.codecs.syntax();
    this.codec = codec;
  }

  /** Returns a serializer that writes each root by its own class. */
  static JsonSerializer<Object> byOwnClass(JsonOptions options) {
    return new JsonSerializer<>(options, codecsOf(options).forAnyRoot());
  }

  private static Codecs codecsOf(JsonOptions options) {
    return Objects.requireNonNull(options, "options").codecs;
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
    syntax.write(out, true, tokens -> codec.writeOrNull(tokens, value));
  }

  /**
   * Returns the items of a root array, each read as it is asked for. A fault is thrown when its
   * item is reached.
   */
  public Stream<T> fromJsonStream(InputStream in) {
    Objects.requireNonNull(in, "in");
    return ItemReader.stream(codecs, () -> syntax.open(in), codec, ItemReader.Layout.ARRAY);
  }

  /**
   * Returns the items of a root array, each read as it is asked for. A fault is thrown when its
   * item is reached.
   */
  public Stream<T> fromJsonStream(Reader in) {
    Objects.requireNonNull(in, "in");
    return ItemReader.stream(codecs, () -> syntax.open(in), codec, ItemReader.Layout.ARRAY);
  }

  /**
   * Returns the values of JSON Lines, each read as it is asked for. Any white space may part them.
   */
  public Stream<T> fromJsonLines(InputStream in) {
    Objects.requireNonNull(in, "in");
    return ItemReader.stream(codecs, () -> syntax.open(in), codec, ItemReader.Layout.LINES);
  }

  /** Writes values as JSON Lines while they arrive, never indented, and closes their stream. */
  public void writeJsonLines(OutputStream out, Stream<? extends T> values) {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(values, "values");
    var lines = (ListContract) Contract.of(DataType.of(Stream.class));
    syntax.write(
        out,
        false,
        tokens ->
            tokens.items(
                lines,
                values,
                value -> {
                  codec.writeOrNull(tokens, value);
                  tokens.endLine();
                }));
  }

  /**
   * Returns the JSON Schema (2020-12) of what this writes. A value that a converter writes may be
   * anything.
   */
  public String exportSchema() {
    return Serializer.toJson(SchemaExport.of(codec, codecs.settings), SchemaPrinting.OPTIONS);
  }

  @Override
  public MemberReport memberReport() {
    return CodecReport.of(codec, codecs.settings);
  }

  @SuppressWarnings("unchecked") // The codec was planned for T.
  private @Nullable T read(Supplier<TokenReader> source) {
    return (T) syntax.<@Nullable Object>read(source, codec::readOrNull);
  }

  /** Made when the first schema is exported. */
  private static final class SchemaPrinting {
    static final JsonOptions OPTIONS =
        JsonOptions.GENERAL.toBuilder().writeIndented(true).relaxedEscaping(true).build();
  }
}
