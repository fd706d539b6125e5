package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** Json.NET's dialect in the shared suites. */
class JsonNetSuitesTest extends SharedSuites {
  JsonNetSuitesTest() {
    super(Trait.JSON, Trait.MAPS, Trait.ISO_DATES, Trait.NESTING, Trait.JSON_NET);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new JsonSerializer<>(
        type,
        JsonOptions.NEWTONSOFT.toBuilder()
            .typeNameHandling(JsonOptions.TypeNameHandling.AUTO)
            .limits(limits)
            .build());
  }
}
