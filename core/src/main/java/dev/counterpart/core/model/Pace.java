package dev.counterpart.core.model;

/**
 * Says when to flush before asking a source that does not tell whether it will block. Every item of
 * a slow source or a short burst is flushed; a fast source costs one flush a millisecond.
 */
final class Pace {
  private static final long NANOS_PER_FLUSH = 1_000_000;
  private static final int LONGEST_BURST = 128;

  /** The time up to which flushes have been paid for. */
  private long spentUntil = System.nanoTime() - LONGEST_BURST * NANOS_PER_FLUSH;

  boolean allowsFlush() {
    long now = System.nanoTime();
    long saved = Math.min(now - spentUntil, LONGEST_BURST * NANOS_PER_FLUSH);
    if (saved < NANOS_PER_FLUSH) {
      return false;
    }
    spentUntil = now - saved + NANOS_PER_FLUSH;
    return true;
  }
}
