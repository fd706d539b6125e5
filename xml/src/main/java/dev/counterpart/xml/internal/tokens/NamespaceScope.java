package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.internal.text.XmlNames;
import java.util.Arrays;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The prefixes that are bound at one point of a document. */
public final class NamespaceScope {
  private String[] prefixes = new String[8];
  private String[] namespaces = new String[8];
  private int size;

  /** For each open element, how many bindings there were before it. */
  private int[] marks = new int[8];

  private int depth;

  /** The last answer of {@link #prefixOf} that allowed the default, until a binding changes. */
  private @Nullable String asked;

  private @Nullable String answer;

  /**
   * Returns whether XML allows a declaration. The empty prefix is that of the default namespace.
   */
  public static boolean canBind(String prefix, String namespace) {
    return prefix.isEmpty()
        || (XmlNames.isValid(prefix) && !prefix.equals("xmlns") && !namespace.isEmpty());
  }

  public void enter() {
    if (depth == marks.length) {
      marks = Arrays.copyOf(marks, depth * 2);
    }
    marks[depth++] = size;
  }

  public void leave() {
    int before = marks[--depth];
    if (before != size) {
      size = before;
      asked = null;
    }
  }

  /** Returns how many elements are open. */
  public int depth() {
    return depth;
  }

  public void bind(String prefix, String namespace) {
    if (size == prefixes.length) {
      prefixes = Arrays.copyOf(prefixes, size * 2);
      namespaces = Arrays.copyOf(namespaces, size * 2);
    }
    asked = null;
    prefixes[size] = prefix;
    namespaces[size++] = namespace;
  }

  /** Returns how many bindings there are, hidden ones included. */
  public int size() {
    return size;
  }

  /** Returns the index of the first binding that the innermost element makes. */
  public int firstOwn() {
    return depth == 0 ? 0 : marks[depth - 1];
  }

  public String prefixAt(int index) {
    return prefixes[index];
  }

  public String namespaceAt(int index) {
    return namespaces[index];
  }

  /** Returns the namespace of a prefix, or null if it has none. */
  public @Nullable String namespaceOf(String prefix) {
    int index = indexOf(prefix);
    return index >= 0
        ? namespaces[index]
        : prefix.isEmpty()
            ? ""
            : prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : null;
  }

  /** Returns the innermost prefix of a namespace, or null if it has none. */
  @SuppressWarnings(
      "ReferenceEquality") // A type's members share one string; any other is searched for.
  public @Nullable String prefixOf(String namespace, boolean orDefault) {
    if (!orDefault) {
      return search(namespace, false);
    }
    if (namespace != asked) {
      answer = search(namespace, true);
      asked = namespace;
    }
    return answer;
  }

  private @Nullable String search(String namespace, boolean orDefault) {
    for (int i = size - 1; i >= 0; i--) {
      if (namespaces[i].equals(namespace)
          && (orDefault || !prefixes[i].isEmpty())
          && (i == size - 1 || indexOf(prefixes[i]) == i)) {
        return prefixes[i];
      }
    }
    return namespace.isEmpty() && indexOf("") < 0
        ? ""
        : namespace.equals(XMLConstants.XML_NS_URI) ? XMLConstants.XML_NS_PREFIX : null;
  }

  /** Returns the index of a prefix's innermost binding, or -1. */
  public int indexOf(String prefix) {
    for (int i = size - 1; i >= 0; i--) {
      if (prefixes[i].equals(prefix)) {
        return i;
      }
    }
    return -1;
  }

  /** Gives one of the innermost element's bindings another prefix. */
  void rename(int index, String prefix) {
    asked = null;
    prefixes[index] = prefix;
  }
}
