/** Reads the types of .NET assemblies, and their documentation, into the model. */
@NullMarked
package dev.counterpart.generator.internal.assembly;

import org.jspecify.annotations.NullMarked;
