package dev.counterpart.generator;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Finds a setting's value by the name that it has on the command line. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> E named(String name, Class<E> setting) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E constant : setting.getEnumConstants()) {
      choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    E chosen = choices.get(name);
    if (chosen == null) {
      throw new GeneratorException(
          "\"" + name + "\" is not one of " + String.join(", ", choices.keySet()));
    }
    return chosen;
  }
}
