package dev.counterpart.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlSerializerSchemaTest {
  private static Output library;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    library = new Output(Output.from("schemas/library.xsd"), folder);
  }

  @Test
  void aSchemaOutsideTheProfileGetsXmlSerializerAndTheReason() {
    assertThat(library.report.notes())
        .singleElement()
        .asString()
        .contains("XmlSerializer", "Book has an attribute");
    assertThat(library.classNames()).noneMatch(name -> name.contains("ArrayOf"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Book   | <book><title>t</title><lent>true</lent></book>
          Book   | <book xml:lang="en" state="well used" issued="2024-02-29"><title>t</title><pages>0</pages><copies>2</copies><room>1</room></book>
          Book   | <book><title>t</title><authors><name>a</name></authors><price currency="EUR">1.50</price><room>1</room></book>
          Book   | <book><title>t</title><shelf xmlns="">s</shelf><room>1</room><extra xmlns="urn:other">x</extra></book>
          Log    | <log><back>a</back><fine>2</fine><out>b</out></log>
          Review | <review>only<price currency="EUR">1</price>today</review>
          Rating | <rating><score>1</score><flag>f</flag><score>2</score></rating>
          """)
  void aValidDocumentIsWrittenBack(String type, String document) throws Exception {
    String qualified = document.replaceFirst(">", " xmlns=\"urn:library\">");
    String written = library.rewrite("library." + type, "xmlser.xml", qualified);
    assertThat(written.replaceAll("<\\?xml.*\\?>|\\n *| xmlns:xs[id]=\"[^\"]*\"", ""))
        .isEqualTo(qualified);
  }

  @Test
  void dataContractsAreRefusedWhereTheyCannotServe(@TempDir Path folder) {
    var generator = Output.from("schemas/library.xsd").serializer(SchemaSerializer.DATA_CONTRACT);
    assertThatThrownBy(() -> new Output(generator, folder))
        .isInstanceOf(GeneratorException.class)
        .hasMessageContaining("Book has an attribute, which a data contract cannot express");
  }
}
