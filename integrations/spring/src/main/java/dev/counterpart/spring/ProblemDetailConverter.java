package dev.counterpart.spring;

import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonReader;
import dev.counterpart.json.JsonValueConverter;
import dev.counterpart.json.JsonWriter;
import dev.counterpart.json.Serializer;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Spring's error body as RFC 9457 has it: no nulls, and extensions beside the standard members. */
final class ProblemDetailConverter implements JsonValueConverter<ProblemDetail> {
  private static final TypeToken<Map<String, @Nullable Object>> MEMBERS = new TypeToken<>() {};
  private static final Set<String> INHERITED =
      Set.of("type", "title", "status", "detail", "instance", "properties");

  private final JsonOptions plain;
  private final @Nullable JsonValueConverter<ProblemDetail> subclass;

  private ProblemDetailConverter(
      JsonOptions plain, @Nullable JsonValueConverter<ProblemDetail> subclass) {
    this.plain = plain;
    this.subclass = subclass;
  }

  /**
   * Serves ProblemDetail and its subclasses, whose own members follow options that lack this
   * factory.
   */
  static Factory factory(JsonOptions plain) {
    return (type, context) ->
        ProblemDetail.class.isAssignableFrom(type.rawClass())
            ? new ProblemDetailConverter(
                plain, type.rawClass() == ProblemDetail.class ? null : context.next())
            : null;
  }

  @Override
  public ProblemDetail read(JsonReader in) {
    if (subclass != null) {
      return subclass.read(in);
    }
    ProblemDetail problem = ProblemDetail.forStatus(0);
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      switch (name) {
        case "type" -> problem.setType(in.nextValue(URI.class));
        case "title" -> problem.setTitle(in.nextValue(String.class));
        case "status" ->
            problem.setStatus(Objects.requireNonNullElse(in.nextValue(Integer.class), 0));
        case "detail" -> problem.setDetail(in.nextValue(String.class));
        case "instance" -> problem.setInstance(in.nextValue(URI.class));
        default -> problem.setProperty(name, in.nextValue(Object.class));
      }
    }
    in.endObject();
    return problem;
  }

  @Override
  public void write(JsonWriter out, ProblemDetail problem) {
    out.beginObject();
    member(out, "type", problem.getType());
    member(out, "title", problem.getTitle());
    member(out, "status", problem.getStatus());
    member(out, "detail", problem.getDetail());
    member(out, "instance", problem.getInstance());
    if (problem.getClass() != ProblemDetail.class) {
      ownMembersOf(problem).forEach((name, value) -> member(out, name, value));
    }
    if (problem.getProperties() != null) {
      problem.getProperties().forEach((name, value) -> member(out, name, value));
    }
    out.endObject();
  }

  /** Goes by way of JSON, so that the subclass's annotations and the naming policy apply. */
  private Map<String, @Nullable Object> ownMembersOf(ProblemDetail problem) {
    Map<String, @Nullable Object> members =
        Objects.requireNonNull(Serializer.fromJson(Serializer.toJson(problem, plain), MEMBERS));
    members.keySet().removeIf(name -> INHERITED.contains(name.toLowerCase(Locale.ROOT)));
    return members;
  }

  private static void member(JsonWriter out, String name, @Nullable Object value) {
    if (value != null) {
      out.name(name).value(value, Object.class);
    }
  }
}
