package dev.counterpart.spring;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractDataBufferDecoder;
import org.springframework.core.codec.CodecException;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads a reactive body once all of it has arrived. A {@code Flux} gets the items of a list. */
class BodyDecoder extends AbstractDataBufferDecoder<Object> {
  private final BodyFormat format;

  BodyDecoder(BodyFormat format, List<MediaType> mediaTypes) {
    super(mediaTypes.toArray(MimeType[]::new));
    this.format = format;
  }

  @Override
  public boolean canDecode(ResolvableType type, @Nullable MimeType mimeType) {
    return format.supports(type.toClass()) && super.canDecode(type, mimeType);
  }

  @Override
  public @Nullable Object decode(
      DataBuffer body,
      ResolvableType type,
      @Nullable MimeType mimeType,
      @Nullable Map<String, Object> hints) {
    byte[] bytes = drain(body);
    try {
      return readOrEmpty(bytes, BodyTypes.resolve(type), mimeType);
    } catch (SerializationException | InvalidContractException e) {
      throw forSpring(e);
    }
  }

  @Override
  public Mono<Object> decodeToMono(
      Publisher<DataBuffer> body,
      ResolvableType type,
      @Nullable MimeType mimeType,
      @Nullable Map<String, Object> hints) {
    return DataBufferUtils.join(body, getMaxInMemorySize())
        .mapNotNull(whole -> decode(whole, type, mimeType, hints));
  }

  @Override
  public Flux<Object> decode(
      Publisher<DataBuffer> body,
      ResolvableType itemType,
      @Nullable MimeType mimeType,
      @Nullable Map<String, Object> hints) {
    return decodeMany(body, BodyTypes.resolve(itemType), mimeType)
        .onErrorMap(
            e -> e instanceof SerializationException || e instanceof InvalidContractException,
            BodyDecoder::forSpring);
  }

  Flux<Object> decodeMany(Publisher<DataBuffer> body, Type itemType, @Nullable MimeType mimeType) {
    return DataBufferUtils.join(body, getMaxInMemorySize())
        .mapNotNull(
            whole -> (List<?>) readOrEmpty(drain(whole), BodyTypes.listOf(itemType), mimeType))
        .flatMapMany(list -> Flux.range(0, list.size()).map(i -> requireItem(list.get(i), i)));
  }

  final @Nullable Object readOrEmpty(byte[] document, Type type, @Nullable MimeType mimeType) {
    return document.length == 0
        ? null
        : format.read(type, new ByteArrayInputStream(document), mimeType);
  }

  /** A {@code Flux} cannot hold null, and dropping the item would lose data silently. */
  static Object requireItem(@Nullable Object item, long index) {
    if (item == null) {
      String path = "$[" + index + "]";
      throw new SerializationException(
          "At " + path + ": expected a value, but found null; read a List to allow null items",
          path,
          null);
    }
    return item;
  }

  static byte[] drain(DataBuffer buffer) {
    try {
      byte[] bytes = new byte[buffer.readableByteCount()];
      buffer.read(bytes);
      return bytes;
    } finally {
      DataBufferUtils.release(buffer);
    }
  }

  /**
   * WebFlux answers a {@code DecodingException} with a 400, which suits only an error in the data.
   */
  private static CodecException forSpring(Throwable error) {
    String message = String.valueOf(error.getMessage());
    return error instanceof SerializationException
        ? new DecodingException(message, error)
        : new CodecException(message, error);
  }
}
