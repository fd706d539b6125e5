package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonNumberHandling;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a member's annotations say about its value, which reaches into collections but not into
 * objects.
 */
public record Style(
    Set<JsonNumberHandling.Mode> numbers,
    @Nullable JsonConverter converter,
    @Nullable JsonFormat format,
    @Nullable JsonInclude inclusion,
    @Nullable JsonIgnoreProperties ignored,
    boolean asDeclared) {
  public static Style plain(Settings settings) {
    return new Style(settings.numberModes, null, null, null, null, false);
  }

  public Style withoutConverter() {
    return new Style(numbers, null, format, inclusion, ignored, asDeclared);
  }

  public Style withoutFormat() {
    return new Style(numbers, converter, null, inclusion, ignored, asDeclared);
  }

  /** Returns this for values that are written as their declared type, whatever their class. */
  public Style writingAsDeclared() {
    return new Style(numbers, converter, format, inclusion, ignored, true);
  }

  public Style withNumbers(JsonNumberHandling.Mode... modes) {
    return new Style(
        Set.copyOf(Arrays.asList(modes)), converter, format, inclusion, ignored, asDeclared);
  }

  /** Returns what tells this style from others. A record's own equals is slow to start. */
  public Object key() {
    return Arrays.asList(numbers, converter, format, inclusion, ignored, asDeclared);
  }

  /** Returns whether a string has a shape. */
  public static boolean allowsText(JsonFormat.Shape shape) {
    return switch (shape) {
      case ANY, NATURAL, SCALAR, STRING -> true;
      default -> false;
    };
  }
}
