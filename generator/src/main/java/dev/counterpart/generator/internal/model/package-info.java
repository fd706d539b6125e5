/**
 * The neutral model: .NET types with their attributes. Assemblies and schemas are both read into
 * it, and Java source is written from it alone.
 */
@NullMarked
package dev.counterpart.generator.internal.model;

import org.jspecify.annotations.NullMarked;
