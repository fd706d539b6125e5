/** Serializers that read and write XML as .NET's do. */
package dev.counterpart.xml;
