package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.model.ScalarKind;
import java.util.stream.IntStream;

/** Puts each element on a line of its own, except among text, where white space would count. */
final class Indentation {
  private static final int DEEPEST_KEPT = 32;

  /** By depth from 1, the line break and spaces that come before a tag. */
  private static final String[] BREAKS =
      IntStream.rangeClosed(1, DEEPEST_KEPT).mapToObj(Indentation::breakAt).toArray(String[]::new);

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

  /** Stands for the start, the text and the end of an element. */
  void beforeLeaf(int depth) {
    beforeStart(depth);
    afterEnd = true;
  }

  private static String breakAt(int depth) {
    return "\n" + "  ".repeat(depth - 1);
  }

  private void breakLine(int depth) {
    if (stoppedAt > depth) {
      sink.value(ScalarKind.STRING, depth <= DEEPEST_KEPT ? BREAKS[depth - 1] : breakAt(depth));
    }
  }
}
