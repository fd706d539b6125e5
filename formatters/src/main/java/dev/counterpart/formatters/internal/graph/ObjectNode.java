package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.text.Errors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instance of a class, a struct or an enum. */
public final class ObjectNode extends Node {
  private final @Nullable ClrType type;
  private final List<String> names;
  private final List<@Nullable Node> values;
  private List<ClrType> declaredTypes = List.of();
  private boolean mayBeStruct;
  private boolean convertsValues;

  /** The lists may still be filled afterwards. Objects of one class may share their names. */
  public ObjectNode(@Nullable ClrType type, List<String> names, List<@Nullable Node> values) {
    this.type = type;
    this.names = names;
    this.values = values;
  }

  public List<String> names() {
    return names;
  }

  public List<@Nullable Node> values() {
    return values;
  }

  @Override
  public @Nullable ClrType type() {
    return type;
  }

  /**
   * Returns whether this is best written in place, where .NET takes a struct as well as a class.
   */
  public boolean mayBeStruct() {
    return mayBeStruct;
  }

  void setMayBeStruct(boolean may) {
    mayBeStruct = may;
  }

  /**
   * Returns whether the twin knows its primitives' types, as an {@code ISerializable} does, so that
   * SOAP leaves them out.
   */
  public boolean convertsValues() {
    return convertsValues;
  }

  /**
   * Returns the type that a class declares for a member, or null if the value's own type counts.
   */
  public @Nullable ClrType declaredType(int member) {
    return declaredTypes.isEmpty() ? null : declaredTypes.get(member);
  }

  void setDeclaredTypes(List<ClrType> types) {
    declaredTypes = types;
  }

  ObjectNode convertingValues() {
    convertsValues = true;
    return this;
  }

  /** Returns the value of a member that must be there. */
  @Nullable Node member(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw Errors.expected("the member " + Errors.quote(name), "none in " + describe(this));
    }
    return values.get(index);
  }
}
