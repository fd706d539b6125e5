package dev.counterpart.xml;

import dev.counterpart.core.ObjectSerializer;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Spells binary documents for tests, as bytes in hex and UTF-8 text between backquotes. */
final class BinaryDocuments {
  static final String SERIALIZATION = "http://schemas.microsoft.com/2003/10/Serialization/";
  static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

  private static final Pattern TEXT = Pattern.compile("`([^`]*)`");

  private BinaryDocuments() {}

  /** Each text gets its length in one byte before it. */
  static byte[] bytes(String spelled) {
    String hex = TEXT.matcher(spelled).replaceAll(text -> behindLength(text.group(1)));
    return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
  }

  /** Returns the start tag of a scalar that is a document's root. */
  static String root(String name) {
    return "40 `" + name + "` 08 `" + SERIALIZATION + "` ";
  }

  /** Returns the start tag of a list of scalars that is a document's root. */
  static String listRoot(String itemName) {
    return "40 `ArrayOf"
        + itemName
        + "` 08 `"
        + SERIALIZATION
        + "Arrays` 09 `i` `"
        + SCHEMA_INSTANCE
        + "` ";
  }

  static <T> ObjectSerializer<T> binary(Class<T> type) {
    return new DataContractSerializer<>(type).binary();
  }

  static InputStream byteByByte(byte[] document) {
    return new ByteArrayInputStream(document) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }
    };
  }

  private static String behindLength(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().toHexDigits((byte) utf8.length) + HexFormat.of().formatHex(utf8);
  }
}
