/**
 * The twins of the attributes of .NET's XmlSerializer. They have no effect on data contracts or
 * JSON.
 */
package dev.counterpart.annotations.xml;
