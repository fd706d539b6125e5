package dev.counterpart.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Mono's output for {@code legacy/Legacy.cs}, with the documents that Mono wrote for it. */
class FrameworkAssemblyTest {
  private static Output legacy;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    legacy = new Output(Output.from("legacy/Legacy.dll"), folder);
  }

  static Stream<String[]> documents() throws IOException {
    return Output.documents("legacy/documents.tsv");
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("documents")
  void aRecordedDocumentIsWrittenBackUnchanged(String type, String format, String document)
      throws Exception {
    int dot = type.lastIndexOf('.');
    String className =
        type.substring(0, dot).toLowerCase(Locale.ROOT).replace("default", "default_")
            + type.substring(dot).replace("Url", "Url2");
    assertThat(withoutPreamble(legacy.rewrite(className, format, document)))
        .isEqualTo(withoutPreamble(document));
  }

  @Test
  void aComputedPropertyIsKeptInJson() throws Exception {
    String json = "{\"left\":1,\"right\":2,\"total\":3}";
    assertThat(legacy.rewrite("legacy.stored.Sum", "web.json", json)).isEqualTo(json);
  }

  @Test
  void aPrivateFieldStaysOutOfJson() throws Exception {
    assertThat(
            legacy.rewrite("legacy.stored.Account", "web.json", "{\"secret\":\"s\",\"id\":\"a\"}"))
        .isEqualTo("{\"owner\":null,\"balance\":0,\"id\":\"a\"}");
  }

  @Test
  void jsonNetsAttributesChooseAndOrderTheMembers() throws Exception {
    String json = "{'State':'up-and-running','Restarts':0,'Label':'','Serial':7,'Scratch':'x'}";
    assertThat(legacy.rewrite("legacy.json.Machine", "newtonsoft.json", json))
        .isEqualTo("{\"Label\":\"\",\"Serial\":7,\"State\":\"up-and-running\"}");
  }

  @Test
  void jsonNetTakesAContractsDataMembersAndItsOwnProperties() throws Exception {
    String json = "{\"Path\":\"/\",\"Disk\":{\"Size\":1,\"fs\":\"ext4\"}}";
    assertThat(legacy.rewrite("legacy.json.Mount", "newtonsoft.json", json)).isEqualTo(json);
    assertThat(legacy.report.warnings())
        .anyMatch(line -> line.startsWith("Legacy.Json.Mount.Disk: [JsonProperty(IsReference)]"));
  }

  @Test
  void dataContractsIgnoreTheEnumMembersOfAnEnumThatIsNoContract() throws Exception {
    assertThat(legacy.rewrite("legacy.json.State", "dcs.xml", "<State>Running</State>"))
        .contains(">Running<");
  }

  @Test
  void whatIsNotDataIsLeftOut() {
    assertThat(legacy.classNames())
        .filteredOn(name -> name.startsWith("legacy.code."))
        .containsExactly("legacy.code.Job", "legacy.code.Stream", "legacy.code.Weight");
  }

  @Test
  void aTypeThatIsNamedInFullNeedNotBePublic(@TempDir Path folder) {
    assertThat(
            new Output(Output.from("legacy/Legacy.dll").types("Legacy.Code.Hidden"), folder)
                .classNames())
        .containsExactly("legacy.code.Hidden");
  }

  @Test
  void aTypeInAStaticClassOrInNoNamespaceGetsAHome() throws Exception {
    assertThat(legacy.rewrite("legacy.names.default_.Limits$Range", "dcs.xml", "<Limits.Range/>"))
        .startsWith(
            "<Limits.Range xmlns=\"http://schemas.datacontract.org/2004/07/Legacy.Names.Default\"");
    assertThat(legacy.rewrite("legacy.Global", "dcs.xml", "<Global/>"))
        .startsWith("<Global xmlns=\"http://schemas.datacontract.org/2004/07/\"");
  }

  @Test
  void codeWithNoNullableAnnotationsClaimsNothingAboutNull() throws IOException {
    assertThat(legacy.source("legacy.stored.package-info")).doesNotContain("NullMarked");
    assertThat(legacy.source("legacy.stored.Account")).doesNotContain("Nullable");
  }

  @ParameterizedTest
  @CsvSource({
    "Job, [OnDeserialized] method Check",
    "Job, [SoapType]",
    "Job, method Known lists known types",
    "Job.Done, Legacy.Code.Handler has no Java twin",
    "Job.Error, DotNetException takes the place of Legacy.Code.Failure",
    "Job.Totals, An untyped data set or table takes the place of Legacy.Code.Sales",
    "Job.Log, System.IO.Stream is not data",
    "Job.Note, ShouldSerializeNote",
    "Weight, IXmlSerializable"
  })
  void codeIsListedWithItsPlace(String place, String text) {
    assertThat(legacy.report.warnings())
        .anyMatch(line -> line.startsWith("Legacy.Code." + place + ": ") && line.contains(text));
  }

  /** Mono's XmlSerializer writes another declaration than .NET 10's, and two prefixes reversed. */
  private static String withoutPreamble(String document) {
    return document.replaceAll("<\\?xml.*\\?>| xmlns:xs[id]=\"[^\"]*\"", "");
  }
}
