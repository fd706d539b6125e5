package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * The forms that a member's value, or an item, may take among an element's children.
 *
 * @param any which unknown elements are taken as DOM elements, or null
 */
public record Content(List<Accessor> elements, @Nullable Accessor text, @Nullable Wildcard any) {
  /** The elements that {@code @XmlAnyElement} takes; null stands for any name or namespace. */
  public record Wildcard(@Nullable String name, @Nullable String namespace) {
    boolean takes(String localName, String inNamespace) {
      return (name == null || name.equals(localName))
          && (namespace == null || namespace.equals(inNamespace));
    }
  }

  static Content of(List<Accessor> elements) {
    return new Content(List.copyOf(elements), null, null);
  }

  boolean isOneElement() {
    return elements.size() == 1 && text == null && any == null;
  }

  /**
   * Returns the element or text whose type is nearest to a value's, or null if it is a DOM node for
   * the wildcard.
   */
  @Nullable Accessor choose(Object value) {
    if (isOneElement()) {
      return elements.get(0);
    } else if (any != null && value instanceof Node) {
      return null;
    }
    Accessor best =
        text != null && (elements.isEmpty() || classOf(text).isInstance(value)) ? text : null;
    for (Accessor element : elements) {
      if (classOf(element).isInstance(value)
          && (best == null
              || (classOf(best) != classOf(element)
                  && classOf(best).isAssignableFrom(classOf(element))))) {
        best = element;
      }
    }
    if (best == null) {
      throw new SerializationException(
          "found "
              + value.getClass().getName()
              + ", which none of the member's elements has as its type; add an @XmlElement or @XmlArrayItem for it");
    }
    return best;
  }

  /** Describes two elements that a value's class cannot tell apart, or returns null. */
  @Nullable String ambiguity() {
    Map<Class<?>, Accessor> byClass = new HashMap<>();
    for (Accessor element : elements) {
      if (any != null && Node.class.isAssignableFrom(classOf(element))) {
        return "has both the element "
            + Errors.quote(element.name())
            + " and an @XmlAnyElement, which both hold DOM nodes, so one would be written as the other";
      }
      Accessor rival = byClass.put(classOf(element), element);
      if (rival != null && !rival.qualifiedName().equals(element.qualifiedName())) {
        return "has the elements "
            + Errors.quote(rival.name())
            + " and "
            + Errors.quote(element.name())
            + ", which both hold "
            + element.value().type()
            + ", so one would be written as the other";
      }
    }
    return null;
  }

  /** Returns the element that null is written as, or null if it is left out. */
  @Nullable Accessor forNull() {
    for (Accessor element : elements) {
      if (element.nillable()) {
        return element;
      }
    }
    return null;
  }

  private static Class<?> classOf(Accessor accessor) {
    return accessor.value().type().boxedClass();
  }
}
