package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.counterpart.json.internal.rules.Style;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the member that holds an object changes about that object's properties.
 *
 * @param ignored the properties that it leaves out, or null
 * @param unwrappings how many {@code @JsonUnwrapped} members lie around the object, which give the
 *     prefix and the suffix
 * @param madeByHolder whether the holder makes the object, as it must for an inner class
 */
record ObjectView(
    @Nullable JsonIgnoreProperties ignored,
    String prefix,
    String suffix,
    int unwrappings,
    boolean madeByHolder) {
  static ObjectView of(Style style) {
    return new ObjectView(style.ignored(), "", "", 0, false);
  }

  static ObjectView ofInner(Style style) {
    return new ObjectView(style.ignored(), "", "", 0, true);
  }

  /** Returns the view of an object that is unwrapped into one with this view. */
  ObjectView unwrapping(JsonUnwrapped mark, Style style) {
    return new ObjectView(
        style.ignored(), prefix + mark.prefix(), mark.suffix() + suffix, unwrappings + 1, false);
  }

  String nameOf(String property) {
    return unwrappings == 0 ? property : prefix + property + suffix;
  }

  /** Returns what tells this view from others. A record's own equals is slow to start. */
  Object key() {
    return Arrays.asList("object", ignored, prefix, suffix, unwrappings, madeByHolder);
  }
}
