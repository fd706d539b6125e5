package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.model.ScalarKind;

/** Copies an element from a reader to a writer, with its own prefixes. */
public final class XmlCopy {
  private XmlCopy() {}

  /**
   * Copies from an element's start to its end.
   *
   * @param standAlone whether to declare on the copy all the prefixes that are in scope
   */
  public static void element(XmlInput in, XmlOutput out, boolean standAlone) {
    int open = 0;
    var text = new TextRun(in);
    for (XmlInput.Token token = XmlInput.Token.START; ; token = in.next()) {
      if (token != XmlInput.Token.TEXT) {
        copyText(text.end(), out);
      }
      switch (token) {
        case START -> startTag(in, out, standAlone && open == 0);
        case TEXT -> copyText(text.next(), out);
        case COMMENT -> out.comment(in.text());
        case END, END_OF_DOCUMENT -> out.endElement();
      }
      open += token == XmlInput.Token.START ? 1 : token == XmlInput.Token.END ? -1 : 0;
      if (open == 0) {
        return;
      }
    }
  }

  private static void copyText(String text, XmlOutput out) {
    if (!text.isEmpty()) {
      out.text(text);
    }
  }

  private static void startTag(XmlInput in, XmlOutput out, boolean inherited) {
    out.startElement(in.prefix(), in.localName(), in.namespace());
    NamespaceScope scope = in.scope();
    for (int i = inherited ? 0 : scope.firstOwn(); i < scope.size(); i++) {
      if (scope.indexOf(scope.prefixAt(i)) == i) {
        out.declare(scope.prefixAt(i), scope.namespaceAt(i));
      }
    }
    for (int i = 0; i < in.attributeCount(); i++) {
      out.attribute(
          in.attributePrefix(i),
          in.attributeLocalName(i),
          in.attributeNamespace(i),
          ScalarKind.STRING,
          in.attributeValue(i));
    }
  }
}
