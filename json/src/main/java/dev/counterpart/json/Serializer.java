package dev.counterpart.json;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.model.DataType;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON as .NET's System.Text.Json does, with {@link JsonOptions#WEB} unless other
 * options are given.
 *
 * <pre>{@code
 * String json = Serializer.toJson(doodad);
 * Doodad back = Serializer.fromJson(json, Doodad.class);
 * }</pre>
 *
 * <p>A fault in the data is a {@link SerializationException}, one in a type is an {@link
 * InvalidContractException}, and an I/O failure is an {@link UncheckedIOException}. A type that
 * cannot be built can still be written. Reading returns null for a null root. Streams and readers
 * stay open.
 */
public final class Serializer {
  private Serializer() {}

  /** Returns a value's JSON, by its own class. */
  public static String toJson(@Nullable Object value) {
    return toJson(value, JsonOptions.WEB);
  }

  /** Returns a value's JSON, by its own class. */
  public static String toJson(@Nullable Object value, JsonOptions options) {
    return JsonSerializer.byOwnClass(options).toJson(value);
  }

  /** Returns a value's JSON in UTF-8, by its own class. */
  public static byte[] toJsonBytes(@Nullable Object value) {
    return toJsonBytes(value, JsonOptions.WEB);
  }

  /** Returns a value's JSON in UTF-8, by its own class. */
  public static byte[] toJsonBytes(@Nullable Object value, JsonOptions options) {
    return JsonSerializer.byOwnClass(options).toBytes(value);
  }

  /** Returns a value's JSON, as a class that it is declared as. */
  public static <T> String toJson(@Nullable T value, Class<T> type) {
    return toJson(value, type, JsonOptions.WEB);
  }

  /** Returns a value's JSON, as a class that it is declared as. */
  public static <T> String toJson(@Nullable T value, Class<T> type, JsonOptions options) {
    return writer(DataType.of(type), options).toJson(value);
  }

  /** Returns a value's JSON, as a generic type that it is declared as. */
  public static <T> String toJson(@Nullable T value, TypeToken<T> type) {
    return toJson(value, type, JsonOptions.WEB);
  }

  /** Returns a value's JSON, as a generic type that it is declared as. */
  public static <T> String toJson(@Nullable T value, TypeToken<T> type, JsonOptions options) {
    return writer(DataType.of(type), options).toJson(value);
  }

  /**
   * Writes a value's JSON to a stream, by its own class. A {@code Stream}'s items are written as
   * they arrive.
   */
  public static void writeJson(OutputStream out, @Nullable Object value) {
    writeJson(out, value, JsonOptions.WEB);
  }

  /**
   * Writes a value's JSON to a stream, by its own class. A {@code Stream}'s items are written as
   * they arrive.
   */
  public static void writeJson(OutputStream out, @Nullable Object value, JsonOptions options) {
    JsonSerializer.byOwnClass(options).writeObject(out, value);
  }

  /** Reads a class from a string. */
  public static <T> @Nullable T fromJson(String json, Class<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a class from a string. */
  public static <T> @Nullable T fromJson(String json, Class<T> type, JsonOptions options) {
    return new JsonSerializer<>(type, options).fromJson(json);
  }

  /** Reads a generic type from a string. */
  public static <T> @Nullable T fromJson(String json, TypeToken<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a generic type from a string. */
  public static <T> @Nullable T fromJson(String json, TypeToken<T> type, JsonOptions options) {
    return new JsonSerializer<>(type, options).fromJson(json);
  }

  /** Reads a class from bytes. */
  public static <T> @Nullable T fromJson(byte[] json, Class<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a class from bytes. */
  public static <T> @Nullable T fromJson(byte[] json, Class<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).fromBytes(json);
  }

  /** Reads a generic type from bytes. */
  public static <T> @Nullable T fromJson(byte[] json, TypeToken<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a generic type from bytes. */
  public static <T> @Nullable T fromJson(byte[] json, TypeToken<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).fromBytes(json);
  }

  /** Reads a class from a stream. */
  public static <T> @Nullable T fromJson(InputStream json, Class<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a class from a stream. */
  public static <T> @Nullable T fromJson(InputStream json, Class<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).readObject(json);
  }

  /** Reads a generic type from a stream. */
  public static <T> @Nullable T fromJson(InputStream json, TypeToken<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a generic type from a stream. */
  public static <T> @Nullable T fromJson(InputStream json, TypeToken<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).readObject(json);
  }

  /** Reads a class from a reader. */
  public static <T> @Nullable T fromJson(Reader json, Class<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a class from a reader. */
  public static <T> @Nullable T fromJson(Reader json, Class<T> type, JsonOptions options) {
    return new JsonSerializer<>(type, options).fromJson(json);
  }

  /** Reads a generic type from a reader. */
  public static <T> @Nullable T fromJson(Reader json, TypeToken<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a generic type from a reader. */
  public static <T> @Nullable T fromJson(Reader json, TypeToken<T> type, JsonOptions options) {
    return new JsonSerializer<>(type, options).fromJson(json);
  }

  /** Reads a class from a file. */
  public static <T> @Nullable T fromJson(Path json, Class<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a class from a file. */
  public static <T> @Nullable T fromJson(Path json, Class<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).readObject(json);
  }

  /** Reads a generic type from a file. */
  public static <T> @Nullable T fromJson(Path json, TypeToken<T> type) {
    return fromJson(json, type, JsonOptions.WEB);
  }

  /** Reads a generic type from a file. */
  public static <T> @Nullable T fromJson(Path json, TypeToken<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).readObject(json);
  }

  /** Returns the items of a root array, of a class, each read as it is asked for. */
  public static <T> Stream<T> fromJsonStream(InputStream json, Class<T> type) {
    return fromJsonStream(json, type, JsonOptions.WEB);
  }

  /** Returns the items of a root array, of a class, each read as it is asked for. */
  public static <T> Stream<T> fromJsonStream(InputStream json, Class<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).fromJsonStream(json);
  }

  /** Returns the items of a root array, of a generic type, each read as it is asked for. */
  public static <T> Stream<T> fromJsonStream(InputStream json, TypeToken<T> type) {
    return fromJsonStream(json, type, JsonOptions.WEB);
  }

  /** Returns the items of a root array, of a generic type, each read as it is asked for. */
  public static <T> Stream<T> fromJsonStream(
      InputStream json, TypeToken<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).fromJsonStream(json);
  }

  /** Returns the values of JSON Lines, of a class, each read as it is asked for. */
  public static <T> Stream<T> fromJsonLines(InputStream json, Class<T> type) {
    return fromJsonLines(json, type, JsonOptions.WEB);
  }

  /** Returns the values of JSON Lines, of a class, each read as it is asked for. */
  public static <T> Stream<T> fromJsonLines(InputStream json, Class<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).fromJsonLines(json);
  }

  /** Returns the values of JSON Lines, of a generic type, each read as it is asked for. */
  public static <T> Stream<T> fromJsonLines(InputStream json, TypeToken<T> type) {
    return fromJsonLines(json, type, JsonOptions.WEB);
  }

  /** Returns the values of JSON Lines, of a generic type, each read as it is asked for. */
  public static <T> Stream<T> fromJsonLines(
      InputStream json, TypeToken<T> type, JsonOptions options) {
    Objects.requireNonNull(json, "json");
    return new JsonSerializer<>(type, options).fromJsonLines(json);
  }

  private static JsonSerializer<Object> writer(DataType type, JsonOptions options) {
    return new JsonSerializer<>(type, options, false);
  }
}
