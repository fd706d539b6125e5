package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.CodeBlock;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Attributed;
import dev.counterpart.generator.internal.model.Doc;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes documentation as Javadoc, so that no text in an input can end the comment or add a tag.
 */
final class Javadoc {
  private static final int WIDTH = 92;

  private static final CodeBlock NONE = CodeBlock.of("");

  private Javadoc() {}

  /** Returns a comment's lines, or nothing if there is no documentation. */
  static CodeBlock of(Doc doc) {
    List<String> paragraphs = doc.paragraphs().stream().map(Javadoc::html).toList();
    return paragraphs.isEmpty()
        ? NONE
        : CodeBlock.of(
            "$L\n", paragraphs.stream().map(Javadoc::wrap).collect(Collectors.joining("\n\n<p>")));
  }

  /** Returns a block tag with its text, or nothing if there is no documentation. */
  static CodeBlock tag(String tag, Doc doc) {
    String text = doc.paragraphs().stream().map(Javadoc::html).collect(Collectors.joining(" "));
    return doc.isEmpty()
        ? NONE
        : CodeBlock.of("$L\n", wrap(tag + " " + text).replace("\n", "\n    "));
  }

  /** Returns the tag for an obsolete type or member, or nothing. */
  static CodeBlock deprecation(Attributed part) {
    Attribute obsolete = obsolete(part);
    if (obsolete == null) {
      return NONE;
    }
    Doc reason = Doc.of(Objects.requireNonNullElse(obsolete.argument(String.class), ""));
    return tag("@deprecated", reason.isEmpty() ? Doc.of("It is obsolete in .NET.") : reason);
  }

  static boolean isDeprecated(Attributed part) {
    return obsolete(part) != null;
  }

  /** Returns a comment with its block tags. */
  static CodeBlock of(Doc doc, List<CodeBlock> tags) {
    if (doc.isEmpty() && tags.stream().allMatch(CodeBlock::isEmpty)) {
      return NONE;
    }
    CodeBlock all = CodeBlock.join(tags, "");
    return doc.isEmpty() || all.isEmpty()
        ? of(doc).toBuilder().add(all).build()
        : of(doc).toBuilder().add("\n").add(all).build();
  }

  /** The compiler marks what older compilers must not use as obsolete too. */
  private static @Nullable Attribute obsolete(Attributed part) {
    return part.has(AttributeNames.COMPILER + "CompilerFeatureRequired")
        ? null
        : part.attribute(AttributeNames.OBSOLETE);
  }

  private static String html(List<Doc.Span> spans) {
    var html = new StringBuilder();
    for (Doc.Span span : spans) {
      String text = span.text().replaceAll("[\\s\\p{Cc}]+", " ");
      if (!span.isCode() || text.isBlank()) {
        html.append(escape(text));
      } else if (text.matches("[^{}@\\\\*]*")) {
        html.append("{@code ").append(text.strip()).append('}');
      } else {
        html.append("<code>").append(escape(text.strip())).append("</code>");
      }
    }
    return html.toString().replace("*/", "*&#47;").strip();
  }

  /** The compiler reads a backslash and a "u" as an escape, even in a comment. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;");
  }

  private static String wrap(String text) {
    var lines = new StringBuilder();
    int column = 0;
    for (String word : text.split(" +", -1)) {
      if (column > 0) {
        boolean fits = column + word.length() < WIDTH;
        lines.append(fits ? ' ' : '\n');
        column = fits ? column + 1 : 0;
      }
      lines.append(word);
      column += word.length();
    }
    return lines.toString();
  }
}
