package dev.counterpart.dapr;

import dev.counterpart.json.JsonOptions;

/** The .NET SDK's JSON, apart from the classes that need the Java SDK to load. */
final class DotNetJson {
  static final JsonOptions OPTIONS = JsonOptions.WEB.toBuilder().honorDataContracts(false).build();

  private DotNetJson() {}
}
