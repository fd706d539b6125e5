package dev.counterpart.spring;

import dev.counterpart.json.JsonReader;
import dev.counterpart.json.JsonValueConverter;
import dev.counterpart.json.JsonWriter;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** Spring's error body as RFC 9457 has it: no nulls, and extensions beside the standard members. */
final class ProblemDetailConverter implements JsonValueConverter<ProblemDetail> {
  @Override
  public ProblemDetail read(JsonReader in) {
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
    if (problem.getProperties() != null) {
      problem.getProperties().forEach((name, value) -> member(out, name, value));
    }
    out.endObject();
  }

  private static void member(JsonWriter out, String name, @Nullable Object value) {
    if (value != null) {
      out.name(name).value(value, Object.class);
    }
  }
}
