package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What another serializer does its own way on the data-contract walker: types, and collections. */
public interface Dialect {
  /** Returns the type to write a value as, where the declared one does not describe it. */
  Site siteOf(Object value, Shape declared);

  /**
   * States a value's type on its element, in place of {@code i:type}.
   *
   * @param needed whether this is the root, or a reader could not tell the type otherwise
   */
  void writeType(XmlOutput out, Shape shape, boolean needed);

  /** Writes the content of a list or a map, or returns false to have its items written plainly. */
  boolean writeCollection(ContractWriter writer, Shape shape, Object value);

  /**
   * Returns the type that the element just started states, or null for the declared one.
   *
   * @param contractName its {@code i:type}, if any
   */
  @Nullable Site typeStated(XmlInput in, @Nullable QName contractName, Shape declared);

  /**
   * Reads a list or a map that states no size, or returns null to have its items read plainly.
   *
   * @param entry where to announce the collection as soon as it exists
   */
  @Nullable Object readCollection(
      ContractReader reader, Shape shape, ReadObjects.@Nullable Entry entry);
}
