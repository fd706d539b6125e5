package dev.counterpart.xml;

import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.SharedSuites;
import dev.counterpart.fixtures.suites.Trait;

/** XmlSerializer in the shared suites. */
class XmlSerializerSuitesTest extends SharedSuites {
  XmlSerializerSuitesTest() {
    super(Trait.TEXT_XML, Trait.STRICT_CHARACTERS, Trait.MAPS, Trait.ISO_DATES, Trait.NESTING);
  }

  @Override
  protected <T> ObjectSerializer<T> serializer(Class<T> type, Limits limits) {
    return new XmlSerializer<>(type, XmlSerializerSettings.builder().limits(limits).build());
  }
}
