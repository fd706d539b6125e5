/** System.Text.Json's plan: a codec for each type, and the planners that make and link them. */
package dev.counterpart.json.internal.codec;
