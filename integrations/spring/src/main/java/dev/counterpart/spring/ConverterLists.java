package dev.counterpart.spring;

import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Finds places in Spring's lists of converters, where the first that accepts a body takes it. */
final class ConverterLists {
  /** Stands for any type of the application. */
  private record Sample(int value) {}

  private ConverterLists() {}

  /**
   * Returns whether a converter writes any type as JSON, and not only text or a library's types.
   */
  static boolean writesAnyJson(HttpMessageConverter<?> converter) {
    return converter.canWrite(Sample.class, MediaType.APPLICATION_JSON);
  }

  /**
   * Adds converters ahead of Spring's own for JSON. One is left out if the application has already
   * installed a converter of its class. XML follows JSON, so that JSON stays the default.
   */
  static void insert(List<HttpMessageConverter<?>> list, List<BodyConverter> additions) {
    int index = 0;
    while (index < list.size() && !writesAnyJson(list.get(index))) {
      index++;
    }
    for (BodyConverter addition : additions) {
      int existing = list.stream().map(Object::getClass).toList().indexOf(addition.getClass());
      if (existing < 0) {
        list.add(index++, addition);
      } else {
        index = existing + 1;
      }
    }
  }
}
