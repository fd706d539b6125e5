package dev.counterpart.examples.samples.framework;

import dev.counterpart.annotations.EnumValue;

enum Stage {
  @EnumValue(1)
  OPEN,
  DONE
}
