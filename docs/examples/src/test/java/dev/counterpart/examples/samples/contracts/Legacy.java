package dev.counterpart.examples.samples.contracts;

import dev.counterpart.annotations.OptionalField;
import dev.counterpart.annotations.RuntimeSerializable;

/** Its fields are named as those of its twin, but for the auto-property. */
@RuntimeSerializable
@SuppressWarnings("IdentifierName") // Fields are named as typed.
class Legacy {
  int count = 2;
  String Name = "n";
  transient int cache = 1;
  @OptionalField String Added;
  int auto;
}
