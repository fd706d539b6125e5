package dev.counterpart.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Text as other writers spell it, and characters that XML forbids. */
class ContractTextTest {
  @DataContract(name = "Note", namespace = "urn:n")
  record Note(String text, Element raw) {}

  private static String textOf(String content) {
    return XmlForm.read(Note.class, "<Note xmlns='urn:n'><Text>" + content + "</Text></Note>")
        .text();
  }

  @ParameterizedTest
  @EnumSource
  void everyCharacterRoundTrips(XmlForm form) {
    var all = new StringBuilder("😀");
    IntStream.rangeClosed(0, 0xFFFF)
        .filter(c -> !Character.isSurrogate((char) c))
        .forEach(all::appendCodePoint);
    assertThat(form.copy(String.class, all.toString())).isEqualTo(all.toString());
  }

  @ParameterizedTest
  @EnumSource
  void controlCharactersSurviveAtEveryBufferBoundary(XmlForm form) {
    for (int shift = 0; shift < 16; shift++) {
      String text = "x".repeat(shift) + "\0a\uffff&".repeat(5000);
      ObjectSerializer<String> strings = form.of(String.class);
      assertThat(strings.readObject(new ByteArrayInputStream(strings.toBytes(text))))
          .isEqualTo(text);
    }
  }

  @Test
  void referencesAreReadInEverySpelling() {
    assertThat(textOf("&#0;&#x00;&#x1f;&#65535;&amp;#x0;")).isEqualTo("\0\0\u001f\uffff&#x0;");
  }

  @Test
  void cdataIsLeftAlone() {
    String literal = "&#x0;".repeat(5000);
    assertThat(textOf("&#x1;<![CDATA[" + literal + "]]><!-- &#x0; -->&#x2;"))
        .isEqualTo("\u0001" + literal + "\u0002");
  }

  @ParameterizedTest
  @EnumSource
  void controlCharactersSurviveInAttributes(XmlForm form) {
    Note note =
        XmlForm.read(
            Note.class,
            "<Note xmlns='urn:n'><Raw><x a='"
                + "&#x0;&#x9;&#xA;&#xFFFF;".repeat(2000)
                + "'/></Raw></Note>");
    assertThat(form.copy(Note.class, note).raw().getAttribute("a"))
        .isEqualTo("\0\t\n\uffff".repeat(2000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void fileFromAnXmlWriterIsRead(String encoding, @TempDir Path folder) throws IOException {
    String xml =
        "\ufeff<?xml version=\"1.0\" encoding=\""
            + (encoding.equals("UTF-8") ? "utf-8" : "utf-16")
            + "\"?>\r\n<!-- saved -->\r\n"
            + "<d1p1:Note xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:d1p1=\"urn:n\">\r\n\t<d1p1:Raw xsi:nil=\"1\" />\r\n\t<d1p1:Text> blå\r\n</d1p1:Text>\r\n</d1p1:Note>\r\n";
    Path file = Files.writeString(folder.resolve("note.xml"), xml, Charset.forName(encoding));
    assertThat(new DataContractSerializer<>(Note.class).readObject(file))
        .isEqualTo(new Note(" blå\n", null));
  }

  @DataContract(name = "Page", namespace = "urn:n")
  record Page(List<Note> empty, List<Note> notes) {}

  @Test
  void indentingAddsNothingToTextOrToADomElement() {
    Note note =
        XmlForm.read(Note.class, "<Note xmlns='urn:n'><Raw><x><y/></x></Raw><Text> </Text></Note>");
    String xml =
        new String(
            XmlForm.INDENTED.of(Page.class).toBytes(new Page(List.of(), List.of(note))), UTF_8);
    assertThat(xml)
        .isEqualTo(
            """
        <Page xmlns="urn:n" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
          <Empty/>
          <Notes>
            <Note>
              <Raw>
                <x><y/></x>
              </Raw>
              <Text> </Text>
            </Note>
          </Notes>
        </Page>""");
  }

  @Test
  void textBeyondAsciiSurvivesWhereverABufferEnds() {
    var xml = new DataContractSerializer<>(new TypeToken<List<String>>() {});
    for (int shift = 0; shift < 5; shift++) {
      List<String> texts =
          List.of("a".repeat(shift) + "\ud83d\ude00\u4e2d\u00e9".repeat(3000), "\u00e9", "plain");
      assertThat(xml.toXml(texts))
          .contains("<string>" + String.join("</string><string>", texts) + "</string>");
    }
  }
}
