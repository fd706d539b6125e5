/** JSON as a stream of tokens, on jackson-core, for every dialect. */
package dev.counterpart.json.internal.tokens;
