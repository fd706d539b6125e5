package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.counterpart.core.model.ObjectContract;
import java.util.Comparator;
import java.util.List;

/** The order in which an object's properties are written. */
final class PropertyOrder {
  private PropertyOrder() {}

  /** Sorts properties that are in the order of declaration, a base class's first. */
  static void sort(List<Property> properties, ObjectContract contract, Settings settings) {
    JsonPropertyOrder given = CodecPlanner.inherited(contract, JsonPropertyOrder.class);
    boolean databind = settings.has(Settings.Flag.DATABIND);
    boolean indexed = false;
    for (Property property : properties) {
      indexed |= indexOf(property) != Integer.MAX_VALUE;
    }
    if (given != null ? given.alphabetic() : databind) {
      properties.sort(Comparator.comparing(property -> property.name.text()));
    } else if (!databind
        && contract.type().rawClass().getSuperclass() != Object.class
        && !contract.type().rawClass().isRecord()) {
      // System.Text.Json starts with the most derived class.
      properties.sort(
          Comparator.comparingInt(
              property ->
                  property.member == null ? 0 : -depthOf(property.member.declaringClass())));
    }
    if (databind) {
      properties.sort(
          Comparator.comparingInt(
              property -> property.parameter < 0 ? Integer.MAX_VALUE : property.parameter));
    }
    if (indexed) {
      properties.sort(Comparator.comparingInt(PropertyOrder::indexOf));
    }
    if (given != null) {
      properties.sort(
          Comparator.comparingInt(property -> placeIn(List.of(given.value()), property)));
    }
  }

  private static int indexOf(Property property) {
    JsonProperty mark = property.marks.annotation(JsonProperty.class);
    return mark == null || mark.index() == JsonProperty.INDEX_UNKNOWN
        ? Integer.MAX_VALUE
        : mark.index();
  }

  private static int placeIn(List<String> names, Property property) {
    int place = names.indexOf(property.name.text());
    place =
        place >= 0 || property.member == null
            ? place
            : Math.max(
                names.indexOf(property.member.javaName()),
                names.indexOf(property.member.beanName()));
    return place < 0 ? Integer.MAX_VALUE : place;
  }

  private static int depthOf(Class<?> type) {
    return type.getSuperclass() == null ? 0 : 1 + depthOf(type.getSuperclass());
  }
}
