package dev.counterpart.core.internal.clr;

import dev.counterpart.core.model.ScalarKind;
import java.net.URI;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names that .NET Framework 4 has for its own types. */
public final class Framework {
  private static final String VERSION =
      ", Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089";

  public static final String MSCORLIB = "mscorlib" + VERSION;
  public static final String SYSTEM_CORE = "System.Core" + VERSION;
  public static final String NULLABLE = "System.Nullable`1";

  public static final ClrType OBJECT = ClrType.system("System.Object");
  public static final ClrType XML_ELEMENT =
      ClrType.of("System.Xml.XmlElement", "System.Xml" + VERSION, List.of());
  public static final ClrType XML_NODE =
      ClrType.of("System.Xml.XmlNode", XML_ELEMENT.assembly(), List.of());
  public static final String PAIR = "System.Collections.Generic.KeyValuePair`2";

  private static final Map<ScalarKind, ClrType> SCALARS = new EnumMap<>(ScalarKind.class);
  private static final Map<String, ScalarKind> KINDS = new HashMap<>();

  static {
    for (ScalarKind kind : ScalarKind.values()) {
      SCALARS.put(kind, nameOf(kind));
      if (kind != ScalarKind.TIME_ONLY) {
        KINDS.putIfAbsent(nameOf(kind).key(), kind);
      }
    }
  }

  private Framework() {}

  public static ClrType of(ScalarKind kind) {
    return Objects.requireNonNull(SCALARS.get(kind));
  }

  /** Returns the scalar that a type is, or null. Every {@code DateTime} counts as one in UTC. */
  public static @Nullable ScalarKind kindOf(ClrType type) {
    return KINDS.get(type.key());
  }

  /** Returns the {@code int} of {@code int?}, and any other type as it is. */
  public static ClrType withoutNullable(ClrType type) {
    return type.item() == null && type.name().equals(NULLABLE) && type.arguments().size() == 1
        ? type.arguments().get(0)
        : type;
  }

  private static ClrType nameOf(ScalarKind kind) {
    return switch (kind) {
      case BOOLEAN -> ClrType.system("System.Boolean");
      case CHAR -> ClrType.system("System.Char");
      case SBYTE -> ClrType.system("System.SByte");
      case BYTE -> ClrType.system("System.Byte");
      case INT16 -> ClrType.system("System.Int16");
      case UINT16 -> ClrType.system("System.UInt16");
      case INT32 -> ClrType.system("System.Int32");
      case UINT32 -> ClrType.system("System.UInt32");
      case INT64 -> ClrType.system("System.Int64");
      case UINT64 -> ClrType.system("System.UInt64");
      case SINGLE -> ClrType.system("System.Single");
      case DOUBLE -> ClrType.system("System.Double");
      case DECIMAL -> ClrType.system("System.Decimal");
      case STRING -> ClrType.system("System.String");
      case BYTES -> nameOf(ScalarKind.BYTE).array(1);
      case GUID -> ClrType.system("System.Guid");
      case URI -> ClrType.of("System.Uri", "System" + VERSION, List.of());
      case QNAME -> ClrType.of("System.Xml.XmlQualifiedName", "System.Xml" + VERSION, List.of());
      case DATE_TIME_UTC, DATE_TIME, DATE_TIME_ANY, DATE_ONLY -> ClrType.system("System.DateTime");
      case DATE_TIME_OFFSET -> ClrType.system("System.DateTimeOffset");
      case TIME_SPAN, TIME_ONLY -> ClrType.system("System.TimeSpan");
    };
  }
}
