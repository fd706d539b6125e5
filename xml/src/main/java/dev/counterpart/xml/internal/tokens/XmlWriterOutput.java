package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.internal.io.Utf16;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes XML with the habits of .NET's {@code XmlWriter}, which XmlSerializer uses: declarations
 * that were asked for stand among the attributes, and the others follow, last first.
 */
public final class XmlWriterOutput extends XmlOutput {
  /** A declaration that was asked for, after so many attributes. */
  private record Asked(int binding, int afterAttributes) {}

  private final List<Asked> asked = new ArrayList<>();

  /** Each prefix that each open element uses. .NET numbers a new prefix by their count. */
  private final NamespaceScope used = new NamespaceScope();

  private final XmlSink sink;
  private int qualifiedNames;
  private boolean isTextWriter;

  public XmlWriterOutput(XmlSink sink, boolean indent) {
    super(sink, indent);
    this.sink = sink;
  }

  /** Writes a value as {@code XmlWriter.WriteString} does: even empty text gets an end tag. */
  public void content(ScalarKind kind, Object value) {
    value(kind, value);
    if (value.equals("")) {
      sink.endStartTag();
    }
  }

  @Override
  void started(String prefix) {
    asked.clear();
    used.enter();
    used.bind(prefix, "");
  }

  @Override
  public void endElement() {
    super.endElement();
    used.leave();
  }

  @Override
  public String declare(String prefix, String namespace) {
    int binding = scope().size();
    super.declare(prefix, namespace);
    if (scope().size() > binding) {
      asked.add(new Asked(scope().size() - 1, attributeCount()));
      use(prefix);
    }
    return prefix;
  }

  @Override
  public void declareInPlace(String prefix, String namespace) {
    super.declare(prefix, namespace);
    if (scope().indexOf(prefix) < scope().firstOwn()) {
      scope().bind(prefix, namespace);
    }
    asked.add(new Asked(scope().indexOf(prefix), attributeCount()));
    use(prefix);
  }

  /** Follows .NET's older XmlTextWriter, which indents any end tag and allows any character. */
  public void actAsXmlTextWriter() {
    isTextWriter = true;
  }

  public boolean actsAsXmlTextWriter() {
    return isTextWriter;
  }

  @Override
  public void endElementInFull() {
    if (isTextWriter) {
      text("\n" + "  ".repeat(scope().depth() - 1));
    }
    super.endElementInFull();
  }

  @Override
  String attributePrefix(String wanted, String namespace) {
    String known = wanted.isEmpty() ? scope().prefixOf(namespace, false) : null;
    String prefix =
        known != null
            ? known
            : super.attributePrefix(wanted.isEmpty() ? numberedPrefix() : wanted, namespace);
    use(prefix);
    return prefix;
  }

  /** Returns the next of q1, q2 and so on, which are counted through the whole document. */
  @Override
  public String freePrefix() {
    String prefix;
    do {
      prefix = "q" + ++qualifiedNames;
    } while (scope().indexOf(prefix) >= 0);
    return prefix;
  }

  @Override
  void writeAttributesAndDeclarations() {
    int written = 0;
    for (Asked declaration : asked) {
      writeAttributes(written, declaration.afterAttributes);
      written = declaration.afterAttributes;
      writeDeclaration(declaration.binding);
    }
    writeAttributes(written, attributeCount());
    for (int binding = scope().size() - 1; binding >= scope().firstOwn(); binding--) {
      if (!isAsked(binding)) {
        writeDeclaration(binding);
      }
    }
  }

  private boolean isAsked(int binding) {
    return asked.stream().anyMatch(declaration -> declaration.binding == binding);
  }

  @Override
  void check(ScalarKind kind, Object value) {
    String text = kind == ScalarKind.STRING && !isTextWriter ? (String) value : "";
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' '
          ? !Cursor.isSpace(c)
          : c >= Character.MIN_SURROGATE && (c >= 0xFFFE || Utf16.wellFormedAt(text, i) != c)) {
        throw Errors.expected(
            "text that XML allows",
            "the character U+"
                + HexFormat.of().withUpperCase().toHexDigits(c)
                + "; declare the member as bytes, or use DataContractSerializer");
      }
    }
  }

  private String numberedPrefix() {
    String prefix = "p" + used.size();
    for (int i = 0; scope().indexOf(prefix) >= 0; i++) {
      prefix = "p" + used.size() + i;
    }
    return prefix;
  }

  private void use(String prefix) {
    if (used.indexOf(prefix) < used.firstOwn()) {
      used.bind(prefix, "");
    }
  }
}
