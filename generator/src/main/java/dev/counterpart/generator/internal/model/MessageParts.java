package dev.counterpart.generator.internal.model;

import java.util.Set;

/**
 * The rules for a value that stands directly in a message: a parameter, a header or a body member.
 */
public final class MessageParts {
  private MessageParts() {}

  /** Returns the type that has the same XML as one which only WCF has. */
  public static TypeRef plainType(TypeRef type) {
    if (type.is("System.IO.Stream")) {
      return new TypeRef.Array(TypeRef.of("System.Byte"), 1, type.nullness());
    }
    return type instanceof TypeRef.Named header
            && header.arguments().size() == 1
            && (header.is(ServiceAttributes.WCF + "MessageHeader`1")
                || header.is(ServiceAttributes.CORE_WCF + "MessageHeader`1"))
        ? header.arguments().get(0)
        : type;
  }

  /** Returns whether an XmlSerializer attribute does no more to a value's XML than to name it. */
  public static boolean keepsDefaultShape(Attribute given, TypeRef type) {
    boolean isBytes = type instanceof TypeRef.Array array && array.item().is("System.Byte");
    boolean isCollection =
        !isBytes && (type instanceof TypeRef.Array || CollectionTypes.shapeOf(type) != null);
    String name = given.propertyOrArgument("ElementName", String.class);
    String dataType = given.text("DataType");
    boolean changesText =
        dataType != null && Set.of("date", "time", "hexBinary").contains(dataType);
    // A value type that is left out when null would be written as nil.
    boolean changesPresence = given.flag("IsOptional", false) && !isCollection;
    if (changesText
        || changesPresence
        || given.text("Namespace") != null
        || given.number("Form", 0) > 1
        || given.types().anyMatch(narrowed -> !narrowed.equals(type))) {
      return false;
    }
    return switch (given.type()) {
      case AttributeNames.XML_ELEMENT -> !isCollection;
      case AttributeNames.XML_ARRAY -> true;
      case AttributeNames.XML_ARRAY_ITEM -> name == null || name.isEmpty();
      default -> false;
    };
  }
}
