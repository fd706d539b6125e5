package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.binary.DateTimes;

/** A string, one of .NET's primitives, or an array of bytes. */
public final class ScalarNode extends Node {
  private final ScalarKind kind;
  private final Object value;

  public ScalarNode(ScalarKind kind, Object value) {
    this.kind = kind;
    this.value = value;
  }

  /** Returns a {@code DateTime} from its 64 bits. */
  public static ScalarNode ofDateTime(long bits) {
    DateTime time = DateTimes.unpackClock(bits);
    return switch (time.kind()) {
      case UTC -> new ScalarNode(ScalarKind.DATE_TIME_UTC, time.toInstant());
      case UNSPECIFIED -> new ScalarNode(ScalarKind.DATE_TIME, time.toLocalDateTime());
      case LOCAL -> new ScalarNode(ScalarKind.DATE_TIME_ANY, time);
    };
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
