package dev.counterpart.json.internal.codec;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.model.ScalarKind;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The JSON Schema of each scalar, in .NET's terms where it has them. */
final class ScalarSchemas {
  private static final String CLOCK = "\\d{2}:\\d{2}:\\d{2}";
  private static final String WHOLE = "-?(?:0|[1-9]\\d*)";

  private ScalarSchemas() {}

  static Map<String, Object> of(ScalarKind kind, Set<JsonNumberHandling.Mode> numbers) {
    if (kind.isNumber()) {
      return ofNumber(kind, numbers);
    }
    return switch (kind) {
      case BOOLEAN -> SchemaExport.schema("type", "boolean");
      case CHAR -> SchemaExport.schema("type", "string", "minLength", 1, "maxLength", 1);
      case BYTES -> string("contentEncoding", "base64");
      case GUID -> string("format", "uuid");
      case URI -> string("format", "uri-reference");
      case DATE_TIME_UTC, DATE_TIME_OFFSET -> string("format", "date-time");
      case DATE_ONLY -> string("format", "date");
      // The formats date-time and time demand an offset, which these do not have.
      case DATE_TIME -> string("pattern", "^\\d{4}-\\d{2}-\\d{2}T" + CLOCK + "(\\.\\d+)?$");
      case DATE_TIME_ANY ->
          string("pattern", "^\\d{4}-\\d{2}-\\d{2}T" + CLOCK + "(\\.\\d+)?(Z|[+-]\\d{2}:\\d{2})?$");
      case TIME_ONLY -> string("pattern", "^" + CLOCK + "(\\.\\d{1,7})?$");
      case TIME_SPAN -> string("pattern", "^-?(\\d+\\.)?" + CLOCK + "(\\.\\d{1,7})?$");
      default -> SchemaExport.schema("type", "string");
    };
  }

  private static Map<String, Object> ofNumber(ScalarKind kind, Set<JsonNumberHandling.Mode> modes) {
    String type = kind.isInteger() ? "integer" : "number";
    boolean isFloat = kind == ScalarKind.SINGLE || kind == ScalarKind.DOUBLE;
    boolean quoted =
        modes.contains(JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING)
            || modes.contains(JsonNumberHandling.Mode.WRITE_AS_STRING);
    boolean named =
        isFloat
            && (modes.contains(JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS)
                || modes.contains(JsonNumberHandling.Mode.WRITE_AS_STRING));
    List<String> texts = new ArrayList<>();
    if (quoted) {
      texts.add(
          WHOLE + (kind.isInteger() ? "" : "(?:\\.\\d+)?") + (isFloat ? "(?:[eE][+-]?\\d+)?" : ""));
    }
    if (named) {
      texts.add("NaN|-?Infinity");
    }
    return texts.isEmpty()
        ? SchemaExport.schema("type", type)
        : SchemaExport.schema(
            "type",
            List.of("string", type),
            "pattern",
            named ? "^(?:" + String.join("|", texts) + ")$" : "^" + texts.get(0) + "$");
  }

  private static Map<String, Object> string(String keyword, String value) {
    return SchemaExport.schema("type", "string", keyword, value);
  }
}
