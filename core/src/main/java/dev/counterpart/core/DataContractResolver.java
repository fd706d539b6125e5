package dev.counterpart.core;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Maps between classes and the type names in a data contract, for types that are not known types.
 * The name comes from the document: look it up in a table of your own, and never load a class by
 * it.
 */
public interface DataContractResolver {
  /** Returns the name to write for a class where another is declared, or null to decline. */
  @Nullable QName nameOf(Class<?> type, Class<?> declaredType);

  /** Returns the type that a name stands for where another is declared, or null to decline. */
  @Nullable TypeToken<?> typeOf(QName name, Class<?> declaredType);
}
