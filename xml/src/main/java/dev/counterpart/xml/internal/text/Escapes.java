package dev.counterpart.xml.internal.text;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.codehaus.stax2.io.EscapingWriterFactory;
import org.jspecify.annotations.Nullable;

/** The characters that .NET escapes in text XML, and how. */
final class Escapes {
  static final EscapingWriterFactory IN_ATTRIBUTES = new AttributeEscaper();

  /** A bit for each of the first 64 characters that is escaped somewhere. */
  private static final long SPECIAL = 0xFFFF_FFFFL | 1L << '"' | 1L << '&' | 1L << '<' | 1L << '>';

  private Escapes() {}

  /** Returns false for nearly all of the characters that stand as they are, and quickly. */
  static boolean mayApplyTo(char c) {
    return c < Long.SIZE ? (SPECIAL >>> c & 1) != 0 : c >= Character.MIN_SURROGATE;
  }

  /** Returns null for a character that stands as it is. */
  static @Nullable String of(char c, boolean inAttribute) {
    if (!mayApplyTo(c)) {
      return null;
    }
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\t', '\n' -> inAttribute ? "&" + referenceTo(c) + ";" : null;
      default -> c < ' ' || c >= 0xFFFE ? "&" + referenceTo(c) + ";" : null;
    };
  }

  /** Returns a character reference without its ampersand and semicolon. */
  static String referenceTo(char c) {
    return "#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT);
  }

  private static final class AttributeEscaper implements EscapingWriterFactory {
    @Override
    public Writer createEscapingWriterFor(Writer target, String encoding) {
      return new FilterWriter(target) {
        @Override
        public void write(String text, int offset, int length) throws IOException {
          int from = offset;
          for (int i = offset; i < offset + length; i++) {
            String escape = of(text.charAt(i), true);
            if (escape != null) {
              out.write(text, from, i - from);
              out.write(escape);
              from = i + 1;
            }
          }
          out.write(text, from, offset + length - from);
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
          write(new String(chars, offset, length));
        }

        @Override
        public void write(int c) throws IOException {
          write(String.valueOf((char) c));
        }
      };
    }

    @Override
    public Writer createEscapingWriterFor(OutputStream target, String encoding) {
      return createEscapingWriterFor(
          new OutputStreamWriter(target, StandardCharsets.UTF_8), encoding);
    }
  }
}
