package dev.counterpart.core;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A value of a .NET enum that the Java enum may not have: a zero that no constant has, or a number
 * or a name from a newer sender. Declare {@code OpenEnum<Stage>}, or {@code
 * OpenEnum<EnumSet<Access>>} for flags, to keep such a value and write it back. Documents are the
 * same as for the enum itself.
 *
 * <p>An unknown name has no number, and an unknown number has no name. So a format that writes the
 * other of the two refuses it, as .NET's XML serializers refuse an unknown number.
 *
 * @param <E> the enum, or an {@code EnumSet} of a {@code @Flags} enum
 */
public final class OpenEnum<E> {
  private final @Nullable E known;
  private final @Nullable Long number;
  private final @Nullable String name;

  private OpenEnum(@Nullable E known, @Nullable Long number, @Nullable String name) {
    this.known = known;
    this.number = number;
    this.name = name;
  }

  /** Returns a value that the Java enum has. */
  public static <E> OpenEnum<E> of(E value) {
    return new OpenEnum<>(Objects.requireNonNull(value, "value"), null, null);
  }

  /** Returns a value that is known only by its number. */
  public static <E> OpenEnum<E> ofUnknownNumber(long number) {
    return new OpenEnum<>(null, number, null);
  }

  /** Returns a value that is known only by its name in documents. */
  public static <E> OpenEnum<E> ofUnknownName(String name) {
    return new OpenEnum<>(null, null, Objects.requireNonNull(name, "name"));
  }

  /** Returns the value, if the Java enum has it. */
  public Optional<E> known() {
    return Optional.ofNullable(known);
  }

  /** Returns the number, if that is all that is known. */
  public OptionalLong unknownNumber() {
    return number == null ? OptionalLong.empty() : OptionalLong.of(number);
  }

  /** Returns the name, if that is all that is known. */
  public Optional<String> unknownName() {
    return Optional.ofNullable(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpenEnum<?> that
        && Objects.equals(known, that.known)
        && Objects.equals(number, that.number)
        && Objects.equals(name, that.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(known, number, name);
  }

  /** Returns the known value, the number or the name as text. */
  @Override
  public String toString() {
    return String.valueOf(known != null ? known : Objects.<Object>requireNonNullElse(number, name));
  }
}
