package dev.counterpart.spring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the application has turned on.
 *
 * @param json the JSON format, or null if it is off
 * @param xml the XML format, or null if it is off
 */
record Formats(@Nullable JsonFormat json, @Nullable XmlFormat xml, Exclusions exclusions) {
  List<BodyConverter> converters(ConverterScope scope) {
    List<BodyConverter> converters = new ArrayList<>();
    if (json != null) {
      converters.add(new JsonMessageConverter(json, scope));
    }
    if (xml != null) {
      converters.add(new DataContractMessageConverter(xml, scope));
    }
    return converters;
  }
}
