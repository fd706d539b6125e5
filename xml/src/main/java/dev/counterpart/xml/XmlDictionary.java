package dev.counterpart.xml;

import dev.counterpart.xml.internal.binary.StringTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * Strings that the writer and the reader of binary XML both know, so that a document can give an id
 * in place of each. Immutable.
 *
 * <pre>{@code
 * var names = XmlDictionary.of(List.of("Order", "Lines", "urn:shop"));
 * byte[] wire = new DataContractSerializer<>(Order.class).binary(names).toBytes(order);
 * }</pre>
 *
 * <p>A document does not say which dictionary it was written with. Another one gives other names.
 */
public final class XmlDictionary {
  /**
   * The static dictionary of WCF's binary message encoding, which the specification MC-NBFS lists.
   */
  public static final XmlDictionary WCF = of(linesOf("wcf-dictionary.txt"));

  private final StringTable table;

  private XmlDictionary(StringTable table) {
    this.table = table;
  }

  /**
   * Returns a static dictionary: the twin of a .NET {@code XmlDictionary} to which these strings
   * were added in order.
   *
   * @param strings each string at the index that is its key in .NET; its id in a document is twice
   *     that
   */
  public static XmlDictionary of(List<String> strings) {
    Objects.requireNonNull(strings, "strings");
    return new XmlDictionary(StringTable.of(strings));
  }

  /**
   * Returns a copy that also has the strings of a session, as .NET's {@code XmlBinaryReaderSession}
   * holds them. WCF sends these ahead of each message on a TCP or pipe connection.
   *
   * @param strings the strings in the order they were sent; they take the odd ids 1, 3, 5 and so
   *     on, after any that were added before
   */
  public XmlDictionary withSessionStrings(List<String> strings) {
    Objects.requireNonNull(strings, "strings");
    return new XmlDictionary(table.withSessionStrings(strings));
  }

  StringTable table() {
    return table;
  }

  private static List<String> linesOf(String resource) {
    try (InputStream in =
        Objects.requireNonNull(XmlDictionary.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
