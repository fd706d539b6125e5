/**
 * An object graph with no Java types, as BinaryFormatter and SoapFormatter hold it, and the way to
 * and from values.
 */
package dev.counterpart.formatters.internal.graph;
