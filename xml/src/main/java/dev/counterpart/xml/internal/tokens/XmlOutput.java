package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes XML to a sink, choosing prefixes and placing declarations as .NET's writer does. */
public sealed class XmlOutput permits XmlWriterOutput {
  private record Attribute(
      String prefix, String localName, String namespace, ScalarKind kind, Object value) {}

  private static final String[] LETTERS =
      "a b c d e f g h i j k l m n o p q r s t u v w x y z".split(" ", -1);

  private final XmlSink sink;
  private final NamespaceScope scope = new NamespaceScope();
  private final @Nullable Indentation indentation;

  // A start tag is held back until its content starts, since a later declaration can change it.
  private boolean inStartTag;
  private String prefix = "";
  private String localName = "";
  private String namespace = "";
  private final List<Attribute> attributes = new ArrayList<>();

  public XmlOutput(XmlSink sink, boolean indent) {
    this.sink = sink;
    this.indentation = indent ? new Indentation(sink) : null;
  }

  /** Says that the document is inside another, where this is the default namespace. */
  public void inherit(String defaultNamespace) {
    scope.bind("", defaultNamespace);
  }

  public NamespaceScope scope() {
    return scope;
  }

  /** Starts an element with the prefix that its namespace has, or else with that as the default. */
  public void startElement(String name, String inNamespace) {
    String known = scope.prefixOf(inNamespace, true);
    open(known == null ? "" : known, name, inNamespace);
    if (known == null) {
      scope.bind("", inNamespace);
    }
  }

  public void startElement(String withPrefix, String name, String inNamespace) {
    open(withPrefix, name, inNamespace);
    bind(withPrefix, inNamespace);
  }

  /** Gives the element being started another prefix, if that one is bound to its namespace. */
  public void preferPrefix(String wanted, String boundTo) {
    if (wanted.isEmpty() || !boundTo.equals(namespace)) {
      return;
    }
    int implied = scope.indexOf("");
    if (prefix.isEmpty()
        && implied >= scope.firstOwn()
        && scope.indexOf(wanted) < scope.firstOwn()) {
      scope.rename(implied, wanted);
    }
    prefix = bind(wanted, namespace);
  }

  /** Returns a prefix for a namespace, declaring the first free letter if it has none. */
  public String declare(String wanted) {
    String known = scope.prefixOf(wanted, true);
    return known != null ? known : declare(wanted.isEmpty() ? "" : freePrefix(), wanted);
  }

  /** Binds a prefix on the element being started, unless it is bound so already, and returns it. */
  public String declare(String wantedPrefix, String wanted) {
    return bind(wantedPrefix, wanted);
  }

  /** The same, but .NET's XmlWriter then writes the declaration even if it changes nothing. */
  public void declareInPlace(String wantedPrefix, String wanted) {
    declare(wantedPrefix, wanted);
  }

  private String bind(String wantedPrefix, String wanted) {
    if (wanted.equals(scope.namespaceOf(wantedPrefix))) {
      return wantedPrefix;
    }
    requireStartTag();
    int taken = scope.indexOf(wantedPrefix) >= scope.firstOwn() ? scope.indexOf(wantedPrefix) : -1;
    if (wantedPrefix.equals(prefix) && !wanted.equals(namespace) && !namespace.isEmpty()) {
      // .NET would fail here, or move the element to the new namespace.
      prefix = freePrefix();
      if (taken >= 0) {
        scope.rename(taken, prefix);
      } else {
        scope.bind(prefix, namespace);
      }
    } else if (taken >= 0 || (wantedPrefix.equals(prefix) && !wanted.equals(namespace))) {
      throw new SerializationException(
          "the element "
              + Errors.quote(localName)
              + " binds the prefix "
              + Errors.quote(wantedPrefix)
              + " to two namespaces");
    }
    scope.bind(wantedPrefix, wanted);
    return wantedPrefix;
  }

  /** Adds an attribute, under the given prefix if that is free. */
  public void attribute(
      String wantedPrefix, String name, String inNamespace, ScalarKind kind, Object value) {
    requireStartTag();
    check(kind, value);
    Object resolved = kind == ScalarKind.QNAME ? prefixed((QName) value) : value;
    attributes.add(
        new Attribute(
            inNamespace.isEmpty() ? "" : attributePrefix(wantedPrefix, inNamespace),
            name,
            inNamespace,
            kind,
            resolved));
  }

  public void value(ScalarKind kind, Object value) {
    check(kind, value);
    Object resolved = kind == ScalarKind.QNAME ? prefixed((QName) value) : value;
    closeStartTag();
    if (indentation != null) {
      indentation.stop(scope.depth());
    }
    sink.value(kind, resolved);
  }

  /** Writes a whole element with one value, which is no QName, and no attributes. */
  public void leaf(String name, String inNamespace, ScalarKind kind, Object value) {
    String known = scope.prefixOf(inNamespace, true);
    if (known == null) {
      startElement(name, inNamespace);
      value(kind, value);
      endElement();
    } else {
      check(kind, value);
      beforeLeaf();
      sink.leaf(known, name, inNamespace, kind, value);
    }
  }

  /** The same for one of {@link Bits}' primitives. */
  public void leafOfBits(String name, String inNamespace, ScalarKind kind, long bits) {
    String known = scope.prefixOf(inNamespace, true);
    if (known == null) {
      leaf(name, inNamespace, kind, Bits.box(kind, bits));
    } else {
      beforeLeaf();
      sink.leafOfBits(known, name, inNamespace, kind, bits);
    }
  }

