package dev.counterpart.core.internal.twins;

import dev.counterpart.annotations.RuntimeSerializable;
import org.jspecify.annotations.Nullable;

/** A ring buffer, whose items start at the head and may wrap around. */
@RuntimeSerializable
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Queue<T extends @Nullable Object>(
    T[] _array, int _head, int _tail, int _size, int _version) {}
