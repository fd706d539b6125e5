package dev.counterpart.xml;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** Binary XML in the shared suites. */
class BinaryXmlSuitesTest extends SharedSuites {
  BinaryXmlSuitesTest() {
    super(Trait.MAPS, Trait.NESTING);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new DataContractSerializer<>(type, DataContractSettings.builder().limits(limits).build())
        .binary();
  }
}
