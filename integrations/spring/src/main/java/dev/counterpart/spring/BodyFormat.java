package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;

/** One format of HTTP bodies, as Spring MVC's converters and WebFlux's codecs both use it. */
abstract class BodyFormat {
  /** Bodies that Spring's own converters and codecs encode, or pass on as they are. */
  private static final List<Class<?>> RAW =
      List.of(
          CharSequence.class,
          byte[].class,
          Resource.class,
          ResourceRegion.class,
          InputStream.class);

  abstract List<MediaType> mediaTypes();

  abstract @Nullable Object decode(Type type, InputStream body);

  abstract @Nullable Object decode(Type type, Reader body);

  /**
   * @param declared a type that the value has, or {@code Object} if Spring knows none
   */
  abstract byte[] encode(Object value, Type declared);

  boolean supports(Class<?> type) {
    return RAW.stream().noneMatch(raw -> raw.isAssignableFrom(type));
  }

  /** Returns whether a server should answer in JSON, although the request names this format. */
  boolean yieldsToJson(List<MediaType> accepted, ResolvableType type) {
    return false;
  }

  /**
   * Reads a body. As RFC 7303 has it, a byte-order mark overrules the header's character set, which
   * overrules an XML declaration.
   *
   * @throws UncheckedIOException if the stream fails
   */
  final @Nullable Object read(Type type, InputStream body, @Nullable MimeType contentType) {
    Charset charset = contentType == null ? null : contentType.getCharset();
    if (charset == null) {
      return decode(type, body);
    }
    BodyStart start = BodyStart.of(body);
    if (start.needsNoHeader(charset)) {
      return decode(type, start.wholeBody());
    }
    try {
      return decode(type, new InputStreamReader(start.wholeBody(), charset.newDecoder()));
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CharacterCodingException cause) {
        throw new SerializationException(
            "The body is not valid " + charset + ", which its Content-Type header names", cause);
      }
      throw e;
    }
  }

  final byte[] write(Object value, @Nullable Type declared) {
    return encode(
        value,
        declared != null && BodyTypes.describes(declared, value.getClass())
            ? declared
            : Object.class);
  }

  /** Returns the media types in Accept headers. Spring reports a malformed one, if it uses it. */
  static List<MediaType> accepted(List<String> headers) {
    try {
      return MediaType.parseMediaTypes(headers);
    } catch (InvalidMediaTypeException e) {
      return List.of();
    }
  }

  static boolean namesOtherCharset(@Nullable MimeType type) {
    return type != null
        && type.getCharset() != null
        && !type.getCharset().equals(StandardCharsets.UTF_8);
  }

  /** A body is written in UTF-8 whatever was asked for, and must be labelled so. */
  static void labelAsUtf8(HttpHeaders headers, @Nullable MediaType chosen) {
    if (chosen != null && namesOtherCharset(chosen)) {
      headers.setContentType(new MediaType(chosen, StandardCharsets.UTF_8));
    }
  }
}
