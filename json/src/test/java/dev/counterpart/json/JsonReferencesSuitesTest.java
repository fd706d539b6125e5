package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** JSON with preserved references in the shared suites. */
class JsonReferencesSuitesTest extends SharedSuites {
  JsonReferencesSuitesTest() {
    super(Trait.JSON, Trait.MAPS, Trait.ISO_DATES, Trait.NESTING, Trait.REFERENCES, Trait.VARIANT);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new JsonSerializer<>(
        type, JsonOptions.WEB.toBuilder().preserveReferences(true).limits(limits).build());
  }
}
