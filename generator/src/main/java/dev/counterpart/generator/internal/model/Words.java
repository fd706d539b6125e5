package dev.counterpart.generator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Splits names into words, and joins them as Java and C# do. */
public final class Words {
  private Words() {}

  /** Returns whether a name has only what both languages allow. It may still be a keyword. */
  public static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && !(i == 0 ? Character.isLetter(c) : Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Makes {@code ipAddress} of {@code IPAddress}, and keeps the later words' capitals. */
  public static String camelCase(String name) {
    List<String> words = split(name);
    var joined = new StringBuilder();
    for (String word : words) {
      joined.append(joined.isEmpty() ? word.toLowerCase(Locale.ROOT) : capitalized(word));
    }
    return startingWithLetter(joined.toString(), "value");
  }

  /** Makes {@code FirstName} of {@code first name}. */
  public static String pascalCase(String name) {
    return startingWithLetter(
        split(name).stream().map(Words::capitalized).collect(Collectors.joining()), "Value");
  }

  /** Makes {@code IN_PROGRESS} of {@code InProgress}. */
  public static String constantCase(String name) {
    String joined = String.join("_", split(name)).toUpperCase(Locale.ROOT);
    return joined.isEmpty() ? "VALUE" : startingWithLetter(joined, "VALUE_");
  }

  /** Raises the first letter, as the runtime does to find a member's C# name. */
  public static String capitalized(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Takes a name, with a number after it if it is already taken in any case. */
  public static String claim(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = name + number;
    }
    return free;
  }

  private static List<String> split(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean isSeparator = i == name.length() || !Character.isLetterOrDigit(name.charAt(i));
      if (i > start && (isSeparator || startsWord(name, i))) {
        words.add(name.substring(start, i));
        start = i;
      }
      start += isSeparator ? 1 : 0;
    }
    return words;
  }

  /** Among capitals, a word starts at the last one, as in IPAddress; but not in the plural IDs. */
  private static boolean startsWord(String name, int at) {
    if (!Character.isUpperCase(name.charAt(at))) {
      return false;
    }
    boolean isPlural = name.length() == at + 2 && name.endsWith("s");
    return !Character.isUpperCase(name.charAt(at - 1))
        || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1)) && !isPlural);
  }

  /** Changing a letter's case may also add a combining mark, which is dropped. */
  private static String startingWithLetter(String name, String prefix) {
    return isIdentifier(name) ? name : prefix + String.join("_", split(name));
  }
}
