package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import org.w3c.dom.Element;

/** Shorthand for the tests of XmlSerializer. */
final class XmlDocuments {
  static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";
  static final String XSI = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";
  static final String PREFIXES = XSI + " xmlns:xsd=\"http://www.w3.org/2001/XMLSchema\"";

  private static final XmlSerializerSettings ONE_LINE =
      XmlSerializerSettings.builder().writeIndented(false).omitXmlDeclaration(true).build();

  private XmlDocuments() {}

  /** Returns a whole document, given its root with {@code %s} for the usual prefixes. */
  static String document(String root) {
    return DECLARATION + root.stripTrailing().replace("%s", PREFIXES);
  }

  /** Returns a value's root on one line, with single quotes and without the usual prefixes. */
  static <T> String written(Class<T> type, T value) {
    return brief(new XmlSerializer<>(type, ONE_LINE).toXml(value));
  }

  static <T> String written(TypeToken<T> type, T value) {
    return brief(new XmlSerializer<>(type, ONE_LINE).toXml(value));
  }

  /** Reads a document whose root may use the usual prefixes without declaring them. */
  static <T> T read(Class<T> type, String xml) {
    return new XmlSerializer<>(type)
        .fromXml(xml.contains("xmlns:xsi") ? xml : xml.replaceFirst("<[\\w:]+", "$0 " + PREFIXES));
  }

  /** Checks a value's document, and that reading it gives an equal value. */
  static <T> void assertForm(Class<T> type, T value, String expected) {
    assertThat(written(type, value)).isEqualTo(expected);
    assertThat(read(type, expected)).usingRecursiveComparison().isEqualTo(value);
    assertThat(written(type, read(type, expected))).isEqualTo(expected);
  }

  static void assertUnreadable(Class<?> type, String xml, String... words) {
    assertThatThrownBy(() -> read(type, xml))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll(words);
  }

  static <T> void assertUnwritable(Class<T> type, T value, String... words) {
    assertThatThrownBy(() -> written(type, value))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll(words);
  }

  static Element element(String xml) {
    return new XmlSerializer<>(Element.class).fromXml(xml);
  }

  private static String brief(String xml) {
    return xml.replace(" " + PREFIXES, "").replace('"', '\'');
  }
}
