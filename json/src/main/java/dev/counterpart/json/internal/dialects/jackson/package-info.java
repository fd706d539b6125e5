/** The JSON of Jackson databind, and of Gson as a variant of it. */
package dev.counterpart.json.internal.dialects.jackson;
