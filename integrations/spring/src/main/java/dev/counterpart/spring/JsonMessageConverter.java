package dev.counterpart.spring;

import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/**
 * Reads and writes {@code application/json} and {@code application/*+json} as System.Text.Json
 * does. Strings, byte arrays and resources are left to Spring's own converters.
 */
public final class JsonMessageConverter extends BodyConverter {
  private final JsonOptions options;

  /** Makes a converter with {@link JsonOptions#WEB}. */
  public JsonMessageConverter() {
    this(JsonOptions.WEB);
  }

  /** Makes a converter with other options. */
  public JsonMessageConverter(JsonOptions options) {
    super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
    this.options = options.toBuilder().converter(ProblemDetailConverter.factory(options)).build();
  }

  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return ProblemDetail.class.isAssignableFrom(type)
        ? List.of(MediaType.APPLICATION_PROBLEM_JSON)
        : getSupportedMediaTypes();
  }

  @Override
  @Nullable Object decode(Type type, InputStream body) {
    return Serializer.fromJson(body, TypeToken.of(type), options);
  }

  @Override
  @Nullable Object decode(Type type, Reader body) {
    return Serializer.fromJson(body, TypeToken.of(type), options);
  }

  /** The value's own class loses none of a subclass's members, but lacks type arguments. */
  @Override
  @SuppressWarnings("unchecked") // The value has the declared type.
  byte[] encode(Object value, Type declared) {
    Type type = declared instanceof Class<?> ? Object.class : declared;
    return Serializer.toJson(value, (TypeToken<Object>) TypeToken.of(type), options)
        .getBytes(StandardCharsets.UTF_8);
  }
}
