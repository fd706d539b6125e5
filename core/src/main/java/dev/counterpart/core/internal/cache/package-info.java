/** What is kept from one document to the next: plans, buffers and counts of use. */
package dev.counterpart.core.internal.cache;
