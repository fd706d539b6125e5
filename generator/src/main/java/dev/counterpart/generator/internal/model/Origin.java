package dev.counterpart.generator.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a type came from.
 *
 * @param file the input's name, with no folder
 * @param assembly the assembly's name, or null for a schema
 * @param contractNamespace the XML namespace that its .NET namespace is mapped to, if any
 */
public record Origin(String file, @Nullable String assembly, @Nullable String contractNamespace) {}