  private void beforeLeaf() {
    closeStartTag();
    if (indentation != null) {
      indentation.beforeLeaf(scope.depth() + 1);
    }
  }

  public void text(String text) {
    value(ScalarKind.STRING, text);
  }

  public void comment(String text) {
    if (text.contains("--") || text.endsWith("-")) {
      throw Errors.misspelled("a comment with no \"--\" in it", text);
    }
    beforeLeaf();
    sink.comment(text);
  }

  /** Writes text as CDATA, or escaped if it has a character that CDATA would not keep. */
  public void cdata(String text) {
    if (text.chars().anyMatch(c -> (c < ' ' && c != '\n' && c != '\t') || c >= 0xFFFE)) {
      text(text);
      return;
    }
    closeStartTag();
    keepVerbatim();
    int from = 0;
    for (int end; (end = text.indexOf("]]>", from)) >= 0; from = end + 2) {
      sink.cdata(text.substring(from, end + 2));
    }
    sink.cdata(text.substring(from));
  }

  /**
   * Writes a Java array as elements of one name if the encoding can pack it, and says whether it
   * did.
   */
  public boolean array(String name, String inNamespace, ScalarKind kind, Object array) {
    String known = sink.packs(kind) ? scope.prefixOf(inNamespace, true) : null;
    if (known == null
        || Array.getLength(array) == 0
        || (array instanceof Object[] items && Arrays.asList(items).contains(null))) {
      return false;
    }
    closeStartTag();
    sink.array(known, name, inNamespace, kind, array);
    return true;
  }

  /** Adds no white space inside the current element, whose content is someone else's. */
  public void keepVerbatim() {
    if (indentation != null) {
      indentation.stop(scope.depth());
    }
  }

  public void endElement() {
    closeStartTag();
    if (indentation != null) {
      indentation.beforeEnd(scope.depth());
    }
    sink.endElement();
    scope.leave();
  }

  /** Ends an element that has no content with an end tag, as .NET's WriteFullEndElement does. */
  public void endElementInFull() {
    closeStartTag();
    sink.endStartTag();
    endElement();
  }

  /** Says that .NET flushes its writer after the element that has just ended. */
  public void markFlush() {
    sink.markFlush();
  }

  public void finish() {
    sink.finish();
  }

  private void open(String withPrefix, String name, String inNamespace) {
    closeStartTag();
    scope.enter();
    if (indentation != null) {
      indentation.beforeStart(scope.depth());
    }
    started(withPrefix);
    inStartTag = true;
    prefix = withPrefix;
    localName = name;
    namespace = inNamespace;
  }

  private void closeStartTag() {
    if (!inStartTag) {
      return;
    }
    inStartTag = false;
    sink.startElement(prefix, localName, namespace);
    if (sink.declaresFirst()) {
      writeDeclarations();
      writeAttributes(0, attributes.size());
    } else {
      writeAttributesAndDeclarations();
    }
    attributes.clear();
  }

  /** Is told the prefix of each element that starts. */
  void started(String withPrefix) {}

  /** May refuse a value. */
  void check(ScalarKind kind, Object value) {}

  void writeAttributesAndDeclarations() {
    writeAttributes(0, attributes.size());
    writeDeclarations();
  }

  final int attributeCount() {
    return attributes.size();
  }

  private void writeDeclarations() {
    for (int i = scope.firstOwn(); i < scope.size(); i++) {
      writeDeclaration(i);
    }
  }

  final void writeDeclaration(int binding) {
    sink.namespace(scope.prefixAt(binding), scope.namespaceAt(binding));
  }

  final void writeAttributes(int from, int to) {
    for (int i = from; i < to; i++) {
      Attribute attribute = attributes.get(i);
      sink.attribute(
          attribute.prefix,
          attribute.localName,
          attribute.namespace,
          attribute.kind,
          attribute.value);
    }
  }

  String attributePrefix(String wanted, String inNamespace) {
    boolean taken =
        wanted.isEmpty() || wanted.equals(prefix) || scope.indexOf(wanted) >= scope.firstOwn();
    if (!wanted.isEmpty() && (!taken || inNamespace.equals(scope.namespaceOf(wanted)))) {
      return bind(wanted, inNamespace);
    }
    String known = scope.prefixOf(inNamespace, false);
    return known != null ? known : bind(freePrefix(), inNamespace);
  }

  private QName prefixed(QName name) {
    if (!name.getLocalPart().isEmpty() && !XmlNames.isValid(name.getLocalPart())) {
      throw Errors.misspelled("a valid XML name in a QName", name.getLocalPart());
    }
    return new QName(
        name.getNamespaceURI(),
        name.getLocalPart(),
        name.getLocalPart().isEmpty() ? "" : declare(name.getNamespaceURI()));
  }

  /** Returns a prefix that is not in scope. */
  public String freePrefix() {
    for (String letter : LETTERS) {
      if (scope.indexOf(letter) < 0) {
        return letter;
      }
    }
    for (int count = 0; ; count++) {
      String numbered = "d" + scope.depth() + "p" + count;
      if (scope.indexOf(numbered) < 0) {
        return numbered;
      }
    }
  }

  private void requireStartTag() {
    if (!inStartTag) {
      throw new SerializationException(
          "an attribute or a namespace must come before its element's content");
    }
  }
}
