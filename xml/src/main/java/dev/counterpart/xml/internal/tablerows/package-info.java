/** Data sets as plain rows, for the json module. */
@NullMarked
package dev.counterpart.xml.internal.tablerows;

import org.jspecify.annotations.NullMarked;
