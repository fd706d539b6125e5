package dev.counterpart.json.internal.rules;

/** Finds the words of a C# name as System.Text.Json does. */
public final class Words {
  private enum After {
    START,
    CAPITAL,
    SMALL,
    SPACE
  }

  private Words() {}

  /** Returns a name with a separator between its words. Its letters keep their case. */
  public static String separate(String name, char separator) {
    var out = new StringBuilder();
    After after = After.START;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.getType(c) == Character.SPACE_SEPARATOR) {
        after = after == After.START ? After.START : After.SPACE;
        continue;
      }
      After now =
          switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER -> After.CAPITAL;
            case Character.LOWERCASE_LETTER, Character.DECIMAL_DIGIT_NUMBER -> After.SMALL;
            default -> After.START;
          };
      boolean endsAcronym =
          after == After.CAPITAL
              && i + 1 < name.length()
              && Character.isLowerCase(name.charAt(i + 1));
      if (now != After.START
          && (after == After.SPACE
              || (now == After.CAPITAL && (after == After.SMALL || endsAcronym)))) {
        out.append(separator);
      }
      out.append(c);
      after = now;
    }
    return out.toString();
  }
}
