package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.internal.datacontract.KeptMembers;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.json.internal.tokens.Tape;
import java.util.HashSet;
import java.util.Set;

/** Extension data from JSON. */
final class UnknownProperties extends KeptMembers<UnknownProperties.Property> {
  record Property(String name, Tape value) {}

  private final Set<String> taken = new HashSet<>();

  void keep(int nextField, String name, Tape value) {
    if (!taken.add(name)) {
      throw Errors.twice("member", name);
    }
    add(nextField, name, new Property(name, value));
  }
}
