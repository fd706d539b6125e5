/**
 * .NET's names for types, and the private layouts of its collections: what all three formatters
 * share.
 */
package dev.counterpart.formatters.internal.clr;
