package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import javax.xml.namespace.QName;

/**
 * A type as a data contract has it. Its parts are filled in by {@link DataContracts} before it is
 * seen.
 */
public abstract sealed class Shape
    permits PrimitiveShape,
        EnumShape,
        ClassShape,
        ListShape,
        MapShape,
        AnyShape,
        BagShape,
        XmlShape {
  private final QName name;
  private final DataType type;
  private final Class<?> javaClass;
  private final boolean valueType;
  boolean reference;
  KnownSet known = KnownSet.EMPTY;

  Shape(QName name, Contract contract) {
    // Interned, as a parser's names are, so that comparing them is quick.
    this.name = new QName(name.getNamespaceURI().intern(), name.getLocalPart().intern());
    this.type = contract.type();
    this.javaClass = type.boxedClass();
    this.valueType = contract.isValueType();
  }

  public final QName name() {
    return name;
  }

  /** Returns the name of the element that holds a value of this type as a whole document. */
  public QName rootName() {
    return name;
  }

  public final DataType type() {
    return type;
  }

  /** Returns whether the twin is a value type, which has no identity. */
  public final boolean isValueType() {
    return valueType;
  }

  /** Returns whether instances have ids even where references are not preserved. */
  public final boolean isReference() {
    return reference;
  }

  /** Returns whether a value where this is declared is written as this, and not as its own type. */
  public boolean describes(Object value) {
    return value.getClass() == javaClass || DataType.classOf(value) == javaClass;
  }

  /** Returns whether a reader has the object only once all that is inside it has been read. */
  public boolean isBuiltLast() {
    return true;
  }

  /** A collection is written as declared, unless a subclass has a contract of its own. */
  final boolean describesCollection(Object value) {
    return value.getClass() == javaClass
        || javaClass.getClassLoader() == null
        || !value.getClass().isAnnotationPresent(CollectionDataContract.class);
  }

  @Override
  public final String toString() {
    return type.toString();
  }
}
