package dev.counterpart.xml;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.fixtures.RecordedDocuments;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Text and binary data-contract XML against the documents that .NET wrote. */
class RecordedDocumentsTest {
  private static final DataContractSettings WITH_REFERENCES =
      DataContractSettings.builder().preserveObjectReferences(true).build();

  @TestFactory
  List<DynamicTest> text() {
    return RecordedDocuments.tests("dcs.xml", type -> new DataContractSerializer<>(type));
  }

  @TestFactory
  List<DynamicTest> textWithReferences() {
    return RecordedDocuments.tests(
        "dcs-refs.xml", type -> new DataContractSerializer<>(type, WITH_REFERENCES));
  }

  @TestFactory
  List<DynamicTest> binary() {
    return RecordedDocuments.tests("dcs.bin", type -> new DataContractSerializer<>(type).binary());
  }
}
