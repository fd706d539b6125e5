package dev.counterpart.core.internal.twins.objectmodel;

import dev.counterpart.annotations.RuntimeSerializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A wrapper around a dictionary. */
@RuntimeSerializable
public record ReadOnlyDictionary<K, V extends @Nullable Object>(Map<K, V> m_dictionary) {}
