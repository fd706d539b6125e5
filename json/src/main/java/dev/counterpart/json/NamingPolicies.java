package dev.counterpart.json;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.text.Errors;

/** System.Text.Json's own naming policies. */
enum NamingPolicies implements JsonNamingPolicy {
  NONE,
  CAMEL_CASE,
  SNAKE_CASE_LOWER,
  SNAKE_CASE_UPPER,
  KEBAB_CASE_LOWER,
  KEBAB_CASE_UPPER;

  private enum After {
    START,
    CAPITAL,
    SMALL,
    SPACE
  }

  /** Applies any policy, which may be a user's. */
  static String apply(JsonNamingPolicy policy, String name) {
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
    if (this == NONE || this == CAMEL_CASE) {
      return this == NONE ? name : camelCase(name);
    }
    return separated(
        name,
        this == SNAKE_CASE_LOWER || this == SNAKE_CASE_UPPER ? '_' : '-',
        this == SNAKE_CASE_UPPER || this == KEBAB_CASE_UPPER);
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

  private static String separated(String name, char separator, boolean upper) {
    var out = new StringBuilder();
    After after = After.START;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int type = Character.getType(c);
      if (type == Character.SPACE_SEPARATOR) {
        after = after == After.START ? After.START : After.SPACE;
        continue;
      }
      After now =
          type == Character.UPPERCASE_LETTER
              ? After.CAPITAL
              : type == Character.LOWERCASE_LETTER || type == Character.DECIMAL_DIGIT_NUMBER
                  ? After.SMALL
                  : After.START;
      boolean endsAcronym =
          after == After.CAPITAL
              && i + 1 < name.length()
              && Character.isLowerCase(name.charAt(i + 1));
      if (now != After.START
          && (after == After.SPACE
              || (now == After.CAPITAL && (after == After.SMALL || endsAcronym)))) {
        out.append(separator);
      }
      out.append(upper ? Character.toUpperCase(c) : Character.toLowerCase(c));
      after = now;
    }
    return out.toString();
  }
}
