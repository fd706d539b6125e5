package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The .NET types for the built-in types of XML Schema and of .NET's own schemas. */
final class BuiltInTypes {
  static final QName ANY_TYPE = new QName(Namespaces.XSD, "anyType");

  /**
   * @param contractName the name that a data contract gives to the .NET type
   * @param dataType what XmlSerializer must be told to get the schema's type from the .NET one
   */
  record BuiltIn(
      TypeRef type, QName contractName, boolean isValueType, @Nullable String dataType) {}

  private static final Map<QName, BuiltIn> SHARED = new HashMap<>();

  private static final Set<String> INTEGERS =
      Set.of(
          "integer",
          "positiveInteger",
          "negativeInteger",
          "nonPositiveInteger",
          "nonNegativeInteger");

  private static final Set<String> TEXTS =
      Set.of(
          "anySimpleType",
          "anyURI",
          "duration",
          "date",
          "time",
          "hexBinary",
          "gDay",
          "gMonth",
          "gMonthDay",
          "gYear",
          "gYearMonth",
          "normalizedString",
          "token",
          "language",
          "Name",
          "NCName",
          "NMTOKEN",
          "NMTOKENS",
          "ID",
          "IDREF",
          "IDREFS",
          "ENTITY",
          "ENTITIES",
          "NOTATION");

  static {
    String values =
        "boolean:Boolean byte:SByte unsignedByte:Byte short:Int16 unsignedShort:UInt16 int:Int32"
            + " unsignedInt:UInt32 long:Int64 unsignedLong:UInt64 float:Single double:Double"
            + " decimal:Decimal dateTime:DateTime";
    add(Namespaces.XSD, values, true);
    add(Namespaces.XSD, "string:String anyType:Object QName:Xml.XmlQualifiedName", false);
    add(
        Namespaces.SERIALIZATION,
        "char:Char guid:Guid duration:TimeSpan dateOnly:DateOnly timeOnly:TimeOnly",
        true);
    add(
        Namespaces.ASMX_TYPES,
        "char:Char guid:Guid TimeSpan:TimeSpan dateTimeOffset:DateTimeOffset dateOnly:DateOnly timeOnly:TimeOnly",
        true);
    QName base64 = new QName(Namespaces.XSD, "base64Binary");
    TypeRef bytes = new TypeRef.Array(TypeRef.of("System.Byte"), 1, Nullness.NOT_NULL);
    SHARED.put(base64, new BuiltIn(bytes, base64, false, null));
  }

  private BuiltInTypes() {}

  static BuiltIn string() {
    return standard("string");
  }

  /** Returns null if the type is not built in. */
  static @Nullable BuiltIn inContracts(QName name) {
    String local = name.getLocalPart();
    if (name.getNamespaceURI().equals(Namespaces.ASMX_TYPES)) {
      return SHARED.get(new QName(Namespaces.SERIALIZATION, local));
    } else if (!isTextual(name)) {
      return SHARED.get(name);
    } else if (local.equals("anyURI")) {
      return new BuiltIn(TypeRef.of("System.Uri"), name, false, null);
    } else if (local.equals("duration")) {
      return SHARED.get(new QName(Namespaces.SERIALIZATION, local));
    }
    return standard(INTEGERS.contains(local) ? "long" : "string");
  }

  /** Returns null if the type is not built in. */
  static @Nullable BuiltIn inXmlSerializer(QName name) {
    if (!isTextual(name)) {
      return SHARED.get(name);
    }
    String local = name.getLocalPart();
    BuiltIn held =
        standard(
            switch (local) {
              case "date", "time" -> "dateTime";
              case "hexBinary" -> "base64Binary";
              default -> "string";
            });
    return new BuiltIn(
        held.type, name, held.isValueType, local.equals("anySimpleType") ? null : local);
  }

  private static boolean isTextual(QName name) {
    return name.getNamespaceURI().equals(Namespaces.XSD)
        && (TEXTS.contains(name.getLocalPart()) || INTEGERS.contains(name.getLocalPart()));
  }

  private static BuiltIn standard(String localName) {
    return Objects.requireNonNull(SHARED.get(new QName(Namespaces.XSD, localName)));
  }

  private static void add(String namespace, String pairs, boolean areValueTypes) {
    for (String pair : pairs.split(" ", -1)) {
      String[] names = pair.split(":", -1);
      var name = new QName(namespace, names[0]);
      SHARED.put(name, new BuiltIn(TypeRef.of("System." + names[1]), name, areValueTypes, null));
    }
  }
}
