package dev.counterpart.dapr;

import java.util.UUID;

/** The two encodings of remoting, each with its recordings. */
enum Mode {
  BINARY("remoting"),
  JSON("remoting-json");

  private final String folder;

  Mode(String folder) {
    this.folder = folder;
  }

  ActorRemoting remoting(MockSidecar sidecar) {
    return (this == JSON ? sidecar.remoting().useJson() : sidecar.remoting()).build();
  }

  Message request(String method) {
    return Message.recorded(folder + "/" + method + "/request");
  }

  Message response(String method) {
    return Message.recorded(folder + "/" + method + "/response");
  }

  /** System.Text.Json writes a Gift that is declared as an Item with no note. */
  Shop.Item rose() {
    return this == JSON ? new Shop.Item(new UUID(0, 0), "Rose", "3") : Shop.ROSE;
  }
}
