package dev.counterpart.spring;

import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.util.MimeType;

/** Bodies in System.Text.Json's JSON. */
final class JsonFormat extends BodyFormat {
  static final List<MediaType> MEDIA_TYPES =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
  static final List<MediaType> LINES =
      List.of(MediaType.APPLICATION_NDJSON, new MediaType("application", "jsonl"));
  static final List<MediaType> MEDIA_TYPES_WITH_LINES =
      Stream.concat(MEDIA_TYPES.stream(), LINES.stream()).toList();

  private final JsonOptions options;

  private JsonFormat(JsonOptions options) {
    this.options = options;
  }

  static JsonFormat of(JsonOptions options) {
    Objects.requireNonNull(options, "options");
    return new JsonFormat(
        options.toBuilder().converter(ProblemDetailConverter.factory(options)).build());
  }

  /**
   * Returns the same format for JSON Lines and server-sent events, where a line break ends a value.
   */
  JsonFormat onOneLine() {
    return new JsonFormat(options.toBuilder().writeIndented(false).build());
  }

  /** With preserved references a list is an object, and its items may refer to each other. */
  boolean hasPlainArrays() {
    return Serializer.toJson(new ArrayList<>(), options).equals("[]");
  }

  static boolean isLines(@Nullable MimeType type) {
    return type != null && type.isPresentIn(LINES);
  }

  /** Returns the media types to offer for a class, given those that suit any other. */
  static List<MediaType> mediaTypesFor(Class<?> type, List<MediaType> usual) {
    return ProblemDetail.class.isAssignableFrom(type)
        ? List.of(MediaType.APPLICATION_PROBLEM_JSON)
        : usual;
  }

  @Override
  List<MediaType> mediaTypes() {
    return MEDIA_TYPES;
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
