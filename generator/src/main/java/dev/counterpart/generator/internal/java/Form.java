package dev.counterpart.generator.internal.java;

/** The kinds of Java declaration that a type can become. */
enum Form {
  RECORD,
  CLASS,
  /** A subclass of one of the JDK's collections. */
  COLLECTION,
  /** A sealed interface in place of an abstract class with no members. */
  BASE_INTERFACE,
  INTERFACE,
  ENUM;

  boolean isClass() {
    return this == CLASS || this == COLLECTION;
  }

  boolean isInterface() {
    return this == BASE_INTERFACE || this == INTERFACE;
  }
}
