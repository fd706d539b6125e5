package dev.counterpart.json;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.json.internal.dialects.textjson.TextJsonDialect;
import dev.counterpart.json.internal.rules.Conventions;

/** The built-in naming policies. Each dialect has its own way to find the words of a name. */
enum NamingPolicies implements JsonNamingPolicy {
  NONE,
  CAMEL_CASE,
  SNAKE_CASE_LOWER,
  SNAKE_CASE_UPPER,
  KEBAB_CASE_LOWER,
  KEBAB_CASE_UPPER;

  /** Applies any policy, which may be a user's. */
  static String apply(JsonNamingPolicy policy, String name, Conventions dialect) {
    if (policy instanceof NamingPolicies own) {
      return own.convertName(name, dialect);
    }
    String converted = policy.convertName(name);
    if (converted == null) {
      throw new InvalidContractException(
          "the naming policy returned null for "
              + Errors.quote(name)
              + "; return a name for each one");
    }
    return converted;
  }

  @Override
  public String convertName(String name) {
    return convertName(name, TextJsonDialect.INSTANCE);
  }

  private String convertName(String name, Conventions dialect) {
    if (this == NONE || this == CAMEL_CASE) {
      return this == NONE ? name : camelCase(name);
    }
    boolean upper = this == SNAKE_CASE_UPPER || this == KEBAB_CASE_UPPER;
    char[] letters =
        dialect
            .separateWords(name, this == SNAKE_CASE_LOWER || this == SNAKE_CASE_UPPER ? '_' : '-')
            .toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = upper ? Character.toUpperCase(letters[i]) : Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }

  /** Lowers the leading capitals, but for the last of several if it starts a word. */
  private static String camelCase(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length && Character.isUpperCase(letters[i]); i++) {
      boolean startsWord =
          i > 0
              && i + 1 < letters.length
              && !Character.isUpperCase(letters[i + 1])
              && letters[i + 1] != ' ';
      if (startsWord) {
        break;
      }
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }
}
