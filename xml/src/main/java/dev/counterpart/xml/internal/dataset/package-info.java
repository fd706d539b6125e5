/** The tables behind {@code DataSet} and {@code DataTable}, and their schemas and diffgrams. */
package dev.counterpart.xml.internal.dataset;
