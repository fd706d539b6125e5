/**
 * The twins of .NET's serialization attributes. Each keeps its name and meaning, and its properties
 * start in lower case.
 */
package dev.counterpart.annotations;
