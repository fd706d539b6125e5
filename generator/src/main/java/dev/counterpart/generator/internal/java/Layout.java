package dev.counterpart.generator.internal.java;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lays out records, short comments and empty bodies as people write them, for which JavaPoet has no
 * setting.
 */
final class Layout {
  private static final int WIDTH = 100;
  private static final Pattern RECORD =
      Pattern.compile("^( *)public (?:static )?record [^(\\n]*\\(", Pattern.MULTILINE);
  private static final Pattern ONE_LINE_JAVADOC =
      Pattern.compile(
          "^( *)/\\*\\*\\n *\\* ([^@\\n][^\\n]*)\\n *\\*/$",
          Pattern.MULTILINE | Pattern.UNIX_LINES);

  /** The space in {@code Map. @Nullable Entry}, or a string, which must stay as it is. */
  private static final Pattern SPACED_ANNOTATION =
      Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(\\. )(?=@[A-Z])");

  private static final Pattern EMPTY_BODY = Pattern.compile(" \\{\\n *}\\n");

  private Layout() {}

  /** The plain searches spare most files the patterns, which take far longer. */
  static String tidy(String source) {
    String text = source.contains(" record ") ? componentsOnOwnLines(source) : source;
    if (text.contains("/**")) {
      text = ONE_LINE_JAVADOC.matcher(text).replaceAll(Layout::joined);
    }
    if (text.contains(". @")) {
      text = SPACED_ANNOTATION.matcher(text).replaceAll(at -> at.group(1) == null ? "$0" : ".");
    }
    return EMPTY_BODY.matcher(text).replaceAll(" {}\n");
  }

  private static String joined(MatchResult comment) {
    String line = comment.group(1) + "/** " + comment.group(2) + " */";
    return Matcher.quoteReplacement(line.length() <= WIDTH ? line : comment.group());
  }

  /** Puts a record's components on one line if they fit, and otherwise on a line each. */
  private static String componentsOnOwnLines(String source) {
    var out = new StringBuilder();
    Matcher header = RECORD.matcher(source);
    int copied = 0;
    while (header.find(copied)) {
      out.append(source, copied, header.end());
      List<String> components = new ArrayList<>();
      copied = split(source, header.end(), ',', components);
      String oneLine = String.join(", ", components);
      int rest = source.indexOf('\n', copied) - copied;
      String lineStart = "\n" + header.group(1) + "    ";
      out.append(
          oneLine.isEmpty() || header.group().length() + oneLine.length() + rest < WIDTH
              ? oneLine
              : components.stream()
                  .map(component -> lineStart + wrapped(component, lineStart))
                  .collect(Collectors.joining(",")));
    }
    return out.append(source, copied, source.length()).toString();
  }

  /** Ends a line after each annotation that has values, if a component is too long for one. */
  private static String wrapped(String component, String lineStart) {
    if (lineStart.length() + component.length() <= WIDTH) {
      return component;
    }
    List<String> words = new ArrayList<>();
    split(component + ")", 0, ' ', words);
    return words.stream()
        .map(word -> word + (word.endsWith(")") ? lineStart + "    " : " "))
        .collect(Collectors.joining())
        .strip();
  }

  /** Splits outside brackets and strings, up to a closing parenthesis. Returns its offset. */
  private static int split(String source, int start, char separator, List<String> parts) {
    int depth = 0;
    boolean inString = false;
    int from = start;
    for (int i = start; ; i++) {
      char c = source.charAt(i);
      if (inString) {
        i += c == '\\' ? 1 : 0;
        inString = c != '"';
      } else if (depth == 0 && (c == separator || c == ')')) {
        parts.add(source.substring(from, i).strip());
        from = i + 1;
        if (c == ')') {
          return i;
        }
      } else {
        inString = c == '"';
        depth += (c == '(' || c == '<' ? 1 : 0) - (c == ')' || c == '>' ? 1 : 0);
      }
    }
  }
}
