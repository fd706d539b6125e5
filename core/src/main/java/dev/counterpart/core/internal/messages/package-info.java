/** Makes text from documents safe to put in an error message. */
package dev.counterpart.core.internal.messages;
