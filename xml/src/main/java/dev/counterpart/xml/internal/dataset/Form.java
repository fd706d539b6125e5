package dev.counterpart.xml.internal.dataset;

/** The documents that .NET's DataSet.WriteXml and WriteXmlSchema write. */
public enum Form {
  ROWS,
  SCHEMA_AND_ROWS,
  DIFFGRAM,
  SCHEMA
}
