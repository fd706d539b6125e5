/** What the model asks of a surrogate, and a user need not. */
package dev.counterpart.core.internal.surrogate;
