package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.counterpart.generator.DateTimeType;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java twins of the framework's types that take no arguments. */
final class FrameworkTypes {
  static final ClassName OBJECT = ClassName.get("java.lang", "Object");
  static final ClassName LIST = ClassName.get("java.util", "List");
  static final ClassName MAP = ClassName.get("java.util", "Map");
  static final AnnotationSpec NULLABLE =
      new Mark(ClassName.get("org.jspecify.annotations", "Nullable")).build();

  private static final ClassName STRING = ClassName.get("java.lang", "String");
  private static final String CORE = "dev.counterpart.core";
  private static final Map<String, TypeName> TWINS = new HashMap<>();
  private static final Set<String> VALUE_TYPES = new HashSet<>();

  /** The types whose values data contracts do not know without being told. */
  private static final Set<String> UNKNOWN_SCALARS = Set.of("System.DateTimeOffset");

  static {
    AnnotationSpec unsigned = Mark.own("Unsigned").build();
    value("Boolean", TypeName.BOOLEAN);
    value("Char", TypeName.CHAR);
    value("SByte", TypeName.BYTE);
    value("Int16", TypeName.SHORT);
    value("Int32", TypeName.INT);
    value("Int64", TypeName.LONG);
    value("Byte", TypeName.BYTE.annotated(unsigned));
    value("UInt16", TypeName.SHORT.annotated(unsigned));
    value("UInt32", TypeName.INT.annotated(unsigned));
    value("UInt64", TypeName.LONG.annotated(unsigned));
    value("Single", TypeName.FLOAT);
    value("Double", TypeName.DOUBLE);
    value("Decimal", ClassName.get("java.math", "BigDecimal"));
    value("Guid", ClassName.get("java.util", "UUID"));
    value("DateTime", ClassName.get(CORE, "DateTime"));
    value("DateTimeOffset", ClassName.get("java.time", "OffsetDateTime"));
    value("DateOnly", ClassName.get("java.time", "LocalDate"));
    value("TimeOnly", ClassName.get("java.time", "LocalTime"));
    value("TimeSpan", ClassName.get("java.time", "Duration"));
    value("DayOfWeek", ClassName.get("java.time", "DayOfWeek"));

    add(STRING, "System.String");
    add(OBJECT, "System.Object");
    add(ClassName.get("java.net", "URI"), "System.Uri");
    add(STRING.annotated(kind("VERSION")), "System.Version");
    add(ClassName.get("java.math", "BigInteger"), "System.Numerics.BigInteger");
    add(ClassName.get("java.util", "BitSet"), "System.Collections.BitArray");
    add(ClassName.get("javax.xml.namespace", "QName"), "System.Xml.XmlQualifiedName");
    add(
        ClassName.get("org.w3c.dom", "Element"),
        "System.Xml.XmlElement",
        "System.Xml.Linq.XElement");
    add(ClassName.get("org.w3c.dom", "Node"), "System.Xml.XmlNode");
    add(ClassName.get("org.w3c.dom", "Document"), "System.Xml.XmlDocument");
    add(ClassName.get("org.w3c.dom", "CDATASection"), "System.Xml.XmlCDataSection");
    add(ClassName.get("org.w3c.dom", "Text"), "System.Xml.XmlText");
    add(ClassName.get("org.w3c.dom", "Comment"), "System.Xml.XmlComment");
    add(
        ParameterizedTypeName.get(MAP, STRING, STRING),
        "System.Xml.Serialization.XmlSerializerNamespaces");
    add(ClassName.get("dev.counterpart.xml.data", "DataSet"), "System.Data.DataSet");
    add(ClassName.get("dev.counterpart.xml.data", "DataTable"), "System.Data.DataTable");
    add(ClassName.get(CORE, "ExtensionData"), "System.Runtime.Serialization.ExtensionDataObject");
    add(ClassName.get(CORE, "DotNetException"), "System.Exception");
    add(ClassName.get("dev.counterpart.dapr", "ActorReference"), "Dapr.Actors.ActorReference");

    TypeName anyJson = OBJECT.annotated(NULLABLE);
    String nodes = "System.Text.Json.Nodes.Json";
    String tokens = "Newtonsoft.Json.Linq.J";
    add(anyJson, "System.Text.Json.JsonElement", "System.Text.Json.JsonDocument");
    add(anyJson, nodes + "Node", nodes + "Value", tokens + "Token", tokens + "Value");
    add(anyJson, tokens + "Container", tokens + "Raw");
    add(ParameterizedTypeName.get(MAP, STRING, anyJson), nodes + "Object", tokens + "Object");
    add(ParameterizedTypeName.get(MAP, STRING, anyJson), "System.Dynamic.ExpandoObject");
    add(ParameterizedTypeName.get(LIST, anyJson), nodes + "Array", tokens + "Array");
  }

  private FrameworkTypes() {}

  /** Returns a type's twin, which is a primitive where Java has one, or null. */
  static @Nullable TypeName twinOf(ClrTypeName type, DateTimeType dateTime) {
    if (dateTime != DateTimeType.LOSSLESS && type.fullName().equals("System.DateTime")) {
      return ClassName.get(
          "java.time", dateTime == DateTimeType.INSTANT ? "Instant" : "LocalDateTime");
    }
    return TWINS.get(type.fullName());
  }

  static boolean isValueType(TypeRef type) {
    return type instanceof TypeRef.Named named && VALUE_TYPES.contains(named.name().fullName());
  }

  /** Returns whether a type is text in XML, and known to every data contract. */
  static boolean isScalar(TypeRef type) {
    return type.is("System.String")
        || (isValueType(type) && UNKNOWN_SCALARS.stream().noneMatch(type::is));
  }

  /** Returns the annotation that says which of .NET's types a Java type stands for. */
  static AnnotationSpec kind(String constant) {
    return Mark.own("FrameworkType").constant("value", "Kind", constant).build();
  }

  private static void value(String simpleName, TypeName twin) {
    add(twin, "System." + simpleName);
    VALUE_TYPES.add("System." + simpleName);
  }

  private static void add(TypeName twin, String... fullNames) {
    for (String name : fullNames) {
      TWINS.put(name, twin);
    }
  }
}
