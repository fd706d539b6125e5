package dev.counterpart.json;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** Data-contract JSON in the shared suites. */
class DataContractJsonSuitesTest extends SharedSuites {
  DataContractJsonSuitesTest() {
    super(Trait.JSON, Trait.MAPS, Trait.ISO_DATES, Trait.NESTING, Trait.BYTES_AS_NUMBERS);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new DataContractJsonSerializer<>(
        type, DataContractSettings.builder().limits(limits).build());
  }
}
