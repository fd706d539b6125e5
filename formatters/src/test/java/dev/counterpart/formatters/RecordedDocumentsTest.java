package dev.counterpart.formatters;

import dev.counterpart.fixtures.RecordedDocuments;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RecordedDocumentsTest {
  @TestFactory
  List<DynamicTest> binary() {
    return RecordedDocuments.tests("formatter.bin", BinaryFormatter::new);
  }

  @TestFactory
  List<DynamicTest> soap() {
    return RecordedDocuments.tests("soap.xml", SoapFormatter::new);
  }

  @TestFactory
  List<DynamicTest> netDataContract() {
    return RecordedDocuments.tests("netdcs.xml", NetDataContractSerializer::new);
  }
}
