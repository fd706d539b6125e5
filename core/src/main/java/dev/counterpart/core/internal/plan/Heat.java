package dev.counterpart.core.internal.plan;

/**
 * Counts uses until compiling pays. The first method handles of a JVM cost tens of milliseconds, so
 * a program that handles a few objects never makes any.
 */
final class Heat {
  /** The property is for testing, so that every document can be sent down the compiled path. */
  private static final int THRESHOLD = Integer.getInteger("dev.counterpart.compileAfter", 2000);

  /** A lost update only delays the compiling. */
  private int uses;

  /** Counts a use, and returns whether there have been enough. */
  boolean isHot() {
    return uses >= THRESHOLD || ++uses > THRESHOLD;
  }
}
