package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * The StAX writer that an {@code XmlSerializable} gets: it writes inside one element, in any
 * encoding, and cannot leave it.
 */
public sealed class ContentWriter implements XMLStreamWriter permits DocumentWriter {
  private final XmlOutput out;
  private final Limits limits;
  private final int baseDepth;
  private final HeldStartTag tag;

  /** Prefixes that the caller suggested, by namespace. */
  private final Map<String, String> suggested = new HashMap<>();

  private boolean inEmptyElement;
  private boolean done;

  ContentWriter(XmlOutput out, Limits limits) {
    this.out = out;
    this.limits = limits;
    this.tag = new HeldStartTag(out);
    this.baseDepth = out.scope().depth();
  }

  /** Lets an object write the attributes and content of the element that has been started. */
  public static void write(XmlSerializable value, XmlOutput out, Limits limits) {
    var writer = new ContentWriter(out, limits);
    try {
      value.writeXml(writer);
    } catch (XMLStreamException e) {
      throw new SerializationException(
          value.getClass().getSimpleName() + ".writeXml threw " + Errors.abridged(e.toString()), e);
    }
    writer.endEmptyElement();
    writer.done = true;
    if (out.scope().depth() != writer.baseDepth) {
      throw new SerializationException(
          value.getClass().getSimpleName() + ".writeXml left an element open");
    }
  }

  /** Returns what this writes to, for our own types that need more than StAX can say. */
  public XmlOutput output() {
    endEmptyElement();
    return out;
  }

  public Limits limits() {
    return limits;
  }

  /** The element is in the default namespace: the one that it goes on to declare, if it does. */
  @Override
  public void writeStartElement(String localName) throws XMLStreamException {
    start("", localName, null);
  }

  @Override
  public void writeStartElement(@Nullable String namespace, String localName)
      throws XMLStreamException {
    endEmptyElement();
    writeStartElement(getPrefix(orEmpty(namespace)), localName, namespace);
  }

  @Override
  public void writeStartElement(
      @Nullable String prefix, String localName, @Nullable String namespace)
      throws XMLStreamException {
    start(orEmpty(namespace).isEmpty() ? "" : orEmpty(prefix), localName, orEmpty(namespace));
  }

  @Override
  public void writeEmptyElement(String localName) throws XMLStreamException {
    writeStartElement(localName);
    inEmptyElement = true;
  }

  @Override
  public void writeEmptyElement(String namespace, String localName) throws XMLStreamException {
    writeStartElement(namespace, localName);
    inEmptyElement = true;
  }

  @Override
  public void writeEmptyElement(String prefix, String localName, String namespace)
      throws XMLStreamException {
    writeStartElement(prefix, localName, namespace);
    inEmptyElement = true;
  }

  @Override
  public void writeEndElement() throws XMLStreamException {
    endEmptyElement();
    if (out.scope().depth() == baseDepth) {
      throw new XMLStreamException("no element is open; the serializer ends the object's own");
    }
    out.endElement();
  }

  @Override
  public void writeAttribute(String localName, String value) throws XMLStreamException {
    writeAttribute("", "", localName, value);
  }

  @Override
  public void writeAttribute(@Nullable String namespace, String localName, String value)
      throws XMLStreamException {
    writeAttribute(suggested.get(namespace), namespace, localName, value);
  }

  @Override
  public void writeAttribute(
      @Nullable String prefix, @Nullable String namespace, String localName, String value)
      throws XMLStreamException {
    if (localName.equals("xmlns")
        || "xmlns".equals(prefix)
        || XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(namespace)) {
      writeNamespace(localName, value);
    } else {
      tag.attribute(
          new QName(namespace, checked(localName), checkedPrefix(orEmpty(prefix))), value);
    }
  }

  @Override
  public void writeNamespace(@Nullable String prefix, @Nullable String namespace)
      throws XMLStreamException {
    tag.declare("xmlns".equals(prefix) ? "" : checkedPrefix(orEmpty(prefix)), orEmpty(namespace));
  }

