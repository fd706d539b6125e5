package dev.counterpart.annotations.xml;

/** Whether an element's or attribute's name is in a namespace. */
public enum XmlSchemaForm {
  /** The usual: an element's is, and an attribute's only if its namespace is not its type's. */
  NONE,
  /** It is. */
  QUALIFIED,
  /** It is not. */
  UNQUALIFIED
}
