package dev.counterpart.formatters.internal.soap;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.ContractNames;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;

/** The XML names that SoapFormatter gives to .NET's types. */
final class SoapNames {
  static final String ENVELOPE = "http://schemas.xmlsoap.org/soap/envelope/";
  static final String ENCODING = "http://schemas.xmlsoap.org/soap/encoding/";
  static final QName ARRAY = new QName(ENCODING, "Array");
  static final QName BASE64 = new QName(ENCODING, "base64");

  private static final String CLR = "http://schemas.microsoft.com/clr/";
  private static final String IN_CORE = CLR + "ns/";
  private static final String IN_ASSEMBLY = CLR + "nsassem/";
  private static final String NO_NAMESPACE = CLR + "assem/";

  private static final Map<ScalarKind, String> SCHEMA_NAMES = new EnumMap<>(ScalarKind.class);
  private static final Map<String, ClrType> SCHEMA_TYPES = new HashMap<>();

  static {
    for (ScalarKind kind : ScalarKind.values()) {
      boolean inSchema =
          kind.isNumber()
              || EnumSet.of(
                      ScalarKind.BOOLEAN,
                      ScalarKind.STRING,
                      ScalarKind.DATE_TIME_UTC,
                      ScalarKind.TIME_SPAN)
                  .contains(kind);
      if (inSchema) {
        String name = ContractNames.of(kind).getLocalPart();
        SCHEMA_NAMES.put(kind, name);
        SCHEMA_TYPES.put(name, Framework.of(kind));
      }
    }
    SCHEMA_TYPES.put("base64", Framework.of(ScalarKind.BYTES));
    SCHEMA_TYPES.put("base64Binary", Framework.of(ScalarKind.BYTES));
    SCHEMA_TYPES.put("anyType", Framework.OBJECT);
    SCHEMA_TYPES.put("ur-type", Framework.OBJECT);
  }

  private SoapNames() {}

  /** Returns the name of a type that is no array. */
  static QName of(ClrType type) {
    ScalarKind kind = Framework.kindOf(type);
    String builtIn =
        type.is(Framework.OBJECT) ? "anyType" : kind == null ? null : SCHEMA_NAMES.get(kind);
    return builtIn == null
        ? inClr(type)
        : new QName(kind == ScalarKind.STRING ? ENCODING : Namespaces.SCHEMA, builtIn);
  }

  /** Returns a type's name by its .NET namespace and assembly, less any array brackets. */
  static QName inClr(ClrType type) {
    int dot = type.name().lastIndexOf('.');
    String namespace = type.name().substring(0, Math.max(dot, 0));
    String assembly =
        URLEncoder.encode(type.assembly(), StandardCharsets.UTF_8).replace("+", "%20");
    String home =
        type.isCore()
            ? IN_CORE + namespace
            : dot < 0 ? NO_NAMESPACE + assembly : IN_ASSEMBLY + namespace + "/" + assembly;
    return new QName(home, XmlNames.encode(type.name().substring(dot + 1)));
  }

  /** Returns the type that a name stands for. The local part may end in array brackets. */
  static ClrType typeOf(QName name) {
    String home = name.getNamespaceURI();
    String local = XmlNames.decode(name.getLocalPart());
    int bracket = local.indexOf('[') < 0 ? local.length() : local.indexOf('[');
    ClrType builtIn =
        home.equals(ENCODING) || isSchema(home)
            ? SCHEMA_TYPES.get(local.substring(0, bracket))
            : null;
    int slash = home.indexOf('/', IN_ASSEMBLY.length());
    if (builtIn != null) {
      return bracket == local.length()
          ? builtIn
          : ClrType.parse(builtIn + local.substring(bracket), builtIn.assembly());
    } else if (home.startsWith(IN_CORE)) {
      return ClrType.parse(
          unescaped(home.substring(IN_CORE.length())) + "." + local, Framework.MSCORLIB);
    } else if (home.startsWith(IN_ASSEMBLY) && slash >= 0) {
      return ClrType.parse(
          unescaped(home.substring(IN_ASSEMBLY.length(), slash)) + "." + local, "");
    } else if (home.startsWith(NO_NAMESPACE)) {
      return ClrType.parse(local, "");
    }
    throw Errors.expected("the name of a .NET type", Namespaces.describe(name));
  }

  /** The first versions of .NET used the drafts of XML Schema. */
  static boolean isSchema(String namespace) {
    return namespace.startsWith("http://www.w3.org/") && namespace.endsWith("/XMLSchema");
  }

  static boolean isInstance(String namespace) {
    return namespace.startsWith("http://www.w3.org/") && namespace.endsWith("/XMLSchema-instance");
  }

  private static String unescaped(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw Errors.misspelled("a .NET namespace, escaped as in a URI", text);
    }
  }
}
