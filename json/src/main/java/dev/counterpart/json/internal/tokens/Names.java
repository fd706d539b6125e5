package dev.counterpart.json.internal.tokens;

import java.util.List;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.Named;

/** The names of one object's properties, which the parser matches without making a String. */
public record Names(PropertyNameMatcher matcher) {
  public static Names of(List<Name> names) {
    return new Names(
        new JsonFactory()
            .constructNameMatcher(
                names.stream().map(name -> Named.fromString(name.text())).toList(), false));
  }
}
