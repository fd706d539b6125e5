package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;

/** Reads the items of a JSON array, or of JSON Lines, into a {@code Flux} while they arrive. */
final class JsonDecoder extends BodyDecoder {
  private final boolean streamsArrays;

  JsonDecoder(JsonFormat format) {
    super(format, JsonFormat.MEDIA_TYPES_WITH_LINES);
    this.streamsArrays = format.hasPlainArrays();
  }

  @Override
  Flux<Object> decodeMany(Publisher<DataBuffer> body, Type itemType, @Nullable MimeType mimeType) {
    boolean isLines = JsonFormat.isLines(mimeType);
    if (!isLines && (!streamsArrays || BodyFormat.namesOtherCharset(mimeType))) {
      return super.decodeMany(body, itemType, mimeType);
    }
    return Flux.defer(
            () -> {
              var splitter = new JsonSplitter(isLines, getMaxInMemorySize());
              return Flux.from(body)
                  .map(BodyDecoder::drain)
                  .hide() // Otherwise a cancellation drains a source that may never end.
                  .concatMapIterable(splitter::accept, 1)
                  .concatWith(Flux.defer(() -> Flux.fromIterable(splitter.finish())));
            })
        .mapNotNull(piece -> read(piece, itemType, mimeType))
        .doOnDiscard(DataBuffer.class, DataBufferUtils::release);
  }

  /** Returns an item, or null for what lies between two. */
  private @Nullable Object read(
      JsonSplitter.Piece piece, Type itemType, @Nullable MimeType mimeType) {
    if (!piece.isItem()) {
      checkPunctuation(piece);
      return null;
    }
    Object item;
    try {
      item = readOrEmpty(piece.json(), itemType, mimeType);
    } catch (SerializationException e) {
      String root = "$[" + piece.index() + "]";
      String message = String.valueOf(e.getMessage());
      throw new SerializationException(
          message.startsWith("At $")
              ? "At " + root + message.substring("At $".length())
              : "At " + root + ": " + message,
          root + e.path().substring(1),
          e);
    }
    return requireItem(item, piece.index());
  }

  private void checkPunctuation(JsonSplitter.Piece piece) {
    try {
      readOrEmpty(piece.json(), Object.class, null);
    } catch (SerializationException e) {
      throw new SerializationException(
          "At $: the body is cut off or malformed after %s items; comments and trailing commas need the options allowComments and allowTrailingCommas"
              .formatted(piece.index()),
          e);
    }
  }
}
