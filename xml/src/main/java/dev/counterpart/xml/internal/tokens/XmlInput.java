package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Reads XML from some encoding, within limits. A subclass gives the tokens; this class keeps the
 * namespaces and reads values. No namespace and no prefix are both the empty string.
 */
public abstract class XmlInput {
  /** What the reader stands at. */
  public enum Token {
    START,
    END,
    TEXT,
    COMMENT,
    END_OF_DOCUMENT
  }

  /** The name of the {@code xsi:type} attribute. */
  public static final QName TYPE = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");

  protected final Limits limits;

  /** At an END token it still has that element's bindings. */
  protected final NamespaceScope scope = new NamespaceScope();

  private final TextBuffer gathered = new TextBuffer();
  private final Cursor cursor = new Cursor();
  private boolean atEnd;
  private boolean repeats;
  private boolean dropsSpaceAroundCData;
  private long elementCount;
  private long tokenCount;
  private long keptTokens;

  protected XmlInput(Limits limits) {
    this.limits = limits;
  }

  /**
   * Moves to the next token. For a start tag, it calls {@link #enterElement} and then {@link #bind}
   * for each declaration. A document that ends inside an element is an error.
   */
  protected abstract Token advance();

  public abstract String prefix();

  public abstract String localName();

  public abstract String namespace();

  /** Returns the number of attributes at a START token, not counting declarations. */
  public abstract int attributeCount();

  public abstract String attributePrefix(int index);

  public abstract String attributeLocalName(int index);

  public abstract String attributeNamespace(int index);

  public abstract String attributeValue(int index);

  /** Appends the text of a TEXT or COMMENT token. */
  protected abstract void appendText(TextBuffer out);

  /** Returns whether a TEXT token is only white space. */
  public abstract boolean isWhitespace();

  /** Returns whether a TEXT token is all or part of a CDATA section. */
  public boolean isCData() {
    return false;
  }

  /** Sets whether white space that only indents a CDATA section is left out of values. */
  public final void dropSpaceAroundCData(boolean drop) {
    dropsSpaceAroundCData = drop;
  }

  public final boolean dropsSpaceAroundCData() {
    return dropsSpaceAroundCData;
  }

  /** Says where the reader stands, for an error. */
  public abstract String position();

