import org.jspecify.annotations.NullMarked;

/** Calls, state and events that Dapr's .NET SDK understands. Remoting needs no Java SDK. */
@NullMarked
module dev.counterpart.dapr {
  requires transitive dev.counterpart.json;
  requires transitive java.net.http;
  requires dev.counterpart.xml;
  requires static com.fasterxml.jackson.databind;
  requires static dapr.sdk;
  requires static dapr.sdk.actors;
  requires static reactor.core;

  exports dev.counterpart.dapr;

  opens dev.counterpart.dapr to
      com.fasterxml.jackson.databind,
      dev.counterpart.core;
}
