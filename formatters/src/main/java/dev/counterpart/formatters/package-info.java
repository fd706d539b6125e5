/**
 * Reads and writes the data of .NET's retired formatters, without letting a document name a class.
 */
package dev.counterpart.formatters;
