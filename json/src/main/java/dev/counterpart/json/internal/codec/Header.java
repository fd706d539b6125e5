package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** The metadata of one object that is being read: its id and its discriminator. */
public final class Header {
  private final boolean preserves;
  private final @Nullable String typeProperty;
  private @Nullable String id;
  private TokenReader.@Nullable Scalar discriminator;
  private boolean discriminatorLed;
  private boolean keepsDiscriminator;

  // Whether each was found by looking ahead, and so is still to be met among the members.
  private boolean idAhead;
  private boolean discriminatorAhead;

  private Header(boolean preserves, @Nullable String typeProperty) {
    this.preserves = preserves;
    this.typeProperty = typeProperty;
  }

  /**
   * Returns the header of any object that a discriminator leads, with no references. It never
   * changes.
   */
  static Header afterDiscriminator(Hierarchy hierarchy) {
    var header = new Header(false, hierarchy.property.text());
    header.discriminatorLed = true;
    return header;
  }

  /**
   * Returns the header of an object whose metadata a dialect has read itself.
   *
   * @param reservesNames whether {@code $id}, {@code $ref} and {@code $values} among the members
   *     are errors
   * @param typeProperty the name of a discriminator that is an error among the members, or null
   * @param hasType whether the discriminator has been found
   */
  public static Header of(
      @Nullable String id, boolean reservesNames, @Nullable String typeProperty, boolean hasType) {
    var header = new Header(reservesNames, typeProperty);
    header.id = id;
    header.discriminatorLed = hasType;
    return header;
  }

  /**
   * Notes which metadata was found by looking ahead, and so is still to be met among the members.
   */
  public Header foundAhead(boolean id, boolean discriminator) {
    idAhead = id;
    discriminatorAhead = discriminator;
    return this;
  }

  boolean hasId() {
    return id != null;
  }

  /**
   * Takes the metadata that leads an object, and if it may come late, looks ahead for the rest.
   *
   * @param hierarchy null if the type is not polymorphic, or its discriminator is outside the
   *     object
   */
  static Header read(TokenReader in, Settings settings, @Nullable Hierarchy hierarchy) {
    var header =
        new Header(
            settings.has(Settings.Flag.PRESERVE_REFERENCES),
            hierarchy == null ? null : hierarchy.property.text());
    boolean mayTakeType = hierarchy != null && !hierarchy.isAlsoMember;
    while (true) {
      boolean isType = in.nextIs(hierarchy == null ? null : hierarchy.property);
      if (isType && mayTakeType && header.discriminator == null) {
        header.discriminator = new TokenReader.Scalar(in.next(), in.text());
      } else if (header.preserves
          && header.id == null
          && in.token() == JsonToken.PROPERTY_NAME
          && in.text().equals(References.ID.text())) {
        header.id = References.readId(in);
      } else {
        break;
      }
    }
    boolean late = settings.has(Settings.Flag.LATE_METADATA);
    if (hierarchy != null && header.discriminator == null && (late || hierarchy.outOfOrder)) {
      header.discriminator =
          in.lookAhead(hierarchy.property.text(), hierarchy.needsDiscriminator());
      header.discriminatorAhead = header.discriminator != null;
    }
    if (header.preserves
        && header.id == null
        && (late || (hierarchy != null && hierarchy.outOfOrder))) {
      TokenReader.Scalar found = in.lookAhead(References.ID.text(), false);
      header.id = found == null || found.token() != JsonToken.VALUE_STRING ? null : found.text();
      header.idAhead = header.id != null;
    }
    in.unread();
    return header;
  }

  /** Starts the object that has this header, if it has an id. */
  static ReadObjects.@Nullable Entry define(
      @Nullable Header header, TokenReader in, DataType type) {
    return header == null || header.id == null ? null : in.references().define(header.id, type);
  }

  TokenReader.@Nullable Scalar discriminator() {
    return discriminator;
  }

  /** Makes the discriminator a part of the object's extension data. */
  Header keepingDiscriminator() {
    keepsDiscriminator = true;
    return this;
  }

  /** Adds the discriminator to an object's extension data, if it belongs there. */
  void keepDiscriminatorIn(Map<String, @Nullable Object> extras) {
    if (keepsDiscriminator && discriminator != null && typeProperty != null) {
      extras.put(
          typeProperty,
          discriminator.token() == JsonToken.VALUE_NUMBER_INT && discriminator.text().length() < 10
              ? (Object) Integer.valueOf(discriminator.text())
              : discriminator.text());
    }
  }

  boolean isDiscriminator(String name) {
    return name.equals(typeProperty);
  }

  /**
   * Returns whether a name among the members is metadata that has been dealt with. Other metadata
   * is an error.
   */
  boolean accounts(String name, TokenReader in) {
    if (isDiscriminator(name)) {
      if (!discriminatorAhead) {
        throw discriminatorLed || discriminator != null
            ? Errors.twice("discriminator", name)
            : in.gaveUpLooking()
                ? in.tooLate(name)
                : new SerializationException(
                    "the discriminator must come first; " + Hierarchy.LATE_REMEDY);
      }
      discriminatorAhead = false;
      return true;
    } else if (!preserves || !References.isMetadata(name)) {
      return false;
    } else if (!idAhead || !name.equals(References.ID.text())) {
      throw References.misplaced(name);
    }
    idAhead = false;
    return true;
  }
}
