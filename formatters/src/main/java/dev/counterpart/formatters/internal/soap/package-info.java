/** SoapFormatter's XML. */
package dev.counterpart.formatters.internal.soap;
