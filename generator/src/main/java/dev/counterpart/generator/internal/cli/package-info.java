/** The command line. */
@NullMarked
package dev.counterpart.generator.internal.cli;

import org.jspecify.annotations.NullMarked;
