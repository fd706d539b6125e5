package dev.counterpart.json;

import dev.counterpart.fixtures.RecordedDocuments;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each JSON dialect against the documents that .NET wrote. */
class RecordedDocumentsTest {
  // System.Text.Json ignores data-contract annotations.
  private static final JsonOptions WEB =
      JsonOptions.WEB.toBuilder().honorDataContracts(false).build();
  private static final JsonOptions WEB_WITH_REFERENCES =
      WEB.toBuilder().preserveReferences(true).build();

  @TestFactory
  List<DynamicTest> web() {
    return RecordedDocuments.tests("web.json", type -> new JsonSerializer<>(type, WEB));
  }

  @TestFactory
  List<DynamicTest> webWithReferences() {
    return RecordedDocuments.tests(
        "web-refs.json", type -> new JsonSerializer<>(type, WEB_WITH_REFERENCES));
  }

  @TestFactory
  Stream<DynamicTest> jsonNet() {
    JsonOptions auto =
        JsonOptions.NEWTONSOFT.toBuilder()
            .assemblyName("Twins")
            .typeNameHandling(JsonOptions.TypeNameHandling.AUTO)
            .build();
    return Map.of(
            "newtonsoft.json",
            JsonOptions.NEWTONSOFT,
            "newtonsoft-auto.json",
            auto,
            "newtonsoft-refs.json",
            auto.toBuilder().preserveReferences(true).build(),
            "newtonsoft-all.json",
            auto.toBuilder().typeNameHandling(JsonOptions.TypeNameHandling.ALL).build())
        .entrySet()
        .stream()
        .flatMap(
            format ->
                RecordedDocuments.tests(
                    format.getKey(), type -> new JsonSerializer<>(type, format.getValue()))
                    .stream());
  }

  @TestFactory
  List<DynamicTest> dataContract() {
    return RecordedDocuments.tests("dcjs.json", type -> new DataContractJsonSerializer<>(type));
  }
}
