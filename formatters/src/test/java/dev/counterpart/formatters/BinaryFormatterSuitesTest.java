package dev.counterpart.formatters;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

class BinaryFormatterSuitesTest extends SharedSuites {
  BinaryFormatterSuitesTest() {
    super(Trait.REFERENCES, Trait.MAPS);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new BinaryFormatter<>(type, DataContractSettings.builder().limits(limits).build());
  }
}
