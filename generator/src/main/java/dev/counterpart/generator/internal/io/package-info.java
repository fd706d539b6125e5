/** Reading files and XML, and writing the output folder. */
@NullMarked
package dev.counterpart.generator.internal.io;

import org.jspecify.annotations.NullMarked;
