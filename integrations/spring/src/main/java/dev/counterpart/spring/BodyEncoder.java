package dev.counterpart.spring;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractEncoder;
import org.springframework.core.codec.EncodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageEncoder;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Writes a reactive body whole. The items of a {@code Flux} are collected into a list. */
class BodyEncoder extends AbstractEncoder<Object> implements HttpMessageEncoder<Object> {
  private final BodyFormat format;

  BodyEncoder(BodyFormat format, List<MediaType> mediaTypes) {
    super(mediaTypes.toArray(MimeType[]::new));
    this.format = format;
  }

  @Override
  public boolean canEncode(ResolvableType type, @Nullable MimeType mimeType) {
    return format.supports(type.toClass())
        && type.toClass() != ServerSentEvent.class
        && super.canEncode(type, mimeType);
  }

  @Override
  public List<MediaType> getStreamingMediaTypes() {
    return List.of();
  }

  @Override
  public Flux<DataBuffer> encode(
      Publisher<?> values,
      DataBufferFactory buffers,
      ResolvableType type,
      @Nullable MimeType mimeType,
      @Nullable Map<String, Object> hints) {
    Type resolved = BodyTypes.resolve(type);
    Flux<byte[]> chunks =
        values instanceof Mono<?> one
            ? one.map(value -> encodeOne(value, resolved, mimeType)).flux()
            : encodeMany(Flux.from(values), resolved, mimeType);
    return chunks.map(buffers::wrap);
  }

  @Override
  public DataBuffer encodeValue(
      Object value,
      DataBufferFactory buffers,
      ResolvableType type,
      @Nullable MimeType mimeType,
      @Nullable Map<String, Object> hints) {
    return buffers.wrap(encodeOne(value, BodyTypes.resolve(type), mimeType));
  }

  byte[] encodeOne(Object value, Type type, @Nullable MimeType mimeType) {
    return write(format, value, type);
  }

  Flux<byte[]> encodeMany(Flux<?> items, Type itemType, @Nullable MimeType mimeType) {
    return items.collectList().map(list -> write(format, list, BodyTypes.listOf(itemType))).flux();
  }

  static byte[] write(BodyFormat format, Object value, Type type) {
    try {
      return format.write(value, type);
    } catch (SerializationException | InvalidContractException e) {
      throw new EncodingException(String.valueOf(e.getMessage()), e);
    }
  }
}
