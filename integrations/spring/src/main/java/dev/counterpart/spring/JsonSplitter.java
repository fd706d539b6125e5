package dev.counterpart.spring;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.io.buffer.DataBufferLimitException;

/**
 * Cuts a JSON array, or JSON Lines, into items while its bytes arrive. A root that is not an array
 * is one item.
 *
 * <p>It only finds where items start and end. The serializer checks each item, and also any unusual
 * text between two, so that its options decide about comments and trailing commas.
 */
final class JsonSplitter {
  /**
   * A document to read.
   *
   * @param isItem true for an item; false for the text between items, with placeholders around it
   * @param index how many items came before it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Piece(byte[] json, boolean isItem, long index) {}

  private enum Context {
    CODE,
    STRING,
    ESCAPE,
    SLASH,
    LINE_COMMENT,
    BLOCK_COMMENT,
    STAR;

    Context after(byte next) {
      return switch (this) {
        case CODE -> next == '"' ? STRING : next == '/' ? SLASH : CODE;
        case STRING -> next == '"' ? CODE : next == '\\' ? ESCAPE : STRING;
        case ESCAPE -> STRING;
        case SLASH -> next == '*' ? BLOCK_COMMENT : LINE_COMMENT;
        case LINE_COMMENT -> next == '\n' || next == '\r' ? CODE : LINE_COMMENT;
        case BLOCK_COMMENT -> next == '*' ? STAR : BLOCK_COMMENT;
        case STAR -> next == '/' ? CODE : next == '*' ? STAR : BLOCK_COMMENT;
      };
    }
  }

  private final boolean isLines;
  private final int maxPieceLength;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final List<Piece> pieces = new ArrayList<>();
  private Context context = Context.CODE;
  private boolean isArray;
  private boolean inItem;
  private long depth;
  private long count;

  /**
   * @param maxPieceLength the most bytes to hold, or a negative number for no limit
   */
  JsonSplitter(boolean isLines, int maxPieceLength) {
    this.isLines = isLines;
    this.maxPieceLength = maxPieceLength;
  }

  /** Returns the pieces that end in these bytes. */
  List<Piece> accept(byte[] bytes) {
    for (byte next : bytes) {
      if (context == Context.CODE) {
        acceptCode(next);
      } else {
        keep(next);
      }
      context = context.after(next);
    }
    return takePieces();
  }

  /** Returns the pieces that the end of the body completes. */
  List<Piece> finish() {
    if (inItem && isArray && depth == 0) {
      pending.reset(); // The array was cut off, so its last number may lack digits.
      pending.write('[');
    } else if (inItem) {
      endItem();
    }
    endGap(true);
    return takePieces();
  }

  private void acceptCode(byte next) {
    boolean isSpace = next == ' ' || next == '\n' || next == '\r' || next == '\t';
    boolean separates = isSpace || next == ',' || next == ']' || next == '/';
    if (inItem && depth == 0 && separates) {
      endItem();
    }
    if (!inItem) {
      boolean atRoot = count == 0 && !isArray;
      if (atRoot && next == '[' && !isLines) {
        isArray = true;
      } else if (!separates && !(atRoot && next < 0)) { // A byte-order mark is not an item.
        endGap(false);
        inItem = true;
      }
    }
    // White space that only keeps a connection open must not count towards the limit.
    if (!isSpace || pending.size() > 0) {
      keep(next);
    }
    if (inItem && (next == '{' || next == '[')) {
      depth++;
    } else if (inItem && (next == '}' || next == ']') && --depth <= 0) {
      endItem();
    }
  }

  private void keep(byte next) {
    if (pending.size() == maxPieceLength) {
      throw new DataBufferLimitException(
          "Item %s of the body is longer than the codecs' maxInMemorySize of %s bytes"
              .formatted(count, maxPieceLength));
    }
    pending.write(next);
  }

  private void endItem() {
    pieces.add(new Piece(pending.toByteArray(), true, count++));
    pending.reset();
    inItem = false;
    depth = 0;
  }

  /** Ends the text before an item, or after the last one. */
  private void endGap(boolean isLast) {
    String gap = pending.toString(StandardCharsets.UTF_8);
    pending.reset();
    String usual = !isArray ? "" : isLast ? "]" : count == 0 ? "[" : ",";
    boolean followsOnlyValue = !isLines && !isArray && count > 0 && !isLast;
    if (gap.trim().equals(usual) && !followsOnlyValue) {
      return;
    }
    String before = count == 0 ? "" : isArray ? "[{}" : "{}";
    String after = isLast || (isLines && count > 0) ? "" : isArray ? "{}]" : "{}";
    pieces.add(new Piece((before + gap + after).getBytes(StandardCharsets.UTF_8), false, count));
  }

  private List<Piece> takePieces() {
    List<Piece> taken = List.copyOf(pieces);
    pieces.clear();
    return taken;
  }
}
