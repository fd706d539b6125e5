package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.ClrType;
import dev.counterpart.formatters.internal.clr.Framework;
import dev.counterpart.xml.internal.binary.DateTimes;

/** A string, one of .NET's primitives, or an array of bytes. */
public final class ScalarNode extends Node {
  private final ScalarKind kind;
  private final Object value;

  public ScalarNode(ScalarKind kind, Object value) {
    this.kind = kind;
    this.value = value;
  }

  /**
   * Returns a {@code DateTime} from its 64 bits. A local time has no offset: it is a clock reading.
   */
  public static ScalarNode ofDateTime(long bits) {
    boolean utc = DateTimes.checked(bits) >>> 62 == 1;
    return utc
        ? new ScalarNode(ScalarKind.DATE_TIME_UTC, DateTimes.toInstant(bits))
        : new ScalarNode(ScalarKind.DATE_TIME, DateTimes.toClock(bits));
  }

  public ScalarKind kind() {
    return kind;
  }

  public Object value() {
    return value;
  }

  @Override
  public ClrType type() {
    return Framework.of(kind);
  }
}
