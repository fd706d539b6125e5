package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;

/**
 * An object, a map or a list: a value that can have metadata, such as a discriminator, at its
 * start.
 */
public abstract class CompositeCodec extends Codec {
  CompositeCodec(DataType type) {
    super(type);
  }

  @Override
  public final CompositeCodec composite() {
    return this;
  }

  @Override
  public void populate(TokenReader in, Object existing) {
    populateBody(in, null, existing);
  }

  /** Reads from after the leading metadata into an object that exists. */
  public void populateBody(TokenReader in, @Nullable Header header, Object existing) {
    throw new SerializationException(
        type + " cannot be read into an existing object; give the member a setter");
  }

  /** Returns whether a member has a name. */
  public boolean hasProperty(String name) {
    return false;
  }

  @Override
  public abstract Object read(TokenReader in);

  /** Reads from after the leading metadata to the end of the object that it is in. */
  public abstract Object readBody(TokenReader in, @Nullable Header header);

  /**
   * Writes the value with a discriminator, if one is given.
   *
   * @param typeProperty the discriminator's name, which nothing else may have
   */
  public abstract void write(
      TokenWriter out, Object value, @Nullable Name typeProperty, @Nullable Object discriminator);

  static void writeDiscriminator(
      TokenWriter out, @Nullable Name typeProperty, @Nullable Object discriminator) {
    if (typeProperty != null && discriminator != null) {
      out.name(typeProperty);
      Hierarchy.writeDiscriminator(out, discriminator);
    }
  }
}
