package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** Json.NET's dialect with all type names, and references in the shared suites. */
class JsonNetTypeNamesSuitesTest extends SharedSuites {
  JsonNetTypeNamesSuitesTest() {
    super(
        Trait.JSON,
        Trait.MAPS,
        Trait.ISO_DATES,
        Trait.NESTING,
        Trait.JSON_NET,
        Trait.REFERENCES,
        Trait.VARIANT);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new JsonSerializer<>(
        type,
        JsonOptions.NEWTONSOFT.toBuilder()
            .typeNameHandling(JsonOptions.TypeNameHandling.ALL)
            .preserveReferences(true)
            .limits(limits)
            .build());
  }
}
