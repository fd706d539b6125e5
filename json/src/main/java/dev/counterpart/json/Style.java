package dev.counterpart.json;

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
record Style(
    Set<JsonNumberHandling.Mode> numbers,
    @Nullable JsonConverter converter,
    @Nullable JsonFormat format,
    @Nullable JsonInclude inclusion,
    @Nullable JsonIgnoreProperties ignored) {
  static Style plain(Settings settings) {
    return new Style(settings.numberModes, null, null, null, null);
  }

  Style withoutConverter() {
    return new Style(numbers, null, format, inclusion, ignored);
  }

  Style withoutFormat() {
    return new Style(numbers, converter, null, inclusion, ignored);
  }

  Style withNumbers(JsonNumberHandling.Mode... modes) {
    return new Style(Set.copyOf(Arrays.asList(modes)), converter, format, inclusion, ignored);
  }

  /** Returns what tells this style from others. A record's own equals is slow to start. */
  Object key() {
    return Arrays.asList(numbers, converter, format, inclusion, ignored);
  }
}