  protected final void enterElement() {
    scope.enter();
    elementCount++;
    // The deepest object may still have scalars in it.
    if (scope.depth() - 1 > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
  }

  /** Looking up a prefix takes time for each binding in scope, so all of them count. */
  protected final void bind(String prefix, String namespace) {
    scope.bind(prefix, namespace);
    if (scope.size() > limits.maxAttributes()) {
      throw Errors.limit(
          "the number of namespace declarations in scope", "maxAttributes", limits.maxAttributes());
    }
  }

  public static SerializationException tooManyAttributes(Limits limits) {
    return Errors.limit(
        "the number of attributes on an element", "maxAttributes", limits.maxAttributes());
  }

  /**
   * Reads a root element, and reports any failure with its path and position.
   *
   * @param whole whether nothing may follow the element
   */
  public static @Nullable Object readRoot(
      Supplier<XmlInput> source, boolean whole, Function<XmlInput, @Nullable Object> reader) {
    XmlInput in = null;
    try {
      in = source.get();
      Object value = reader.apply(in);
      if (whole && in.nextElement()) {
        throw Errors.expected("the end of the document", "a second root element");
      }
      return value;
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(e, Fault.problemOf(e), in == null ? "at the start" : in.position());
    }
  }

  /** Counts something that is held as it was read, such as extension data or part of a DOM. */
  public final void keep(int tokens) {
    keptTokens += tokens;
    if (keptTokens > limits.maxBufferedTokens()) {
      throw Errors.bufferFull("the extension data", limits);
    }
  }

  /** Reads something that is dropped afterwards, and so stops counting as kept. */
  public final void keepDuring(Runnable reading) {
    long before = keptTokens;
    reading.run();
    keptTokens = before;
  }

  public final Token next() {
    if (atEnd) {
      scope.leave();
    }
    Token token = advance();
    atEnd = token == Token.END;
    tokenCount++;
    return token;
  }

  public final boolean isAtEnd() {
    return atEnd;
  }

  /** Returns how many tokens have been read. */
  public final long tokenCount() {
    return tokenCount;
  }

  public final NamespaceScope scope() {
    return scope;
  }

  public final long elementCount() {
    return elementCount;
  }

  public final QName name() {
    return new QName(namespace(), localName(), prefix());
  }

  /** Returns the text of a TEXT or COMMENT token. */
  public final String text() {
    appendText(gathered.clear());
    checkLength(gathered.length());
    return gathered.toString();
  }

  /** Moves to the next element among siblings, or returns false at the end of their parent. */
  public final boolean nextElement() {
    if (repeats) {
      repeats = false;
      return !atEnd;
    }
    while (true) {
      Token token = next();
      if (token == Token.START) {
        return true;
      } else if (token == Token.END || token == Token.END_OF_DOCUMENT) {
        return false;
      } else if (token == Token.TEXT && !isWhitespace()) {
        throw Errors.expected("an element", "the text " + Errors.quote(text().strip()));
      }
    }
  }

  /**
   * Moves to the parent's end if that is next, and otherwise leaves the element that is for {@link
   * #nextElement}.
   */
  public final boolean takesEnd() {
    repeats = nextElement();
    return !repeats;
  }

  /** Makes {@link #nextElement}, which must be called next, give its last answer again. */
  public final void unread() {
    repeats = true;
  }

  /** Moves from an element's start to its end. */
  public final void skipElement() {
    for (int open = 1; open > 0; ) {
      Token token = next();
      open += token == Token.START ? 1 : token == Token.END ? -1 : 0;
    }
  }

  /**
   * Moves from an element's start to its end, and returns its content as a scalar. Each string,
   * array and URI is a new object.
   */
  public Object readValue(ScalarKind kind) {
    return readRest(kind, next());
  }

  /** The same for one of {@link Bits}' primitives. */
  public long readBits(ScalarKind kind) {
    gather(kind, next());
    return Spelling.XML.readBits(kind, cursor.over(gathered.chars(), 0, gathered.length()), limits);
  }

  /** The same as {@link #readValue}, from the first token of the content. */
  protected final Object readRest(ScalarKind kind, Token first) {
    LongText spilled = gather(kind, first);
    if (spilled != null) {
      spilled.drain(gathered);
      return spilled.finish();
    } else if (kind == ScalarKind.STRING) {
      return gathered.toString();
    }
    return kind == ScalarKind.QNAME
        ? resolve(gathered.toString())
        : Spelling.XML.read(kind, cursor.over(gathered.chars(), 0, gathered.length()), limits);
  }

  /**
   * Gathers text up to the element's end, and returns where the start of a long one went, or null.
   */
  private @Nullable LongText gather(ScalarKind kind, Token first) {
    gathered.clear();
    LongText spilled = null;
    TextRun afterCData = null;
    for (Token token = first; token != Token.END; token = next()) {
      if (token == Token.START) {
        throw Errors.expected(
            Spelling.XML.describe(kind), "the element " + Errors.quote(localName()));
      } else if (token == Token.TEXT) {
        if (dropsSpaceAroundCData && afterCData == null && isCData()) {
          afterCData = new TextRun(this);
          if (spilled == null && TextRun.isSpace(gathered.toString())) {
            gathered.clear();
          }
        }
        if (afterCData == null) {
          appendText(gathered);
        } else {
          gathered.append(afterCData.next());
        }
        checkLength(gathered.length());
        if (LongText.takes(kind, gathered.length())) {
          spilled = spilled == null ? new LongText(kind, limits) : spilled;
          spilled.drain(gathered);
        }
      }
    }
    return spilled;
  }

  /** Returns the name that text such as {@code a:int} stands for here. */
  public final QName resolve(String qualified) {
    String name = qualified.strip();
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? "" : name.substring(0, colon);
    String namespace = name.isEmpty() ? "" : namespaceOf(prefix);
    if (namespace == null) {
      throw new SerializationException("the prefix of " + Errors.quote(name) + " is not declared");
    }
    return new QName(namespace, name.substring(colon + 1));
  }

  /** Returns the namespace of a prefix here, or null. */
  public @Nullable String namespaceOf(String prefix) {
    return scope.namespaceOf(prefix);
  }

  public final void checkLength(long length) {
    if (length > limits.maxTextLength()) {
      throw Errors.textTooLong(limits);
    }
  }
}
