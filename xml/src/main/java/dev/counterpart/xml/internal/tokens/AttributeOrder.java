package dev.counterpart.xml.internal.tokens;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.UserDataHandler;

/** Keeps the order in which an element's attributes were read, since the JDK's DOM sorts them. */
final class AttributeOrder {
  private static final String KEY = AttributeOrder.class.getName();

  /** Passes the order on to a clone or an import of the element. */
  private static final UserDataHandler COPIER =
      new UserDataHandler() {
        @Override
        public void handle(
            short operation, String key, Object names, Node source, @Nullable Node copy) {
          if (copy != null) {
            copy.setUserData(key, names, this);
          }
        }
      };

  private AttributeOrder() {}

  static void remember(Element element, List<Attr> attributes) {
    if (attributes.size() > 1 && !attributes.equals(of(element))) {
      element.setUserData(
          KEY, attributes.stream().map(Attr::getName).toArray(String[]::new), COPIER);
    }
  }

  /**
   * Returns the attributes in the order in which they were read. Any added since then come last.
   */
  static List<Attr> of(Element element) {
    NamedNodeMap all = element.getAttributes();
    List<Attr> attributes = new ArrayList<>(all.getLength());
    for (int i = 0; i < all.getLength(); i++) {
      attributes.add((Attr) all.item(i));
    }
    if (attributes.size() > 1 && element.getUserData(KEY) instanceof String[] names) {
      Map<String, Integer> places = new HashMap<>();
      for (String name : names) {
        places.put(name, places.size());
      }
      attributes.sort(
          Comparator.comparing(
              attribute -> places.getOrDefault(attribute.getName(), names.length)));
    }
    return attributes;
  }
}
