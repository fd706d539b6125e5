package dev.counterpart.core;

/**
 * Bounds on what a document may cost. Passing one is a {@link SerializationException} that names
 * it. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // A private enum indexes the values.
public final class Limits {
  /** The limits that apply unless others are set. */
  public static final Limits DEFAULT = new Limits(Limit.defaults());

  private enum Limit {
    DEPTH(500),
    TEXT_LENGTH(75_000_000),
    NAME_LENGTH(50_000),
    MARKUP_LENGTH(10_000_000),
    NUMBER_LENGTH(1000),
    ATTRIBUTES(1000),
    REFERENCES(1_000_000),
    BUFFERED_TOKENS(1_000_000),
    HASH_COLLISIONS(500),
    HASHED_VALUES(50_000_000);

    final int byDefault;

    Limit(int byDefault) {
      this.byDefault = byDefault;
    }

    static int[] defaults() {
      int[] values = new int[values().length];
      for (Limit limit : values()) {
        values[limit.ordinal()] = limit.byDefault;
      }
      return values;
    }
  }

  private final int[] values;

  private Limits(int[] values) {
    this.values = values;
  }

  /** Returns how deeply objects, arrays or elements may nest, in reading and in writing. */
  public int maxDepth() {
    return get(Limit.DEPTH);
  }

  /** Returns a copy with another {@link #maxDepth()}. */
  public Limits withMaxDepth(int value) {
    return with(Limit.DEPTH, value);
  }

  /** Returns how many characters a string may have. A byte array counts as its base64. */
  public int maxTextLength() {
    return get(Limit.TEXT_LENGTH);
  }

  /** Returns a copy with another {@link #maxTextLength()}. */
  public Limits withMaxTextLength(int value) {
    return with(Limit.TEXT_LENGTH, value);
  }

  /**
   * Returns how long a JSON property's name or key may be, or an XML name. Parsers keep these
   * between documents.
   */
  public int maxNameLength() {
    return get(Limit.NAME_LENGTH);
  }

  /** Returns a copy with another {@link #maxNameLength()}. */
  public Limits withMaxNameLength(int value) {
    return with(Limit.NAME_LENGTH, value);
  }

  /**
   * Returns how many characters text XML may have in one tag with its attributes, one comment or
   * one processing instruction.
   */
  public int maxMarkupLength() {
    return get(Limit.MARKUP_LENGTH);
  }

  /** Returns a copy with another {@link #maxMarkupLength()}. */
  public Limits withMaxMarkupLength(int value) {
    return with(Limit.MARKUP_LENGTH, value);
  }

  /** Returns how many digits a number may have, and how large a decimal's exponent may be. */
  public int maxNumberLength() {
    return get(Limit.NUMBER_LENGTH);
  }

  /** Returns a copy with another {@link #maxNumberLength()}. */
  public Limits withMaxNumberLength(int value) {
    return with(Limit.NUMBER_LENGTH, value);
  }

  /** Returns how many attributes and namespace declarations an XML element may have. */
  public int maxAttributes() {
    return get(Limit.ATTRIBUTES);
  }

  /** Returns a copy with another {@link #maxAttributes()}. */
  public Limits withMaxAttributes(int value) {
    return with(Limit.ATTRIBUTES, value);
  }

  /** Returns how many objects in a document may have an id to be referred to by. */
  public int maxReferences() {
    return get(Limit.REFERENCES);
  }

  /** Returns a copy with another {@link #maxReferences()}. */
  public Limits withMaxReferences(int value) {
    return with(Limit.REFERENCES, value);
  }

  /**
   * Returns how many names, values and brackets may be held for one object's late discriminator, or
   * as one document's extension data.
   */
  public int maxBufferedTokens() {
    return get(Limit.BUFFERED_TOKENS);
  }

  /** Returns a copy with another {@link #maxBufferedTokens()}. */
  public Limits withMaxBufferedTokens(int value) {
    return with(Limit.BUFFERED_TOKENS, value);
  }

  /**
   * Returns how many items of a set, keys of a map, or names in text XML may share a hash code
   * where the collection cannot order them and so slows down with each.
   */
  public int maxHashCollisions() {
    return get(Limit.HASH_COLLISIONS);
  }

  /** Returns a copy with another {@link #maxHashCollisions()}. */
  public Limits withMaxHashCollisions(int value) {
    return with(Limit.HASH_COLLISIONS, value);
  }

  /**
   * Returns how many values the references inside a document's set items and map keys may stand for
   * in all. Hashing visits a shared object once for each way to it.
   */
  public int maxHashedValues() {
    return get(Limit.HASHED_VALUES);
  }

  /** Returns a copy with another {@link #maxHashedValues()}. */
  public Limits withMaxHashedValues(int value) {
    return with(Limit.HASHED_VALUES, value);
  }

  private int get(Limit limit) {
    return values[limit.ordinal()];
  }

  private Limits with(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("A limit must be at least 1, not " + value);
    }
    int[] changed = values.clone();
    changed[limit.ordinal()] = value;
    return new Limits(changed);
  }
}
