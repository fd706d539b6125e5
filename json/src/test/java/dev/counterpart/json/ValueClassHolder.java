package dev.counterpart.json;

/** Kotlin's {@code class ValueClassHolder(var count: UInt)}, with underscores for its hyphens. */
final class ValueClassHolder {
  private int count;

  public int getCount_pVg5ArA() {
    return count;
  }

  public void setCount_WZ4Q5Ns(int value) {
    count = value;
  }
}
