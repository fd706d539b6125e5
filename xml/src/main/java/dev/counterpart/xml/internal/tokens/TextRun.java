package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.TextBuffer;

/**
 * Passes on the pieces of one run of text. Where the input says so, it leaves out the white space
 * that only indents a CDATA section.
 */
public final class TextRun {
  private final XmlInput in;

  /** White space that is held until it is clear whether text or CDATA is next to it. */
  private final TextBuffer held = new TextBuffer();

  private boolean inText;
  private boolean hasCData;

  public TextRun(XmlInput in) {
    this.in = in;
  }

  /** Takes the TEXT token that the input stands at, and returns what to add to the value now. */
  public String next() {
    if (in.isCData()) {
      hasCData = true;
      inText = false;
      held.clear();
    } else {
      inText = inText || !in.dropsSpaceAroundCData() || !in.isWhitespace();
    }
    in.appendText(held);
    in.checkLength(held.length());
    return inText || in.isCData() ? release() : "";
  }

  public boolean hasCData() {
    return hasCData;
  }

  /** Returns what is left to add at the end of the run, and starts another. */
  public String end() {
    String rest = release();
    boolean indents = hasCData;
    inText = false;
    hasCData = false;
    return indents ? "" : rest;
  }

  private String release() {
    String text = held.toString();
    held.clear();
    return text;
  }

  /** Returns whether text has only the four characters that XML counts as white space. */
  public static boolean isSpace(String text) {
    return text.chars().allMatch(c -> Cursor.isSpace((char) c));
  }
}
