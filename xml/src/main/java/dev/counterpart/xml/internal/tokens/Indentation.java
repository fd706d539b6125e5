package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.model.ScalarKind;

/** Puts each element on a line of its own, except among text, where white space would count. */
final class Indentation {
  private final XmlSink sink;

  /** The depth of the outermost open element that has text. */
  private int stoppedAt = Integer.MAX_VALUE;

  private boolean afterEnd;

  Indentation(XmlSink sink) {
    this.sink = sink;
  }

  void stop(int depth) {
    stoppedAt = Math.min(stoppedAt, depth);
  }

  void beforeStart(int depth) {
    if (depth > 1) {
      breakLine(depth);
    }
    afterEnd = false;
  }

  void beforeEnd(int depth) {
    if (afterEnd) {
      breakLine(depth);
    }
    afterEnd = true;
    stoppedAt = stoppedAt == depth ? Integer.MAX_VALUE : stoppedAt;
  }

  private void breakLine(int depth) {
    if (stoppedAt > depth) {
      sink.value(ScalarKind.STRING, "\n" + "  ".repeat(depth - 1));
    }
  }
}
