/** Decides how each type of the model looks in Java, and writes its source. */
@NullMarked
package dev.counterpart.generator.internal.java;

import org.jspecify.annotations.NullMarked;
