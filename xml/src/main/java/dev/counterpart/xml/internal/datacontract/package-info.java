/** The walker that takes data contracts to and from XML, in any encoding. */
package dev.counterpart.xml.internal.datacontract;
