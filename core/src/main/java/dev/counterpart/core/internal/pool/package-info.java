/** Buffers that are kept from one document to the next. */
package dev.counterpart.core.internal.pool;
