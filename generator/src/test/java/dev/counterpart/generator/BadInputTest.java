package dev.counterpart.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.fuzz.AssemblyFuzzer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path folder;

  @Test
  void aNativeLibraryIsToldApart() throws IOException {
    byte[] library = shop();
    ByteBuffer file = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
    int optionalHeader = file.getInt(0x3C) + 24;
    int directories = optionalHeader + (file.getShort(optionalHeader) == 0x20B ? 112 : 96);
    file.putLong(directories + 14 * 8, 0);
    assertRefused("native.dll", library, "a native library or program, with no .NET metadata");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 63, 140, 400, 5000, 30_000})
  void aTruncatedAssemblyIsCalledThat(int length) throws IOException {
    assertRefused("cut.dll", Arrays.copyOf(shop(), length), "the file is truncated");
  }

  @Test
  void damageAnywhereInAnAssemblyGivesSourceOrOurOwnError() throws IOException {
    byte[] intact = shop();
    var random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] damaged = intact.clone();
      for (int i = 0; i < 8; i++) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      }
      refused += AssemblyFuzzer.isAccepted(damaged) ? 0 : 1;
    }
    assertThat(refused).isBetween(1, 299);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          empty.dll | ~~                                      | does not start with "MZ"
          notes.txt | hello                                   | cannot be read as XML
          cut.xsd   | <schema><element                        | (line 1, column 17)
          page.wsdl | <html/>                                 | its root element is html
          dtd.xsd   | <!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a> | DOCTYPE
          """)
  void aFileOfAnotherKindIsRefused(String name, String content, String message) throws IOException {
    assertRefused(name, content.getBytes(UTF_8), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          <xs:element name='A' type='Absent'/> | the type Absent is not declared
          <xs:element name='A' type='p:B'/> | the schema is not valid
          <xs:complexType/> | has no name
          <xs:redefine schemaLocation='a.xsd'/> | xs:redefine is not supported
          <xs:simpleType name='A'><xs:restriction base='A'/></xs:simpleType> | derives from itself
          <xs:complexType name='A'><xs:complexContent><xs:extension base='A'/></xs:complexContent></xs:complexType> | derives from itself
          <xs:group name='G'><xs:sequence><xs:group ref='G'/></xs:sequence></xs:group><xs:complexType name='A'><xs:group ref='G'/></xs:complexType> | contains itself
          <xs:complexType name='A'/><xs:simpleType name='A'/> | is declared twice
          """)
  void anInvalidSchemaIsRefused(String content, String message) throws IOException {
    assertRefused("bad.xsd", Schemas.schema("urn:a", content).getBytes(UTF_8), message);
  }

  @Test
  void aMissingFileAndAFolderAreNamed() {
    assertThatThrownBy(() -> generate(Output.from(folder.resolve("absent.dll"))))
        .hasMessageEndingWith("absent.dll: cannot be read: there is no such file");
    assertThatThrownBy(() -> generate(Output.from(folder)))
        .hasMessageContaining("this is a folder");
  }

  @Test
  void aPatternThatMatchesNothingIsAnError() {
    assertThatThrownBy(() -> generate(Output.from("shop/Shop.dll").types("Order")))
        .hasMessageContaining("no data type matches \"Order\"");
  }

  @Test
  void aPackageMustBeOneInJava() {
    assertThatThrownBy(() -> Generator.builder().packageName("com.new"))
        .isInstanceOf(GeneratorException.class);
  }

  private void assertRefused(String name, byte[] content, String message) throws IOException {
    Path input = Files.write(folder.resolve(name), content);
    assertThatThrownBy(() -> generate(Output.from(input)))
        .isInstanceOf(GeneratorException.class)
        .hasMessageContainingAll(name, message)
        .hasMessageNotContaining("\n");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private void generate(Generator.Builder generator) {
    generator.build().generate(folder.resolve("out"));
  }

  private static byte[] shop() throws IOException {
    return Files.readAllBytes(Output.resource("shop/Shop.dll"));
  }
}
