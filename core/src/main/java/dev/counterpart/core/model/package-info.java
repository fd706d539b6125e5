/**
 * What a Java type looks like to a serializer, whatever the format. A back end asks {@link
 * dev.counterpart.core.model.Contract#of} about a type, compiles the answer into a plan of its own,
 * and streams values through that.
 */
package dev.counterpart.core.model;
