package dev.counterpart.json.internal.codec;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** The plan for one type in any dialect. It is linked once, before it is shared. */
public abstract class Codec {
  /** The type as the name of a map's property. */
  public interface Keys {
    Object read(String name, Limits limits);

    String write(Object key, Limits limits);

    /** Returns whether the name is words, which a policy and the escaping apply to. */
    default boolean isText(Object key) {
      return true;
    }
  }

  public final DataType type;

  public Codec(DataType type) {
    this.type = type;
  }

  /** Reads a value that is not null, from its first token to its last. */
  public abstract @Nullable Object read(TokenReader in);

  public abstract void write(TokenWriter out, Object value);

  /** Returns what JSON's null is read as. */
  public @Nullable Object readNull() {
    if (type.rawClass().isPrimitive()) {
      throw Errors.nullFor(type);
    }
    return null;
  }

  /** Returns whether this writes a string, a number or a boolean, which has no identity. */
  final boolean isScalar() {
    Codec other = describedBy();
    return other != null
        ? other.isScalar()
        : this instanceof ScalarCodec || this instanceof StringCodec;
  }

  /**
   * Returns the codec of the object, list or map that this reads, or null if a value may be another
   * thing.
   */
  public @Nullable CompositeCodec composite() {
    return null;
  }

  /** Reads into an object that exists. The {@link #composite} must be an object's codec. */
  public void populate(TokenReader in, Object existing) {
    Objects.requireNonNull(composite()).populate(in, existing);
  }

  /** Returns whether this is a user's converter. */
  public boolean isConverter() {
    return false;
  }

  /** Returns null if the type cannot be a key. */
  public @Nullable Keys keys() {
    return null;
  }

  /** Returns the codecs that this one leaves parts of its values to. */
  public List<Codec> parts() {
    Codec other = describedBy();
    return other == null ? List.of() : List.of(other);
  }

  /**
   * Returns the codec whose documents are the same as this one's, to describe in its place, or
   * null.
   */
  public @Nullable Codec describedBy() {
    return null;
  }

  public final @Nullable Object readOrNull(TokenReader in) {
    return in.token() == JsonToken.VALUE_NULL ? readNull() : read(in);
  }

  public final void writeOrNull(TokenWriter out, @Nullable Object value) {
    if (value == null) {
      out.nul();
    } else {
      write(out, value);
    }
  }
}
