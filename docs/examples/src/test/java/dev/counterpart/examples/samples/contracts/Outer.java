package dev.counterpart.examples.samples.contracts;

import dev.counterpart.annotations.DataContract;

final class Outer {
  private Outer() {}

  @DataContract
  record Inner(int a) {}

  @DataContract
  record Box<T>(T item) {}
}
