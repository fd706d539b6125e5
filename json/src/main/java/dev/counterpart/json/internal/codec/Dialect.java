package dev.counterpart.json.internal.codec;

import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.rules.Conventions;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that one serializer's JSON does its own way, on the codecs that every dialect shares. The
 * defaults are System.Text.Json's. Implementations are immutable.
 */
public interface Dialect extends Conventions {
  /** Returns the dialect to use once the options are complete. */
  default Dialect configuredBy(Settings settings) {
    return this;
  }

  /**
   * Returns the codec of a type that has no converter or surrogate of the user's.
   *
   * @param usual gives the shared codec, which applies any {@code @JsonFormat}
   */
  default Codec codecOf(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    return usual.apply(style);
  }

  /**
   * Returns whether an object's own class decides its properties, and not the type that it is
   * declared as.
   */
  default boolean writesOwnClass(ObjectContract declared) {
    // With no members of its own, an abstract type would write nothing of its values.
    return declared.isAbstract() && declared.members().isEmpty();
  }

  /**
   * Returns the order of a type's properties, which start in the order of declaration with a base
   * class's first.
   */
  default Comparator<PropertyOrder.Facts> propertyOrder(boolean alphabetic) {
    return alphabetic ? PropertyOrder.BY_NAME : PropertyOrder.MOST_DERIVED_FIRST;
  }

  /**
   * Returns how an enum is written unless {@code @JsonFormat} says otherwise: by these names, or
   * for null by number.
   */
  default @Nullable Function<EnumContract.Constant, String> enumNames() {
    return null;
  }

  /** Returns the value that a number is read as where Object is declared, given its exact one. */
  default Object untypedNumber(Number exact) {
    return exact;
  }

  /**
   * Returns the codec for one use of a type, which unlike the type's own codec may depend on
   * whether it is nullable.
   */
  default Codec codecAt(DataType declared, Codec codec, Settings settings) {
    return codec;
  }

  /** Returns an enum's codec with the dialect's rules for names. */
  default EnumCodec adapt(EnumCodec codec) {
    return codec;
  }

  /** Returns whether the dialect has a habit. */
  default boolean has(Habit habit) {
    return false;
  }

  /** What the shared codecs do only for a dialect that asks. */
  enum Habit {
    /** A member of an abstract type is an error only when a document has a value for it. */
    DEFERS_ABSTRACT_MEMBERS,
    /** Without preserveReferences, {@code $ref} is an unknown property like any other. */
    SKIPS_UNKNOWN_REF,
    /** The value of a property that has only a getter goes to the extension data. */
    KEEPS_READ_ONLY_AS_EXTRA,
    /** {@code @JsonProperty(required)} counts only on a creator's parameters. */
    REQUIRES_ONLY_ARGUMENTS,
    /**
     * With {@code EXISTING_PROPERTY}, no discriminator is added for a subtype that lacks the
     * member.
     */
    TRUSTS_EXISTING_PROPERTY,
    /** A member with no setter is read into the collection or object that it holds. */
    FILLS_GETTER_ONLY,
    /**
     * On a member with {@code @JsonPropertyName}, {@code @DataMember} does no more than include it.
     */
    JSON_NAME_REPLACES_DATA_MEMBER,
    /** A {@code @JsonRequired} member cannot be null. */
    REQUIRED_REFUSES_NULL,
    /** A {@code $type} is the name of a .NET type, and a collection may have one. */
    USES_TYPE_NAMES
  }
}
