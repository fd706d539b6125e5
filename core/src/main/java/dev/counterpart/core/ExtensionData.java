package dev.counterpart.core;

import java.util.List;

/**
 * The members that a document had and its type has not: the twin of .NET's {@code
 * IExtensibleDataObject}.
 *
 * <p>Give a data contract a field or record component of this type, of any visibility and with no
 * annotation. Reading fills it, or leaves it null if nothing was unknown, and writing puts its
 * members back where they stood. Only the serializers implement this interface.
 */
public interface ExtensionData {
  /** Returns the names of the members held, in the document's order. */
  List<String> memberNames();
}
