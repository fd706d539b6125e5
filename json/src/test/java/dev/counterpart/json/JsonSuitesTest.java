package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** System.Text.Json's dialect in the shared suites. */
class JsonSuitesTest extends SharedSuites {
  JsonSuitesTest() {
    super(Trait.JSON, Trait.MAPS, Trait.ISO_DATES, Trait.NESTING);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new JsonSerializer<>(type, JsonOptions.WEB.toBuilder().limits(limits).build());
  }
}
