package dev.counterpart.spring;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;

/** Adapts a format to Spring's blocking HTTP API and its errors. */
abstract class BodyConverter extends AbstractGenericHttpMessageConverter<Object> {
  private final BodyFormat format;
  private final ConverterScope scope;

  BodyConverter(BodyFormat format, ConverterScope scope) {
    setSupportedMediaTypes(format.mediaTypes());
    this.format = format;
    this.scope = scope;
  }

  BodyFormat format() {
    return format;
  }

  /**
   * Returns a copy with another scope. The original stays as it is, since a client may share it.
   */
  BodyConverter within(ConverterScope narrower) {
    BodyConverter copy =
        format instanceof JsonFormat
            ? new JsonMessageConverter(format, narrower)
            : new DataContractMessageConverter(format, narrower);
    copy.setSupportedMediaTypes(getSupportedMediaTypes());
    copy.setDefaultCharset(getDefaultCharset());
    return copy;
  }

  @Override
  protected boolean supports(Class<?> type) {
    return format.supports(type);
  }

  @Override
  public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
    return canRead(type, null, mediaType);
  }

  @Override
  public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
    ResolvableType resolved = ResolvableType.forType(resolve(type, context));
    return supports(resolved.toClass()) && canRead(mediaType) && scope.includes(resolved);
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
    return canWrite(null, Objects.requireNonNull(type, "type"), mediaType);
  }

  @Override
  public boolean canWrite(@Nullable Type type, Class<?> valueClass, @Nullable MediaType mediaType) {
    Objects.requireNonNull(valueClass, "valueClass");
    Type known = type != null && BodyTypes.describes(type, valueClass) ? type : valueClass;
    return supports(valueClass)
        && (canWrite(mediaType) || scope.overrules(mediaType))
        && scope.includesForWriting(ResolvableType.forType(known), mediaType);
  }

  @Override
  public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message)
      throws IOException {
    return readBody(type, context, message);
  }

  @Override
  protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
    return readBody(type, null, message);
  }

  @SuppressWarnings("NullAway") // Spring takes null for an absent body, as from its own converters.
  private Object readBody(Type type, @Nullable Class<?> context, HttpInputMessage message)
      throws IOException {
    Type resolved = resolve(type, context);
    Objects.requireNonNull(message, "message");
    boolean isResponse = message instanceof ClientHttpResponse;
    MediaType contentType = message.getHeaders().getContentType();
    try {
      return format.read(
          resolved,
          message.getBody(),
          isResponse ? contentType : ServletRequests.contentTypeAsSent(contentType));
    } catch (SerializationException e) {
      // A bad response from another service is not an error of this service's caller.
      throw isResponse
          ? new HttpMessageNotReadableException(String.valueOf(e.getMessage()), e, message)
          : new BadBodyException(e, message);
    } catch (InvalidContractException e) {
      throw new HttpMessageConversionException(String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The whole body is made first, so that an error is a 500 and not half of a 200. */
  @Override
  protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message)
      throws IOException {
    byte[] body;
    try {
      body = format.write(value, type);
    } catch (SerializationException | InvalidContractException e) {
      throw new HttpMessageNotWritableException(String.valueOf(e.getMessage()), e);
    }
    message.getBody().write(body);
  }

  @Override
  protected void addDefaultHeaders(HttpHeaders headers, Object value, @Nullable MediaType asked)
      throws IOException {
    super.addDefaultHeaders(
        headers, Objects.requireNonNull(value, "value"), scope.overrules(asked) ? null : asked);
    BodyFormat.labelAsUtf8(headers, headers.getContentType());
  }

  private static Type resolve(Type type, @Nullable Class<?> context) {
    return GenericTypeResolver.resolveType(Objects.requireNonNull(type, "type"), context);
  }
}
