package dev.counterpart.core.internal.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** URIs, in which .NET allows characters that {@code java.net.URI} wants escaped. */
final class Uris {
  static final String DESCRIPTION = "a URI";

  private Uris() {}

  static URI read(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException asTyped) {
      try {
        return new URI(escaped(text.strip()));
      } catch (URISyntaxException e) {
        throw Errors.misspelled(DESCRIPTION, text);
      }
    }
  }

  private static String escaped(String text) {
    var out = new StringBuilder();
    int authority = text.indexOf("//");
    int path = authority < 0 ? 0 : text.indexOf('/', authority + 2);
    int fragment = text.indexOf('#');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean strayPercent =
          c == '%'
              && !(i + 2 < text.length()
                  && HexFormat.isHexDigit(text.charAt(i + 1))
                  && HexFormat.isHexDigit(text.charAt(i + 2)));
      boolean strayBracket = (c == '[' || c == ']') && path >= 0 && i >= path;
      if (strayPercent
          || strayBracket
          || (c == '#' && i != fragment)
          || "\"<>\\^`{|}".indexOf(c) >= 0
          || Character.isISOControl(c)
          || Character.isSpaceChar(c)) {
        out.append(
            HexFormat.of()
                .withPrefix("%")
                .withUpperCase()
                .formatHex(String.valueOf(c).getBytes(StandardCharsets.UTF_8)));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
