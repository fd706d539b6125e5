package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.cache.Outlet;
import dev.counterpart.core.internal.io.Utf16;
import dev.counterpart.core.internal.plan.ItemWriter;
import dev.counterpart.core.internal.plan.Nesting;
import dev.counterpart.core.internal.plan.WrittenObjects;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.ScalarKind;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.io.SerializedString;

/** Writes one document's tokens, and once that is finished, perhaps another's. */
public final class TokenWriter {
  private static final int MAX_KEPT_NAME_CHARS = 10_000;

  private final JsonGenerator generator;
  private final Outlet outlet;
  private final Escaping escaping;
  private final Limits limits;
  private final Nesting nesting;
  private final RawText raw = new RawText();
  private @Nullable WrittenObjects references;
  private @Nullable Object original;

  /**
   * The generator keeps the last name of each level, so it is not reused after a long or deep one.
   */
  private boolean holdsLargeNames;

  TokenWriter(
      JsonGenerator generator, Outlet outlet, Escaping escaping, Limits limits, Nesting nesting) {
    this.generator = generator;
    this.outlet = outlet;
    this.escaping = escaping;
    this.limits = limits;
    this.nesting = nesting;
  }

  void start(OutputStream target) {
    outlet.connect(target);
  }

  /** Flushes the document, and returns whether this can start another. */
  boolean finish(boolean mayGoOn) {
    if (!mayGoOn || holdsLargeNames) {
      generator.close();
      return false;
    }
    generator.flush();
    outlet.disconnect();
    references = null;
    original = null;
    return true;
  }

  public Limits limits() {
    return limits;
  }

  /** Starts the object of a value, or with null, one that the dialect adds. */
  public void beginObject(@Nullable Object value) {
    enter(value);
    generator.writeStartObject();
  }

  public int depth() {
    return nesting.depth();
  }

  /** Returns a test of whether nothing has been written since this call. */
  public BooleanSupplier untouchedTest() {
    TokenStreamContext context = generator.streamWriteContext();
    int entries = context.getEntryCount();
    int depth = nesting.depth();
    return () -> nesting.depth() == depth && context.getEntryCount() == entries;
  }

  public void endObject() {
    generator.writeEndObject();
    nesting.leave();
  }

  /** Starts the array of a value, or with null, one that the dialect adds. */
  public void beginArray(@Nullable Object value) {
    enter(value);
    generator.writeStartArray();
  }

  /**
   * Makes the next object or array count as the value that it stands in for; null takes that back.
   */
  public void standFor(@Nullable Object value) {
    original = value;
  }

  private void enter(@Nullable Object value) {
    nesting.enter(original != null ? original : value);
    original = null;
  }

  public void endArray() {
    generator.writeEndArray();
    nesting.leave();
  }

  /** Writes a value's items as an array, flushing whenever their source may keep it waiting. */
  public void items(ListContract contract, Object value, Consumer<@Nullable Object> writer) {
    ItemWriter.writeAll(contract, value, writer, generator::flush);
  }

  public void name(Name name) {
    if (name.plain) {
      generator.writeName(name.encoded);
    } else {
      name(name.text());
    }
  }

  public void name(String name) {
    holdsLargeNames |= (long) name.length() * nesting.depth() > MAX_KEPT_NAME_CHARS;
    if (escaping.needsOwnEscapes(name)) {
      generator.writeName(new EscapedText(name, escaping));
    } else {
      generator.writeName(encodable(name));
    }
  }

  /** Writes a name that .NET does not escape, such as a date with a plus sign. */
  public void plainName(String name) {
    generator.writeName(new SerializedString(name));
  }

  public void string(String value) {
    if (escaping == Escaping.STRICT && value.length() <= StrictString.LONGEST) {
      generator.writeString(new StrictString(value));
    } else if (escaping.needsOwnEscapes(value)) {
      generator.writeString(new EscapedText(value, escaping));
    } else {
      generator.writeString(encodable(value));
    }
  }

  public void number(int value) {
    generator.writeNumber(value);
  }

  public void number(long value) {
    generator.writeNumber(value);
  }

  public void bool(boolean value) {
    generator.writeBoolean(value);
  }

  public void nul() {
    generator.writeNull();
  }

  public void base64(byte[] value) {
    generator.writeBinary(value);
  }

  /** Writes a scalar's text, which needs no escaping, bare or in quotes. */
  public void spell(Spelling spelling, ScalarKind kind, Object value, boolean quoted) {
    spelling.write(kind, value, limits, startRaw(quoted));
    endRaw(quoted);
  }

  /** Returns a buffer for a value's JSON text, all ASCII, to be followed by {@link #endRaw}. */
  public TextBuffer startRaw(boolean quoted) {
    return quoted ? raw.buffer.clear().append('"') : raw.buffer.clear();
  }

  public void endRaw(boolean quoted) {
    if (quoted) {
      raw.buffer.append('"');
    }
    generator.writeRawValue(raw);
  }

  public void raw(String json) {
    generator.writeRawValue(json);
  }

  public void replay(Tape tape) {
    for (int i = 0; i < tape.size(); i++) {
      switch (tape.token(i)) {
        case START_OBJECT -> beginObject(null);
        case END_OBJECT -> endObject();
        case START_ARRAY -> beginArray(null);
        case END_ARRAY -> endArray();
        case PROPERTY_NAME -> name(tape.text(i));
        case VALUE_STRING -> string(tape.text(i));
        // Only the bridge for INF puts a plus sign first.
        default -> raw(tape.text(i).startsWith("+") ? tape.text(i).substring(1) : tape.text(i));
      }
    }
  }

  /** Ends one of JSON Lines' documents. */
  public void endLine() {
    generator.writeRaw('\n');
    references = null;
  }

  /** Returns whether a value is being written further out. */
  public boolean isInside(Object value) {
    return nesting.isInside(value);
  }

  public WrittenObjects references() {
    if (references == null) {
      references = new WrittenObjects(limits);
    }
    return references;
  }

  private String encodable(String text) {
    return escaping == Escaping.DATA_CONTRACT ? text : Utf16.wellFormed(text);
  }
}
