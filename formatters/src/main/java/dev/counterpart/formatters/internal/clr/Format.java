package dev.counterpart.formatters.internal.clr;

/** The three formats, as far as they differ in the types that they can hold. */
public enum Format {
  BINARY,
  /** Has no generic types. */
  SOAP,
  /** Takes a type's data contract before its fields. */
  NET_DATA_CONTRACT
}
