/** What a SOAP stack needs of the serializers: single elements, and whole documents, in StAX. */
package dev.counterpart.xml.internal.stax;
