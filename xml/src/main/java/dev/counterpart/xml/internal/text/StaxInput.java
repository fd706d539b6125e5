package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.xml.internal.tokens.DocumentReader;
import dev.counterpart.xml.internal.tokens.XmlInput;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Text XML from a StAX reader: ours, or the caller's. */
public final class StaxInput extends XmlInput {
  private final XMLStreamReader reader;
  private final @Nullable CharacterBridge bridge;
  private final @Nullable NameGuard names;
  private boolean startsAtElement;
  private int event;
  private int attributeCount;
  private String unfinished = "";
  private @Nullable Location failure;

  StaxInput(
      XMLStreamReader reader,
      @Nullable CharacterBridge bridge,
      @Nullable NameGuard names,
      Limits limits) {
    super(limits);
    this.reader = reader;
    this.bridge = bridge;
    this.names = names;
  }

  /** Reads the element that the caller's reader stands at, or else the next. */
  public static XmlInput of(XMLStreamReader reader, Limits limits) {
    var input =
        new StaxInput(
            reader, null, NameGuard.forDocument(Long.MAX_VALUE, limits, length -> {}), limits);
    input.startsAtElement = reader.isStartElement();
    return input;
  }

  @Override
  protected Token advance() {
    try {
      while (true) {
        event = startsAtElement ? XMLStreamConstants.START_ELEMENT : reader.next();
        startsAtElement = false;
        switch (event) {
          case XMLStreamConstants.START_ELEMENT -> {
            startElement();
            return Token.START;
          }
          case XMLStreamConstants.END_ELEMENT -> {
            return Token.END;
          }
          case XMLStreamConstants.CHARACTERS,
              XMLStreamConstants.CDATA,
              XMLStreamConstants.SPACE -> {
            return Token.TEXT;
          }
          case XMLStreamConstants.COMMENT -> {
            return Token.COMMENT;
          }
          case XMLStreamConstants.END_DOCUMENT -> {
            // Closing hands Woodstox's buffers and names to the next reader.
            if (bridge != null) {
              reader.close();
            }
            return Token.END_OF_DOCUMENT;
          }
          case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
              throw MarkupGuard.foundDtd();
          case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
            if (names != null) {
              names.check(reader.getPITarget());
            }
          }
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      failure = e.getLocation();
      throw StaxErrors.ofReading(e, limits);
    }
  }

  private void startElement() {
    enterElement();
    int declarations = reader.getNamespaceCount();
    attributeCount = reader.getAttributeCount();
    if (declarations + attributeCount > limits.maxAttributes()) {
      throw tooManyAttributes(limits);
    }
    if (names != null) {
      names.checkTag(reader, declarations, attributeCount);
    }
    for (int i = 0; i < declarations; i++) {
      bind(orEmpty(reader.getNamespacePrefix(i)), restored(orEmpty(reader.getNamespaceURI(i))));
    }
  }

  @Override
  public String prefix() {
    return orEmpty(reader.getPrefix());
  }

  @Override
  public String localName() {
    return reader.getLocalName();
  }

  @Override
  public String namespace() {
    return restored(orEmpty(reader.getNamespaceURI()));
  }

  @Override
  public int attributeCount() {
    return attributeCount;
  }

  @Override
  public String attributePrefix(int index) {
    return orEmpty(reader.getAttributePrefix(index));
  }

  @Override
  public String attributeLocalName(int index) {
    return reader.getAttributeLocalName(index);
  }

  @Override
  public String attributeNamespace(int index) {
    return restored(orEmpty(reader.getAttributeNamespace(index)));
  }

  @Override
  public String attributeValue(int index) {
    String value = restored(reader.getAttributeValue(index));
    checkLength(value.length());
    return value;
  }

  @Override
  protected void appendText(TextBuffer out) {
    try {
      appendCharacters(out);
    } catch (RuntimeException e) {
      throw translated(e);
    }
  }

  /** The caller's reader may parse text only when it is asked for, and then throws unchecked. */
  private RuntimeException translated(RuntimeException e) {
    return e.getCause() instanceof XMLStreamException fault
        ? StaxErrors.ofReading(fault, limits)
        : e;
  }

  private void appendCharacters(TextBuffer out) {
    if (bridge != null && bridge.isUsed()) {
      out.append(
          CharacterBridge.restore(wholeReferences(), event != XMLStreamConstants.CHARACTERS));
    } else {
      out.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
    }
  }

  /** Long text comes in pieces, and a piece may end inside a marked reference. */
  private String wholeReferences() {
    String text = unfinished + reader.getText();
    int start =
        event == XMLStreamConstants.CHARACTERS ? CharacterBridge.unfinishedAt(text) : text.length();
    unfinished = text.substring(start);
    return text.substring(0, start);
  }

  @Override
  public boolean isWhitespace() {
    try {
      return reader.isWhiteSpace();
    } catch (RuntimeException e) {
      throw translated(e);
    }
  }

  @Override
  public boolean isCData() {
    return event == XMLStreamConstants.CDATA;
  }

  /** The caller's reader may know prefixes from around our element. */
  @Override
  public @Nullable String namespaceOf(String prefix) {
    String outer =
        bridge != null || scope.indexOf(prefix) >= 0 ? null : reader.getNamespaceURI(prefix);
    return outer == null || outer.isEmpty() ? super.namespaceOf(prefix) : outer;
  }

  @Override
  public String position() {
    Location at = failure != null ? failure : reader.getLocation();
    if (at instanceof DocumentReader.Position own) {
      return own.toString();
    }
    return "line " + at.getLineNumber() + ", column " + at.getColumnNumber();
  }

  private String restored(String text) {
    return bridge != null && bridge.isUsed() ? CharacterBridge.restore(text, false) : text;
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
