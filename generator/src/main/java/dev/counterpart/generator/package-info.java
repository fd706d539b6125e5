/** Generates Java source from .NET assemblies, WSDL and XSD. Start at {@link Generator}. */
@NullMarked
package dev.counterpart.generator;

import org.jspecify.annotations.NullMarked;
