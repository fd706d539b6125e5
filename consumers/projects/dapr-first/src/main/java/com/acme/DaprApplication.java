package com.acme;

import static com.acme.RoundTrips.expect;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterpart.dapr.DaprJsonSerializer;
import io.dapr.utils.TypeRef;

/** An application whose Jackson annotations are those that Dapr's SDK chooses. */
public final class DaprApplication {
  private DaprApplication() {}

  public static void main(String[] args) {
    var dapr = new DaprJsonSerializer();
    RoundTrips.run(
        args[0],
        () -> {
          RoundTrips.inMemory();
          byte[] json = dapr.serialize(Doodad.SAMPLE);
          expect(Doodad.JSON, new String(json, UTF_8));
          expect(Doodad.SAMPLE, dapr.deserialize(json, TypeRef.get(Doodad.class)));
        });
  }
}
