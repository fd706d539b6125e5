/** The records of [MS-NRBF]. */
package dev.counterpart.formatters.internal.nrbf;
