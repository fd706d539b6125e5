package dev.counterpart.generator.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits names into words, and joins them as Java and C# do. */
public final class Words {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{Nd}]+");
  private static final Pattern BOUNDARY =
      Pattern.compile("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})(?!.s\\b)");
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

  private Words() {}

  /** Returns whether a name has only what both languages allow. It may still be a keyword. */
  public static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches();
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

  /** Returns the first of {@code name}, {@code name2} and so on that is free in any case. */
  public static String claim(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = name + number;
    }
    return free;
  }

  private static List<String> split(String name) {
    return SEPARATORS
        .splitAsStream(name)
        .flatMap(BOUNDARY::splitAsStream)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static String startingWithLetter(String name, String prefix) {
    return isIdentifier(name) ? name : prefix + SEPARATORS.matcher(name).replaceAll("_");
  }
}
