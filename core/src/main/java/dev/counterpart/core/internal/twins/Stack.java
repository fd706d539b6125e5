package dev.counterpart.core.internal.twins;

import dev.counterpart.annotations.RuntimeSerializable;
import org.jspecify.annotations.Nullable;

/** An array whose first few items are in use, from the bottom up. */
@RuntimeSerializable
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Stack<T extends @Nullable Object>(T[] _array, int _size, int _version) {}
