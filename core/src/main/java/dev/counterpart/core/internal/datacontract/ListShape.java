package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.model.ListContract;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A collection of items. */
public final class ListShape extends Shape {
  private final ListContract contract;
  @Nullable Site item;
  String itemName = "";

  ListShape(QName name, ListContract contract) {
    super(name, contract);
    this.contract = contract;
  }

  public ListContract contract() {
    return contract;
  }

  public Site item() {
    return Objects.requireNonNull(item);
  }

  /** Returns the name of the items' elements, which are in this shape's namespace. */
  public String itemName() {
    return itemName;
  }

  @Override
  public boolean describes(Object value) {
    return describesCollection(value);
  }

  /** An array can be made early, from the size that its element states. */
  @Override
  public boolean isBuiltLast() {
    return !contract.fillsInPlace() && !type().rawClass().isArray();
  }
}
