package dev.counterpart.formatters;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

class SoapFormatterSuitesTest extends SharedSuites {
  SoapFormatterSuitesTest() {
    super(Trait.TEXT_XML, Trait.REFERENCES, Trait.MAPS, Trait.ISO_DATES);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new SoapFormatter<>(type, DataContractSettings.builder().limits(limits).build());
  }
}
