/** The answering side. */
package dev.counterpart.wcf.internal.host;
