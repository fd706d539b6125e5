/** .NET's binary encoding of XML, as the specification MC-NBFX describes it. */
package dev.counterpart.xml.internal.binary;
