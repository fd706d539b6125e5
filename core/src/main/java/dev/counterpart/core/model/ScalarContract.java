package dev.counterpart.core.model;

import java.util.List;

/** A value that formats spell directly. */
public final class ScalarContract extends Contract {
  private final ScalarKind kind;

  ScalarContract(DataType type, ScalarKind kind) {
    super(type);
    this.kind = kind;
  }

  /** Returns which scalar this is. */
  public ScalarKind kind() {
    return kind;
  }

  @Override
  public List<String> faults() {
    String misfit = FrameworkTypes.faultOf(this);
    return misfit == null ? List.of() : List.of(misfit);
  }
}
