package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/**
 * Exported schemas in the hands of the JDK's validator, which follows their imports from file to
 * file.
 */
final class SchemaCheck {
  private final Schema schema;

  SchemaCheck(XmlSchemaSet schemas, Path parent) {
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      schema =
          factory.newSchema(
              schemas.writeTo(Files.createTempDirectory(parent, "export").resolve("xsd")).toFile());
    } catch (IOException | SAXException e) {
      throw new AssertionError(schemas.files().toString(), e);
    }
  }

  SchemaCheck accepts(String document) {
    assertThatCode(() -> validate(document)).as(document).doesNotThrowAnyException();
    return this;
  }

  /** Checks that a document is valid, and no longer so once a piece of it is replaced. */
  SchemaCheck refusesEdit(String document, String piece, String replacement) {
    accepts(document);
    assertThat(document).contains(piece);
    assertThatThrownBy(
            () -> validate(document.replace(piece, replacement)), "%s for %s", replacement, piece)
        .isInstanceOf(SAXException.class)
        .hasMessageContaining("cvc-");
    return this;
  }

  /** Returns all the files' text on one line, with single quotes. */
  static String textOf(XmlSchemaSet schemas) {
    return String.join("", schemas.files().values()).replaceAll("\n *", "").replace('"', '\'');
  }

  private void validate(String document) throws IOException, SAXException {
    schema.newValidator().validate(new StreamSource(new StringReader(document)));
  }
}
