/** Turns the bytes of a text document into characters, strictly. */
package dev.counterpart.core.internal.io;
