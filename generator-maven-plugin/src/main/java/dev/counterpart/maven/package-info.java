/** The Maven plugin that runs the generator. */
@NullMarked
package dev.counterpart.maven;

import org.jspecify.annotations.NullMarked;
