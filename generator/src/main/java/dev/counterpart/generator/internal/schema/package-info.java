/**
 * Reads WSDL and XSD into the model, as the classes and attributes that .NET's svcutil would
 * declare for them.
 */
@NullMarked
package dev.counterpart.generator.internal.schema;

import org.jspecify.annotations.NullMarked;