  @Override
  public void writeDefaultNamespace(@Nullable String namespace) {
    tag.declare("", orEmpty(namespace));
  }

  @Override
  public void writeCharacters(String text) {
    endEmptyElement();
    out.text(text);
  }

  @Override
  public void writeCharacters(char[] text, int start, int length) {
    writeCharacters(new String(text, start, length));
  }

  @Override
  public void writeCData(String text) {
    endEmptyElement();
    out.cdata(text);
  }

  @Override
  public void writeComment(String text) {
    endEmptyElement();
    out.comment(text);
  }

  @Override
  public @Nullable String getPrefix(String namespace) {
    tag.release();
    String bound = out.scope().prefixOf(namespace, true);
    return bound != null ? bound : suggested.get(namespace);
  }

  @Override
  public void setPrefix(String prefix, String namespace) {
    suggested.put(namespace, prefix);
  }

  @Override
  public void setDefaultNamespace(String namespace) {
    setPrefix("", namespace);
  }

  @Override
  public NamespaceContext getNamespaceContext() {
    return new NamespaceContext() {
      @Override
      public String getNamespaceURI(String prefix) {
        tag.release();
        return Objects.requireNonNullElse(out.scope().namespaceOf(prefix), "");
      }

      @Override
      public @Nullable String getPrefix(String namespace) {
        return ContentWriter.this.getPrefix(namespace);
      }

      @Override
      public Iterator<String> getPrefixes(String namespace) {
        return Stream.ofNullable(getPrefix(namespace)).iterator();
      }
    };
  }

  @Override
  public Object getProperty(String name) {
    if (!name.equals(XMLOutputFactory.IS_REPAIRING_NAMESPACES)) {
      throw new IllegalArgumentException("No such property: " + name);
    }
    return true;
  }

  /** The serializer flushes when the document is done. */
  @Override
  public void flush() throws XMLStreamException {}

  /** The stream is the serializer's caller's. */
  @Override
  public void close() throws XMLStreamException {}

  @Override
  public void setNamespaceContext(NamespaceContext context) throws XMLStreamException {
    throw refused("a namespace context");
  }

  @Override
  public void writeProcessingInstruction(String target) throws XMLStreamException {
    throw refused("a processing instruction");
  }

  @Override
  public void writeProcessingInstruction(String target, String data) throws XMLStreamException {
    throw refused("a processing instruction");
  }

  @Override
  public void writeDTD(String dtd) throws XMLStreamException {
    throw refused("a DTD");
  }

  @Override
  public void writeEntityRef(String name) throws XMLStreamException {
    throw refused("an entity reference");
  }

  @Override
  public void writeStartDocument() throws XMLStreamException {
    throw refused("a document");
  }

  @Override
  public void writeStartDocument(String version) throws XMLStreamException {
    throw refused("a document");
  }

  @Override
  public void writeStartDocument(String encoding, String version) throws XMLStreamException {
    throw refused("a document");
  }

  @Override
  public void writeEndDocument() throws XMLStreamException {
    throw refused("a document");
  }

  private void start(String prefix, String localName, @Nullable String namespace)
      throws XMLStreamException {
    endEmptyElement();
    if (out.scope().depth() > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
    tag.start(checkedPrefix(prefix), checked(localName), namespace);
  }

  void endEmptyElement() {
    if (done) {
      throw new IllegalStateException("This writer was only lent to writeXml, which has returned");
    }
    tag.release();
    if (inEmptyElement) {
      inEmptyElement = false;
      out.endElement();
    }
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  private static String checkedPrefix(String prefix) throws XMLStreamException {
    return prefix.isEmpty() ? prefix : checked(prefix);
  }

  private static String checked(String name) throws XMLStreamException {
    if (!XmlNames.isValid(name)) {
      throw new XMLStreamException(Errors.quote(name) + " is not a valid XML name");
    }
    return name;
  }

  XMLStreamException refused(String what) {
    return new XMLStreamException(what + " cannot be written inside an object's element");
  }
}
