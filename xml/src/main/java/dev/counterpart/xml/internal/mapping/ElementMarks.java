package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlInput;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What an element's attributes say about how to read it.
 *
 * @param type its {@code xsi:type}, or null
 * @param reference the target of what looks like a SOAP-encoded reference, or null
 */
record ElementMarks(boolean nil, @Nullable QName type, @Nullable String reference) {
  static final ElementMarks NONE = new ElementMarks(false, null, null);
  private static final ElementMarks NIL = new ElementMarks(true, null, null);
  private static final String SOAP_12_ENCODING = "http://www.w3.org/2003/05/soap-encoding";

  /**
   * Reads the start tag that the reader stands at, and passes any {@code xml:space} to its input.
   */
  static ElementMarks read(MappingReader reader, Mapping declared) {
    XmlInput in = reader.in;
    QName type = null;
    String reference = null;
    boolean hasData = false;
    for (int i = 0; i < in.attributeCount(); i++) {
      String name = in.attributeLocalName(i);
      String namespace = in.attributeNamespace(i);
      if (MappingReader.isMark(namespace, name)) {
        if (name.equals("type")) {
          type = in.resolve(in.attributeValue(i));
        } else if ((Boolean)
            Spelling.XML.read(
                ScalarKind.BOOLEAN, Cursor.of(in.attributeValue(i)), reader.limits())) {
          return NIL;
        }
      } else if (name.equals("space") && namespace.equals(XMLConstants.XML_NS_URI)) {
        in.dropSpaceAroundCData(!in.attributeValue(i).equals("preserve"));
      } else if (isReference(in, i, declared)) {
        reference = in.attributeValue(i);
      } else if (reader.strict && isData(namespace) && takesNoAttributes(declared)) {
        throw ModelErrors.notStrict(
            "no attribute on a value of " + declared,
            Errors.quote(name),
            "declare a class with an @XmlAttribute member for it");
      } else {
        hasData = true;
      }
    }
    return type == null && reference == null
        ? NONE
        : new ElementMarks(false, type, hasData ? null : reference);
  }

  /** Returns false for the namespaces of attributes that only instruct a parser or a validator. */
  static boolean isData(String namespace) {
    return !namespace.equals(Namespaces.INSTANCE) && !namespace.equals(XMLConstants.XML_NS_URI);
  }

  /**
   * Throws if the element that has just been read was a reference and nothing else. An {@code href}
   * beside content is ordinary data, as in HTML.
   *
   * @param start the input's token count at the start tag
   */
  void refuseBareReference(XmlInput in, long start) {
    if (reference != null && in.isAtEnd() && in.tokenCount() == start + 1) {
      throw Errors.expected(
          "a value in this element",
          "only a SOAP-encoded reference to "
              + Errors.quote(reference)
              + "; XmlSerializer reads literal XML, so ask the service for document/literal messages. If the reference is data, give it an @XmlAttribute member");
    }
  }

  /** Returns whether an attribute looks like a reference, and the type has no member to take it. */
  private static boolean isReference(XmlInput in, int attribute, Mapping declared) {
    String name = in.attributeLocalName(attribute);
    String namespace = in.attributeNamespace(attribute);
    boolean refers =
        name.equals("href")
            ? namespace.isEmpty() && in.attributeValue(attribute).startsWith("#")
            : name.equals("ref") && namespace.equals(SOAP_12_ENCODING);
    if (refers && declared instanceof StructMapping struct) {
      return struct.anyAttributeMember < 0 && struct.attributesNamed(name).isEmpty();
    }
    return refers && takesNoAttributes(declared);
  }

  private static boolean takesNoAttributes(Mapping mapping) {
    return mapping instanceof SimpleMapping
        || mapping instanceof ArrayMapping
        || (mapping instanceof VerbatimMapping verbatim && verbatim.isDom());
  }
}
