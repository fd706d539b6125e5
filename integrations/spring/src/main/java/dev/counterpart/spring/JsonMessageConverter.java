package dev.counterpart.spring;

import dev.counterpart.json.JsonOptions;
import java.util.List;
import java.util.Objects;
import org.springframework.http.MediaType;

/**
 * Reads and writes {@code application/json} and {@code application/*+json} as System.Text.Json
 * does. Strings, byte arrays and resources are left to Spring's own converters.
 */
public final class JsonMessageConverter extends BodyConverter {
  /** Makes a converter with {@link JsonOptions#WEB}. */
  public JsonMessageConverter() {
    this(JsonOptions.WEB);
  }

  /**
   * Makes a converter with other options.
   *
   * @throws NullPointerException if {@code options} is null
   */
  public JsonMessageConverter(JsonOptions options) {
    this(JsonFormat.of(options), ConverterScope.EVERYTHING);
  }

  JsonMessageConverter(BodyFormat format, ConverterScope scope) {
    super(format, scope);
  }

  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return JsonFormat.mediaTypesFor(Objects.requireNonNull(type, "type"), getSupportedMediaTypes());
  }
}
