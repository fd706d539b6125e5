package dev.counterpart.core.internal.io;

/**
 * UTF-8's grammar as a machine with no branches. A byte's row packs the state that follows each
 * other into six bits, and a state is the place of its own six.
 */
final class Utf8States {
  static final int INVALID = 0;
  static final int BETWEEN = 6;

  private static final int ONE_MORE = 12;
  private static final int TWO_MORE = 18;
  private static final int THREE_MORE = 24;

  // These bound the second byte, to rule out overlong forms, surrogates and too large a value.
  private static final int AFTER_E0 = 30;
  private static final int AFTER_ED = 36;
  private static final int AFTER_F0 = 42;
  private static final int AFTER_F4 = 48;

  private static final long[] ROWS = new long[256];

  static {
    allow(BETWEEN, 0x00, 0x7F, BETWEEN);
    allow(BETWEEN, 0xC2, 0xDF, ONE_MORE);
    allow(BETWEEN, 0xE0, 0xE0, AFTER_E0);
    allow(BETWEEN, 0xE1, 0xEC, TWO_MORE);
    allow(BETWEEN, 0xED, 0xED, AFTER_ED);
    allow(BETWEEN, 0xEE, 0xEF, TWO_MORE);
    allow(BETWEEN, 0xF0, 0xF0, AFTER_F0);
    allow(BETWEEN, 0xF1, 0xF3, THREE_MORE);
    allow(BETWEEN, 0xF4, 0xF4, AFTER_F4);
    allow(ONE_MORE, 0x80, 0xBF, BETWEEN);
    allow(TWO_MORE, 0x80, 0xBF, ONE_MORE);
    allow(THREE_MORE, 0x80, 0xBF, TWO_MORE);
    allow(AFTER_E0, 0xA0, 0xBF, ONE_MORE);
    allow(AFTER_ED, 0x80, 0x9F, ONE_MORE);
    allow(AFTER_F0, 0x90, 0xBF, TWO_MORE);
    allow(AFTER_F4, 0x80, 0x8F, TWO_MORE);
  }

  private Utf8States() {}

  static int after(int state, byte[] bytes, int from, int to) {
    // A shift heeds only the low six bits of its distance.
    int next = state;
    for (int at = from; at < to; at++) {
      next = (int) (ROWS[bytes[at] & 0xFF] >>> next);
    }
    return next & 63;
  }

  private static void allow(int state, int lowest, int highest, int next) {
    for (int value = lowest; value <= highest; value++) {
      ROWS[value] |= (long) next << state;
    }
  }
}
