package dev.counterpart.json.internal.tokens;

import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.Named;

/** One expected name, which the parser matches without making a String. */
public record NameMatcher(String text, PropertyNameMatcher matcher) {
  private static final JsonFactory FACTORY = new JsonFactory();

  public static NameMatcher of(Name name) {
    return new NameMatcher(
        name.text(), FACTORY.constructNameMatcher(List.of(Named.fromString(name.text())), false));
  }

  /** Moves past this name to its value, or else stops at what came instead. */
  boolean pass(JsonParser parser) {
    if (parser.nextNameMatch(matcher) != 0) {
      return false;
    }
    parser.nextToken();
    return true;
  }
}
