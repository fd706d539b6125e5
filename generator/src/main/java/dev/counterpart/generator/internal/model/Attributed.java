package dev.counterpart.generator.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the model that has attributes. */
public interface Attributed {
  List<Attribute> attributes();

  default List<Attribute> attributes(String type) {
    return attributes().stream().filter(each -> each.type().equals(type)).toList();
  }

  default @Nullable Attribute attribute(String type) {
    for (Attribute attribute : attributes()) {
      if (attribute.type().equals(type)) {
        return attribute;
      }
    }
    return null;
  }

  default boolean has(String type) {
    return attribute(type) != null;
  }

  /** Returns whether it has an attribute whose name starts with a prefix, such as a namespace. */
  default boolean hasAnyIn(String prefix) {
    return attributes().stream().anyMatch(each -> each.type().startsWith(prefix));
  }
}
