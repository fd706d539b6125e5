package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import org.jspecify.annotations.Nullable;

/**
 * A place where a type is declared: a member, an item or the root. It leads through any Optional
 * and surrogates to a shape.
 */
public final class Site {
  private final Indirection way;
  private final Shape shape;
  private final @Nullable ScalarKind bareScalar;

  Site(Indirection way, Shape shape) {
    this.way = way;
    this.shape = shape;
    this.bareScalar =
        shape instanceof PrimitiveShape primitive
                && primitive.kind() != ScalarKind.QNAME
                && way.isDirect()
            ? primitive.kind()
            : null;
  }

  /** Returns the kind of a scalar that is declared as itself and written as bare text, or null. */
  public @Nullable ScalarKind bareScalar() {
    return bareScalar;
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the declared type, inside any Optional. */
  public DataType type() {
    return way.type();
  }

  /** Returns whether null is a value. */
  public boolean isNullable() {
    return way.isNullable();
  }

  /** Returns whether documents hold a stand-in, from which the value is made afterwards. */
  public boolean converts() {
    return way.converts();
  }

  /** Returns the value inside any Optional. A null where the twin is not nullable is an error. */
  public @Nullable Object unwrap(@Nullable Object declared) {
    return way.unwrap(declared);
  }

  /** Undoes {@link #unwrap}. */
  public @Nullable Object wrap(@Nullable Object value) {
    return way.wrap(value);
  }

  /** Returns what the document holds for an unwrapped value. */
  public Object toShape(Object value) {
    return way.toHeld(value);
  }

  /** Undoes {@link #toShape}. */
  public Object fromShape(Object held) {
    return way.fromHeld(held);
  }

  /**
   * Returns the namespace that .NET declares on the enclosing element for this one's content, or
   * null.
   */
  public @Nullable String namespaceToDeclare() {
    boolean hasMembers =
        shape instanceof ClassShape
            || shape instanceof ListShape
            || shape instanceof MapShape
            || shape instanceof BagShape;
    return hasMembers && !shape.name().getNamespaceURI().isEmpty()
        ? shape.name().getNamespaceURI()
        : null;
  }

  @Override
  public String toString() {
    return type().toString();
  }
}
