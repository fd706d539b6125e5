package dev.counterpart.xml;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** Binary XML with preserved references in the shared suites. */
class BinaryXmlReferencesSuitesTest extends SharedSuites {
  BinaryXmlReferencesSuitesTest() {
    super(Trait.MAPS, Trait.NESTING, Trait.REFERENCES, Trait.VARIANT);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new DataContractSerializer<>(
            type,
            DataContractSettings.builder().preserveObjectReferences(true).limits(limits).build())
        .binary();
  }
}
