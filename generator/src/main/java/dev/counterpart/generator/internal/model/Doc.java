package dev.counterpart.generator.internal.model;

import java.util.List;
import java.util.stream.Stream;

/** Documentation, as paragraphs of plain text and code. */
public record Doc(List<List<Span>> paragraphs) {
  public static final Doc NONE = new Doc(List.of());

  /** A run of text within a paragraph. */
  public record Span(String text, boolean isCode) {}

  /** Returns one paragraph of plain text, or none if the text is blank. */
  public static Doc of(String text) {
    return text.isBlank() ? NONE : new Doc(List.of(List.of(new Span(text, false))));
  }

  public Doc plus(Doc more) {
    return new Doc(Stream.concat(paragraphs.stream(), more.paragraphs.stream()).toList());
  }

  public boolean isEmpty() {
    return paragraphs.isEmpty();
  }
}
