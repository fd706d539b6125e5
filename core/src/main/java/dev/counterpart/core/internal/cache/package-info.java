/** What is kept from one document to the next: plans, buffers and writers. */
package dev.counterpart.core.internal.cache;
