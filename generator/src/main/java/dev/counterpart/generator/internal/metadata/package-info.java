/**
 * The file format of .NET assemblies, as ECMA-335 partition II defines it. Every offset, count and
 * depth is checked, and a violation is a {@link MetadataException}.
 */
@NullMarked
package dev.counterpart.generator.internal.metadata;

import org.jspecify.annotations.NullMarked;
