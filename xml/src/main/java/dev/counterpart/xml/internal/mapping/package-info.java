/**
 * XmlSerializer's plan: what each type and member maps to in XML, and the reader and writer that
 * follow it.
 */
package dev.counterpart.xml.internal.mapping;
