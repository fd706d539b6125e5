package dev.counterpart.examples.samples.framework;

import dev.counterpart.annotations.Flags;

@Flags
enum Access {
  READ,
  WRITE
}
