package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.model.DataType;
import javax.xml.namespace.QName;

/**
 * A type as XmlSerializer has it. The same class maps anew in each namespace that it is used in.
 */
public abstract sealed class Mapping
    permits SimpleMapping, StructMapping, ArrayMapping, AnyMapping, VerbatimMapping {
  private final DataType type;
  private final Class<?> javaClass;
  private final QName name;

  Mapping(DataType type, QName name) {
    this.type = type;
    this.javaClass = type.boxedClass();
    this.name = name;
  }

  public final DataType type() {
    return type;
  }

  /** Returns the type's name in XML Schema's sense, as {@code xsi:type} gives it. */
  public final QName name() {
    return name;
  }

  /** Returns whether a value where this is declared is written as this, and not as its own type. */
  boolean describes(Object value) {
    return true;
  }

  final boolean isExactly(Object value) {
    return value.getClass() == javaClass || DataType.classOf(value) == javaClass;
  }

  @Override
  public final String toString() {
    return type.toString();
  }
}
