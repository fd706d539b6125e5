package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.io.InputStream;

/**
 * Reads binary XML. An array record reads as the run of elements that it stands for. Names are
 * those of the last START token.
 */
public final class BinaryXmlInput extends XmlInput {
  /** Each item of an array repeats its start tag. So many bytes of that are free of any limit. */
  private static final int ORDINARY_TAG_SIZE = 256;

  /** What follows the current token, where its record has settled that. */
  private enum Next {
    RECORD,
    END,
    ARRAY_VALUE
  }

  private final ByteInput in;
  private final StringInput strings;
  private final TextRecord text;
  private final StartTag tag;

  private Next next = Next.RECORD;
  private boolean atComment;
  private String comment = "";

  private int itemType;
  private int itemsLeft;
  private long repeatedBytes;

  public BinaryXmlInput(byte[] document, StringTable table, Limits limits) {
    this(new ByteInput(document), table, limits);
  }

  public BinaryXmlInput(InputStream stream, StringTable table, Limits limits) {
    this(new ByteInput(stream), table, limits);
  }

  private BinaryXmlInput(ByteInput in, StringTable table, Limits limits) {
    super(limits);
    this.in = in;
    this.strings = new StringInput(in, table, limits);
    this.text = new TextRecord(in, strings, limits);
    this.tag = new StartTag(in, strings, text, limits);
  }

  @Override
  protected Token advance() {
    atComment = false;
    if (next == Next.END) {
      next = Next.RECORD;
      return Token.END;
    } else if (next == Next.ARRAY_VALUE) {
      in.blameRecordAt(in.offset());
      return readText(itemType);
    } else if (itemsLeft > 0) {
      return startItem();
    }
    return in.peek() == ByteInput.END ? endDocument() : readRecord(in.readType());
  }

  /** A value that one record holds is converted without its text. */
  @Override
  public Object readValue(ScalarKind kind) {
    Token first = next();
    Object value = first == Token.TEXT && next == Next.END ? text.as(kind) : null;
    if (value == null) {
      return readRest(kind, first);
    }
    next();
    return value;
  }

  @Override
  public long readBits(ScalarKind kind) {
    return Bits.of(kind, readValue(kind));
  }

  private Token readRecord(int type) {
    if (Records.isElement(type)) {
      tag.read(type);
      enterTag();
      tag.resolve(scope);
      return Token.START;
    } else if (Records.isText(type)) {
      return readText(type);
    } else if (type == Records.END_ELEMENT) {
      requireOpenElement();
      return Token.END;
    } else if (type == Records.ARRAY) {
      return startArray();
    } else if (type == Records.COMMENT) {
      comment = strings.readUtf8(in.readCount());
      atComment = true;
      return Token.COMMENT;
    }
    boolean looksLikeText = in.recordOffset() == 0 && (type == '<' || type == 0xEF);
    throw looksLikeText
        ? Errors.expected("binary XML", "what looks like text XML; read that without binary()")
        : Records.unexpected("an element, text or a comment", type);
  }

  private Token readText(int type) {
    boolean ends = text.readContent(type);
    if (!ends && in.peek() == Records.END_ELEMENT) {
      in.take(1);
      ends = true;
    }
    if (ends) {
      requireOpenElement();
      next = Next.END;
    }
    return Token.TEXT;
  }

  private Token startArray() {
    long tagStart = in.offset();
    int type = in.readByte();
    if (!Records.isElement(type)) {
      throw Records.unexpected("an array's element", type);
    }
    tag.read(type);
    long tagSize = in.offset() - tagStart;
    int end = in.readByte();
    if (end != Records.END_ELEMENT) {
      throw Records.unexpected("the end of an array's element", end);
    }
    itemType = in.readByte();
    if (!Records.isArrayItem(itemType)) {
      throw Records.unexpected("a type of fixed size for an array's items", itemType);
    }
    itemsLeft = in.readCount();
    if (itemsLeft == 0) {
      throw Errors.expected("an array with items", "a count of 0");
    }
    chargeForRepeating(tagSize, itemsLeft - 1);
    startItem();
    tag.resolve(scope);
    return Token.START;
  }

  /** A huge tag on many tiny items would cost their product, for a document of their sum. */
  private void chargeForRepeating(long tagSize, int times) {
    repeatedBytes += Math.min(Math.max(tagSize - ORDINARY_TAG_SIZE, 0), Integer.MAX_VALUE) * times;
    if (repeatedBytes > limits.maxTextLength()) {
      throw Errors.limit(
          "the length of the start tags that array records repeat",
          "maxTextLength",
          limits.maxTextLength());
    }
  }

  private Token startItem() {
    itemsLeft--;
    enterTag();
    next = Next.ARRAY_VALUE;
    return Token.START;
  }

  private void enterTag() {
    enterElement();
    for (int i = 0; i < tag.declarations.size(); i++) {
      StartTag.Declaration declaration = tag.declarations.get(i);
      bind(declaration.prefix(), declaration.namespace());
    }
  }

  private Token endDocument() {
    in.blameRecordAt(in.offset());
    if (scope.depth() > 0) {
      throw new SerializationException("the document is truncated: it ends inside an element");
    }
    return Token.END_OF_DOCUMENT;
  }

  private void requireOpenElement() {
    if (scope.depth() == 0) {
      throw new SerializationException("found the end of an element where none is open");
    }
  }

  @Override
  public String prefix() {
    return tag.prefix;
  }

  @Override
  public String localName() {
    return tag.localName;
  }

  @Override
  public String namespace() {
    return tag.namespace;
  }

  @Override
  public int attributeCount() {
    return tag.attributes.size();
  }

  @Override
  public String attributePrefix(int index) {
    return tag.attributes.get(index).prefix;
  }

  @Override
  public String attributeLocalName(int index) {
    return tag.attributes.get(index).localName;
  }

  @Override
  public String attributeNamespace(int index) {
    return tag.attributes.get(index).namespace;
  }

  @Override
  public String attributeValue(int index) {
    return tag.attributes.get(index).value;
  }

  @Override
  protected void appendText(TextBuffer out) {
    if (atComment) {
      out.append(comment);
    } else {
      text.appendTo(out);
    }
  }

  @Override
  public boolean isWhitespace() {
    return text.isWhitespace();
  }

  @Override
  public String position() {
    return "byte offset " + in.recordOffset();
  }
}
