package com.acme;

import static com.acme.RoundTrips.expect;

import dev.counterpart.json.Serializer;

/** A named module that opens its types to Counterpart. */
public final class ModularApplication {
  private ModularApplication() {}

  public static void main(String[] args) {
    expect("dev.counterpart.json", Serializer.class.getModule().getName());
    RoundTrips.run(args[0], RoundTrips::inMemory);
  }
}
