package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.internal.text.Cursor;

/**
 * Joins the pieces of an element's text. Where the input says so, it drops each run of white space
 * that only indents a CDATA section.
 */
public final class ElementText {
  private final XmlInput in;
  private final StringBuilder text = new StringBuilder();

  /** Where the text after the last CDATA section starts. */
  private int runStart;

  private boolean hasCData;

  public ElementText(XmlInput in) {
    this.in = in;
  }

  /** Adds the TEXT token that the input stands at. */
  public void addToken() {
    boolean isCData = in.isCData();
    if (isCData) {
      hasCData = true;
      dropIndentation();
    }
    add(in.text());
    runStart = isCData ? text.length() : runStart;
  }

  void add(String piece) {
    in.checkLength(text.append(piece).length());
  }

  public boolean hasCData() {
    return hasCData;
  }

  /** Returns the text so far, and starts again. */
  public String take() {
    if (hasCData) {
      dropIndentation();
    }
    String taken = text.toString();
    text.setLength(0);
    runStart = 0;
    hasCData = false;
    return taken;
  }

  private void dropIndentation() {
    if (in.dropsSpaceAroundCData() && isSpace(text.subSequence(runStart, text.length()))) {
      text.setLength(runStart);
    }
  }

  /** Returns whether text has only the four characters that XML counts as white space. */
  public static boolean isSpace(CharSequence text) {
    return text.chars().allMatch(c -> Cursor.isSpace((char) c));
  }
}
