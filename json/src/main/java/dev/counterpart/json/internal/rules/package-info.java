/**
 * Which members and subtypes a type has in JSON, and their names, by its annotations and the
 * options.
 */
package dev.counterpart.json.internal.rules;
