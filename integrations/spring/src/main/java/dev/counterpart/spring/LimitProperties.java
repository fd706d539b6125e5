package dev.counterpart.spring;

import dev.counterpart.core.Limits;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The properties under {@code counterpart.limits}. One that is not set has its default.
 *
 * @param maxDepth Deepest nesting of objects, arrays or elements.
 * @param maxTextLength Most characters in a string.
 * @param maxNameLength Longest name or key.
 * @param maxMarkupLength Longest XML tag, comment or processing instruction.
 * @param maxNumberLength Most digits in a number.
 * @param maxAttributes Most attributes on an XML element.
 * @param maxReferences Most objects with an id in a document.
 * @param maxBufferedTokens Most tokens held for a late discriminator or as extension data.
 * @param maxHashCollisions Most set items or map keys with one hash code.
 * @param maxHashedValues Most values that references inside set items and map keys stand for.
 */
record LimitProperties(
    @Nullable Integer maxDepth,
    @Nullable Integer maxTextLength,
    @Nullable Integer maxNameLength,
    @Nullable Integer maxMarkupLength,
    @Nullable Integer maxNumberLength,
    @Nullable Integer maxAttributes,
    @Nullable Integer maxReferences,
    @Nullable Integer maxBufferedTokens,
    @Nullable Integer maxHashCollisions,
    @Nullable Integer maxHashedValues) {

  Limits toLimits() {
    Limits limits = Limits.DEFAULT;
    limits = with(limits, maxDepth, Limits::withMaxDepth);
    limits = with(limits, maxTextLength, Limits::withMaxTextLength);
    limits = with(limits, maxNameLength, Limits::withMaxNameLength);
    limits = with(limits, maxMarkupLength, Limits::withMaxMarkupLength);
    limits = with(limits, maxNumberLength, Limits::withMaxNumberLength);
    limits = with(limits, maxAttributes, Limits::withMaxAttributes);
    limits = with(limits, maxReferences, Limits::withMaxReferences);
    limits = with(limits, maxBufferedTokens, Limits::withMaxBufferedTokens);
    limits = with(limits, maxHashCollisions, Limits::withMaxHashCollisions);
    limits = with(limits, maxHashedValues, Limits::withMaxHashedValues);
    return limits;
  }

  private static Limits with(
      Limits limits, @Nullable Integer value, BiFunction<Limits, Integer, Limits> change) {
    return value == null ? limits : change.apply(limits, value);
  }
}
