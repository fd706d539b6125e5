/** XML as a stream of elements and values, whatever its encoding. */
package dev.counterpart.xml.internal.tokens;
