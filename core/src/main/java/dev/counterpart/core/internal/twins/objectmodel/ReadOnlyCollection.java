package dev.counterpart.core.internal.twins.objectmodel;

import dev.counterpart.annotations.RuntimeSerializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wrapper around a list. */
@RuntimeSerializable
public record ReadOnlyCollection<T extends @Nullable Object>(List<T> list) {}
