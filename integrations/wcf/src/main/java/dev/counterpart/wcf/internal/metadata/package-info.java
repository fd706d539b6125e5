/** Describes a service in WSDL and XML Schema. */
package dev.counterpart.wcf.internal.metadata;
