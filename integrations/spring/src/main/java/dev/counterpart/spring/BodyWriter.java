package dev.counterpart.spring;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Writes the application's reactive bodies, and passes a library's to Spring's own codecs. */
final class BodyWriter implements HttpMessageWriter<Object> {
  private final HttpMessageWriter<Object> own;
  private final BodyFormat format;
  private final Exclusions exclusions;
  private final CodecConfigurer codecs;

  BodyWriter(
      HttpMessageWriter<Object> own,
      BodyFormat format,
      Exclusions exclusions,
      CodecConfigurer codecs) {
    this.own = own;
    this.format = format;
    this.exclusions = exclusions;
    this.codecs = codecs;
  }

  @Override
  public List<MediaType> getWritableMediaTypes() {
    return own.getWritableMediaTypes();
  }

  @Override
  public List<MediaType> getWritableMediaTypes(ResolvableType type) {
    return own.getWritableMediaTypes(type);
  }

  @Override
  public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
    ResolvableType data = BodyTypes.dataOf(type);
    return own.canWrite(type, mediaType)
        && format.supports(data.toClass())
        && !exclusions.hasType(data);
  }

  @Override
  public Mono<Void> write(
      Publisher<?> values,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ReactiveHttpOutputMessage message,
      Map<String, Object> hints) {
    HttpHeaders headers = message.getHeaders();
    MediaType preset = headers.getContentType();
    BodyFormat.labelAsUtf8(headers, preset != null ? preset : mediaType);
    MediaType labelled = headers.getContentType();
    return own.write(values, type, labelled != null ? labelled : mediaType, message, hints);
  }

  @Override
  public Mono<Void> write(
      Publisher<?> values,
      ResolvableType result,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    // WebFlux chooses a media type without showing its codecs the request, so it is revised here.
    return ReactiveRequest.of(request)
        .flatMap(
            current -> {
              boolean excluded = current.isExcluded(exclusions);
              boolean toJson = format.yieldsToJson(current.negotiable(response), type);
              MediaType chosen = toJson ? MediaType.APPLICATION_JSON : mediaType;
              HttpMessageWriter<Object> other =
                  excluded || toJson ? find(type, chosen, excluded) : null;
              return other != null
                  ? other.write(values, result, type, chosen, request, response, hints)
                  : write(values, type, mediaType, response, hints);
            });
  }

  @SuppressWarnings("unchecked") // The writer says that it takes the type.
  private @Nullable HttpMessageWriter<Object> find(
      ResolvableType type, @Nullable MediaType mediaType, boolean skipOurs) {
    return (HttpMessageWriter<Object>)
        codecs.getWriters().stream()
            .filter(other -> !(skipOurs && other instanceof BodyWriter))
            .filter(other -> other.canWrite(type, mediaType))
            .findFirst()
            .orElse(null);
  }
}
