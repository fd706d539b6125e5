package dev.counterpart.xml.internal.tokens;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Text;

/** Joins the pieces in which text arrives into DOM nodes, keeping CDATA apart from other text. */
final class DomText {
  private final XmlInput in;
  private final Document document;
  private final StringBuilder text = new StringBuilder();
  private boolean isCData;

  DomText(XmlInput in, Document document) {
    this.in = in;
    this.document = document;
  }

  /**
   * Takes the token that the input stands at, and returns the node that ends before it, or null.
   */
  @Nullable Text next(XmlInput.Token token) {
    boolean isText = token == XmlInput.Token.TEXT;
    Text ended = null;
    if (!isText || in.isCData() != isCData) {
      if (isCData) {
        in.keep(1);
        ended = document.createCDATASection(text.toString());
      } else if (!text.isEmpty()) {
        ended = document.createTextNode(text.toString());
      }
      text.setLength(0);
      isCData = isText && in.isCData();
    }
    if (isText) {
      in.checkLength(text.append(in.text()).length());
    }
    return ended;
  }
}
