package dev.counterpart.core;

import dev.counterpart.core.internal.cache.PooledBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes values of one type in one format. Implementations are immutable and thread-safe.
 *
 * <p>A fault in the data is a {@link SerializationException}, and an I/O failure is an {@link
 * UncheckedIOException}. Streams that the caller passes stay open. Here and throughout the library,
 * null for a parameter that is not marked {@code @Nullable} is a {@link NullPointerException} that
 * names it.
 *
 * @param <T> the type of the document's root
 */
public interface ObjectSerializer<T> {
  /** Writes a value's document to a stream, and flushes it. */
  void writeObject(OutputStream out, @Nullable T value);

  /**
   * Writes a value's document to a file, which is replaced only if the writing succeeds. The file
   * keeps its owner, its permissions and any links to it.
   *
   * @throws SerializationException if the value cannot be written in this format
   * @throws UncheckedIOException if the file is read-only or cannot be written
   */
  default void writeObject(Path file, @Nullable T value) {
    Objects.requireNonNull(file, "file");
    FileReplacement.write(file, out -> writeObject(out, value));
  }

  /** Reads the document that fills a stream. Returns null for a null root. */
  @Nullable T readObject(InputStream in);

  /** Reads the document in a file. Returns null for a null root. */
  default @Nullable T readObject(Path file) {
    Objects.requireNonNull(file, "file");
    try (InputStream in = Files.newInputStream(file)) {
      return readObject(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns which members this serializer's documents have, and which fields they leave out.
   *
   * @throws UnsupportedOperationException if a serializer from outside this library does not say
   */
  default MemberReport memberReport() {
    throw new UnsupportedOperationException(getClass().getName() + " does not report its members");
  }

  /** Returns a value's document. */
  default byte[] toBytes(@Nullable T value) {
    var out = new PooledBytes();
    writeObject(out, value);
    return out.finish();
  }

  /** Reads a document. Returns null for a null root. */
  default @Nullable T fromBytes(byte[] document) {
    Objects.requireNonNull(document, "document");
    return readObject(new ByteArrayInputStream(document));
  }
}
