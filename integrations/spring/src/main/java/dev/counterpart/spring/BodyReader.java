package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.MediaType;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads the application's reactive bodies, and passes a library's to Spring's own codecs. */
final class BodyReader extends DecoderHttpMessageReader<Object> {
  private final Exclusions exclusions;
  private final CodecConfigurer codecs;

  BodyReader(BodyDecoder decoder, Exclusions exclusions, CodecConfigurer codecs) {
    super(decoder);
    this.exclusions = exclusions;
    this.codecs = codecs;
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return super.canRead(type, mediaType) && !exclusions.hasType(type);
  }

  @Override
  public Flux<Object> read(
      ResolvableType parameter,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return readerFor(type, request)
        .flatMapMany(
            reader ->
                reader.equals(this)
                    ? read(type, request, hints).onErrorMap(BodyReader::asBadRequest)
                    : reader.read(parameter, type, request, response, hints));
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType parameter,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return readerFor(type, request)
        .flatMap(
            reader ->
                reader.equals(this)
                    ? readMono(type, request, hints).onErrorMap(BodyReader::asBadRequest)
                    : reader.readMono(parameter, type, request, response, hints));
  }

  private Mono<HttpMessageReader<?>> readerFor(ResolvableType type, ServerHttpRequest request) {
    return ReactiveRequest.of(request)
        .filter(current -> current.isExcluded(exclusions))
        .<HttpMessageReader<?>>flatMapIterable(current -> codecs.getReaders())
        .filter(
            other -> !(other instanceof BodyReader) && other.canRead(type, getContentType(request)))
        .next()
        .defaultIfEmpty(this);
  }

  /** Only a server's errors are marked: a bad response to a client is not a bad request. */
  private static Throwable asBadRequest(Throwable error) {
    return error instanceof DecodingException
            && error.getCause() instanceof SerializationException reason
        ? new BadReactiveBodyException(reason)
        : error;
  }
}
