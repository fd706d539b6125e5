package dev.counterpart.core.internal.clr;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.util.ArrayList;
import java.util.List;

/** Reads a name such as {@code System.Collections.Generic.List`1[[Shop.Order, Shop]][]}. */
final class ClrTypeParser {
  /** For type arguments and array dimensions together. .NET's arrays have at most 32. */
  private static final int DEEPEST = 64;

  private final String text;
  private int at;

  ClrTypeParser(String text) {
    this.text = text;
  }

  ClrType parse(String assembly) {
    ClrType type = type(assembly, 0);
    if (at < text.length()) {
      throw malformed();
    }
    return type;
  }

  ClrType parseQualified() {
    type("", 0);
    int end = at;
    if (end < text.length() && !accept(',')) {
      throw malformed();
    }
    return new ClrTypeParser(text.substring(0, end)).parse(text.substring(at).strip());
  }

  private ClrType type(String assembly, int depth) {
    int start = at;
    skipTo("[],");
    String name = text.substring(start, at).strip();
    if (name.isEmpty() || depth > DEEPEST) {
      throw malformed();
    }
    List<ClrType> arguments = new ArrayList<>();
    if (at + 1 < text.length() && "],*".indexOf(text.charAt(at + 1)) < 0 && accept('[')) {
      do {
        arguments.add(argument(depth + 1));
      } while (accept(','));
      expect(']');
    }
    ClrType type = ClrType.of(name, assembly, arguments);
    for (int levels = depth; accept('['); expect(']')) {
      int rank = 1;
      // A star marks one dimension that does not start at zero.
      for (accept('*'); accept(','); ) {
        rank++;
      }
      levels += rank;
      if (levels > DEEPEST) {
        throw malformed();
      }
      type = type.array(rank);
    }
    return type;
  }

  /** An argument's assembly is passed over: nothing that is read depends on it. */
  private ClrType argument(int depth) {
    boolean qualified = accept('[');
    ClrType type = type("", depth);
    if (qualified) {
      skipTo("]");
      expect(']');
    }
    return type;
  }

  private void skipTo(String stops) {
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
    }
  }

  private boolean accept(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char c) {
    if (!accept(c)) {
      throw malformed();
    }
  }

  private SerializationException malformed() {
    return Errors.misspelled("the name of a .NET type, nested no deeper than " + DEEPEST, text);
  }
}
