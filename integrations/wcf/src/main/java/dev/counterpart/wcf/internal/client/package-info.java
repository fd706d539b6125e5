/** The calling side. */
package dev.counterpart.wcf.internal.client;
