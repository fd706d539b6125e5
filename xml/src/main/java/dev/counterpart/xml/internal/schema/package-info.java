/** XML Schema for data contracts and for XmlSerializer's mappings. */
package dev.counterpart.xml.internal.schema;
