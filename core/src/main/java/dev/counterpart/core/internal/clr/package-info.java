/** The names that .NET's reflection gives to types. */
@NullMarked
package dev.counterpart.core.internal.clr;

import org.jspecify.annotations.NullMarked;
