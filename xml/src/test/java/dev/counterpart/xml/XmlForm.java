package dev.counterpart.xml;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;

/** The forms that a data contract takes in XML, for tests that must hold in each. */
enum XmlForm {
  TEXT,
  INDENTED,
  BINARY;

  static final DataContractSettings REFERENCES =
      DataContractSettings.builder().preserveObjectReferences(true).build();
  static final String XSI = "xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"";
  static final String Z = "xmlns:z=\"http://schemas.microsoft.com/2003/10/Serialization/\"";

  <T> ObjectSerializer<T> of(Class<T> type, DataContractSettings settings) {
    var serializer =
        new DataContractSerializer<>(
            type, settings.toBuilder().writeIndented(this == INDENTED).build());
    return this == BINARY ? serializer.binary() : serializer;
  }

  <T> ObjectSerializer<T> of(Class<T> type) {
    return of(type, DataContractSettings.DEFAULT);
  }

  <T> T copy(Class<T> type, T value, DataContractSettings settings) {
    ObjectSerializer<T> serializer = of(type, settings);
    return serializer.fromBytes(serializer.toBytes(value));
  }

  <T> T copy(Class<T> type, T value) {
    return copy(type, value, DataContractSettings.DEFAULT);
  }

  static <T> String write(Class<T> type, T value) {
    return new DataContractSerializer<>(type).toXml(value);
  }

  static <T> T read(Class<T> type, String xml) {
    return new DataContractSerializer<>(type).fromXml(xml);
  }
}
