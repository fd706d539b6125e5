package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.NamespaceScope;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;

/** The element record that was read last, with the attribute records that followed it. */
final class StartTag {
  record Declaration(String prefix, String namespace) {}

  static final class Attribute {
    final String prefix;
    final String localName;
    final String value;
    String namespace = "";

    Attribute(String prefix, String localName, String value) {
      this.prefix = prefix;
      this.localName = localName;
      this.value = value;
    }
  }

  final List<Declaration> declarations = new ArrayList<>();
  final List<Attribute> attributes = new ArrayList<>();
  String prefix = "";
  String localName = "";
  String namespace = "";

  private final ByteInput in;
  private final StringInput strings;
  private final TextRecord text;
  private final Limits limits;

  StartTag(ByteInput in, StringInput strings, TextRecord text, Limits limits) {
    this.in = in;
    this.strings = strings;
    this.text = text;
    this.limits = limits;
  }

  /** Reads the tag after its type. */
  void read(int type) {
    prefix = readPrefix(type, Records.LETTER_ELEMENT);
    localName = strings.readName(isById(type, Records.LETTER_ELEMENT));
    declarations.clear();
    attributes.clear();
    long tagOffset = in.recordOffset();
    while (Records.isAttribute(in.peek())) {
      if (declarations.size() + attributes.size() == limits.maxAttributes()) {
        throw XmlInput.tooManyAttributes(limits);
      }
      readAttribute(in.readType());
    }
    in.blameRecordAt(tagOffset);
    // Otherwise a cut would show as a missing declaration, or a wrong namespace.
    if (in.peek() == ByteInput.END) {
      throw new SerializationException(
          "the document is truncated: it ends in the start tag of " + Errors.quote(localName));
    }
  }

  /** Finds the namespaces of the names, once the declarations are in scope. */
  void resolve(NamespaceScope scope) {
    namespace = namespaceOf(prefix, scope);
    for (int i = 0; i < attributes.size(); i++) {
      Attribute attribute = attributes.get(i);
      attribute.namespace = attribute.prefix.isEmpty() ? "" : namespaceOf(attribute.prefix, scope);
      for (int earlier = 0; earlier < i; earlier++) {
        Attribute other = attributes.get(earlier);
        if (other.localName.equals(attribute.localName)
            && other.namespace.equals(attribute.namespace)) {
          throw Errors.twice("attribute", attribute.localName);
        }
      }
    }
  }

  private void readAttribute(int type) {
    String itsPrefix = readPrefix(type, Records.LETTER_ATTRIBUTE);
    boolean byId = isById(type, Records.LETTER_ATTRIBUTE);
    if (Records.isDeclaration(type)) {
      declare(itsPrefix, strings.readNamespace(byId));
      return;
    }
    String name = strings.readName(byId);
    if (itsPrefix.isEmpty() && name.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
      throw Errors.expected("a declaration's record for \"xmlns\"", "an attribute's");
    }
    attributes.add(new Attribute(itsPrefix, name, text.readAttribute()));
  }

  private void declare(String declared, String as) {
    boolean breaksXml =
        declared.equals(XMLConstants.XML_NS_PREFIX) != as.equals(XMLConstants.XML_NS_URI);
    if (breaksXml
        || declared.equals(XMLConstants.XMLNS_ATTRIBUTE)
        || (as.isEmpty() && !declared.isEmpty())) {
      throw new SerializationException(
          "the prefix "
              + Errors.quote(declared)
              + " cannot stand for the namespace "
              + Errors.quote(as));
    }
    for (Declaration earlier : declarations) {
      if (earlier.prefix.equals(declared)) {
        throw Errors.twice("prefix", declared);
      }
    }
    declarations.add(new Declaration(declared, as));
  }

  private String readPrefix(int type, int letterFamily) {
    if (type >= letterFamily) {
      return Records.prefixOf((type - letterFamily) % Records.LETTERS);
    }
    return (type & Records.WITH_PREFIX) != 0 ? strings.readPrefix() : "";
  }

  private static boolean isById(int type, int letterFamily) {
    return type >= letterFamily
        ? type < letterFamily + Records.LETTERS
        : (type & Records.FROM_DICTIONARY) != 0;
  }

  private static String namespaceOf(String used, NamespaceScope scope) {
    String found = scope.namespaceOf(used);
    if (found == null) {
      throw new SerializationException("the prefix " + Errors.quote(used) + " is not declared");
    }
    return found;
  }
}
