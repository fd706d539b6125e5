package dev.counterpart.spring;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.DataType;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;

/** What the converters share: Spring's types, character sets and errors. */
abstract class BodyConverter extends AbstractGenericHttpMessageConverter<Object> {
  /** Bodies that are already encoded, which Spring's own converters pass on as they are. */
  private static final List<Class<?>> RAW =
      List.of(
          CharSequence.class,
          byte[].class,
          Resource.class,
          ResourceRegion.class,
          InputStream.class);

  BodyConverter(MediaType... mediaTypes) {
    super(mediaTypes);
  }

  abstract @Nullable Object decode(Type type, InputStream body);

  abstract @Nullable Object decode(Type type, Reader body);

  /**
   * @param declared a type that the value has, or {@code Object} if Spring knows none
   */
  abstract byte[] encode(Object value, Type declared);

  @Override
  protected boolean supports(Class<?> type) {
    return RAW.stream().noneMatch(raw -> raw.isAssignableFrom(type));
  }

  @Override
  public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
    return canRead(classOf(GenericTypeResolver.resolveType(type, context)), mediaType);
  }

  @Override
  public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message)
      throws IOException {
    return readBody(GenericTypeResolver.resolveType(type, context), message);
  }

  @Override
  protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
    return readBody(type, message);
  }

  @SuppressWarnings("NullAway") // Spring takes null for an absent body, as from its own converters.
  private Object readBody(Type type, HttpInputMessage message) throws IOException {
    Charset charset = foreignCharset(message.getHeaders().getContentType());
    try {
      return charset == null
          ? decode(type, message.getBody())
          : decode(type, new InputStreamReader(message.getBody(), charset.newDecoder()));
    } catch (SerializationException e) {
      // A bad response from another service is not the fault of this service's caller.
      throw message instanceof ClientHttpResponse
          ? new HttpMessageNotReadableException(String.valueOf(e.getMessage()), e, message)
          : new BadBodyException(e, message);
    } catch (InvalidContractException e) {
      throw new HttpMessageConversionException(String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The whole body is made first, so that a fault is a 500 and not half of a 200. */
  @Override
  protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message)
      throws IOException {
    byte[] body;
    try {
      body = encode(value, type != null && describes(type, value) ? type : Object.class);
    } catch (SerializationException | InvalidContractException e) {
      throw new HttpMessageNotWritableException(String.valueOf(e.getMessage()), e);
    }
    message.getBody().write(body);
  }

  /** The body is UTF-8 whatever was asked for, and must be labelled so. */
  @Override
  protected void addDefaultHeaders(HttpHeaders headers, Object value, @Nullable MediaType asked)
      throws IOException {
    super.addDefaultHeaders(headers, value, asked);
    MediaType chosen = headers.getContentType();
    if (chosen != null && foreignCharset(chosen) != null) {
      headers.setContentType(new MediaType(chosen, StandardCharsets.UTF_8));
    }
  }

  /**
   * Spring may pass a wildcard, a type variable, or the type of a value that advice has replaced.
   */
  private static boolean describes(Type type, Object value) {
    Class<?> declared = DataType.of(classOf(type)).boxedClass();
    return declared != Object.class && declared.isInstance(value);
  }

  private static @Nullable Charset foreignCharset(@Nullable MediaType type) {
    Charset charset = type == null ? null : type.getCharset();
    return StandardCharsets.UTF_8.equals(charset) ? null : charset;
  }

  private static Class<?> classOf(Type type) {
    return ResolvableType.forType(type).toClass();
  }
}
