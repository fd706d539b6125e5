package dev.counterpart.xml.internal.text;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.util.SymbolTable;

/**
 * Woodstox's factory, which stops sharing names once a document has had a long one.
 *
 * <p>Woodstox adds the names of each document to one table for the whole JVM, and never empties it.
 * It bounds their number but not their length.
 */
final class ReaderFactory extends WstxInputFactory {
  /** With Woodstox's bound on their number, names of this length fill a few megabytes at most. */
  private static final int LONGEST_SHARED_NAME = 150;

  private volatile boolean sharesNames = true;

  /** Notes a name that one of this factory's readers has met. */
  void noteName(int length) {
    if (length > LONGEST_SHARED_NAME) {
      stopSharingNames();
    }
  }

  void stopSharingNames() {
    sharesNames = false;
  }

  boolean sharesNames() {
    return sharesNames;
  }

  @Override
  public synchronized void updateSymbolTable(SymbolTable table) {
    if (sharesNames) {
      super.updateSymbolTable(table);
    }
  }
}
