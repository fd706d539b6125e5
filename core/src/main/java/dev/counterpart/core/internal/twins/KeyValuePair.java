package dev.counterpart.core.internal.twins;

import dev.counterpart.annotations.RuntimeSerializable;
import org.jspecify.annotations.Nullable;

/** What a {@code Map.Entry} is serialized as. */
@RuntimeSerializable
public record KeyValuePair<K extends @Nullable Object, V extends @Nullable Object>(
    K key, V value) {}
