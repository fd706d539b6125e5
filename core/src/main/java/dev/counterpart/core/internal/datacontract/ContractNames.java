package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.ContractNamespace;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.w3c.dom.Node;

/** .NET's names for types in data contracts. */
public final class ContractNames {
  public static final QName ANY_TYPE = new QName(Namespaces.SCHEMA, "anyType");

  private static final List<Integer> NOT_NESTED_1 = List.of(1);

  private final Function<DataType, Contract> contracts;
  private final DataContractSettings settings;
  private final Set<DataType> naming = new HashSet<>();

  ContractNames(Function<DataType, Contract> contracts, DataContractSettings settings) {
    this.contracts = contracts;
    this.settings = settings;
  }

  public static QName of(ScalarKind kind) {
    String name =
        switch (kind) {
          case BOOLEAN -> "boolean";
          case CHAR -> "char";
          case SBYTE -> "byte";
          case BYTE -> "unsignedByte";
          case INT16 -> "short";
          case UINT16 -> "unsignedShort";
          case INT32 -> "int";
          case UINT32 -> "unsignedInt";
          case INT64 -> "long";
          case UINT64 -> "unsignedLong";
          case SINGLE -> "float";
          case DOUBLE -> "double";
          case DECIMAL -> "decimal";
          case STRING -> "string";
          case BYTES -> "base64Binary";
          case GUID -> "guid";
          case URI -> "anyURI";
          case QNAME -> "QName";
          case DATE_TIME_UTC, DATE_TIME, DATE_TIME_ANY -> "dateTime";
          case DATE_TIME_OFFSET -> "DateTimeOffset";
          case DATE_ONLY -> "dateOnly";
          case TIME_ONLY -> "timeOnly";
          case TIME_SPAN -> "duration";
        };
    return switch (kind) {
      case CHAR, GUID, TIME_SPAN, DATE_ONLY, TIME_ONLY -> new QName(Namespaces.SERIALIZATION, name);
      case DATE_TIME_OFFSET -> new QName(Namespaces.CLR + "System", name);
      default -> new QName(Namespaces.SCHEMA, name);
    };
  }

  /** Returns whether an object contract says nothing about its values, as {@code Object} does. */
  static boolean isAnyType(ObjectContract contract) {
    Class<?> raw = contract.type().rawClass();
    return raw == Object.class
        || raw == Number.class
        || raw == Record.class
        || (raw.isInterface() && !XmlShape.isElement(raw) && !contract.has(DataContract.class));
  }

  /** Returns the namespace of the members that a class declares. */
  String namespaceOf(ObjectContract type) {
    DataContract contract = type.annotation(DataContract.class);
    return namespaceOf(
        type.type().rawClass(),
        contract == null ? DataContract.DEFAULT_NAMESPACE : contract.namespace());
  }

  QName of(Contract contract) {
    if (!naming.add(contract.type())) {
      throw new InvalidContractException(
          "the name of "
              + contract
              + " would contain itself; name it with @CollectionDataContract");
    }
    try {
      return nameOf(contract);
    } finally {
      naming.remove(contract.type());
    }
  }

  /** Returns the name of a map's entries, whose namespace is the map's. */
  String ofEntry(MapContract map) {
    return generic(
        "KeyValue", List.of(2), List.of(ofArgument(map.keyType()), ofArgument(map.valueType())));
  }

  private QName nameOf(Contract contract) {
    CollectionDataContract collection = contract.annotation(CollectionDataContract.class);
    if (contract instanceof ScalarContract scalar) {
      return of(scalar.kind());
    } else if (contract instanceof OptionalContract optional) {
      return of(contracts.apply(optional.valueType()));
    } else if (contract instanceof CustomContract custom) {
      return of(contracts.apply(custom.surrogateType()));
    } else if (contract.type().rawClass() == Node[].class) {
      return XmlShape.NODES;
    } else if (collection != null) {
      return declared(contract.type(), collection.name(), collection.namespace());
    } else if (contract instanceof ListContract list) {
      QName item = ofArgument(list.itemType());
      return new QName(
          Namespaces.isBuiltIn(item.getNamespaceURI()) ? Namespaces.ARRAYS : item.getNamespaceURI(),
          "ArrayOf" + item.getLocalPart());
    } else if (contract instanceof MapContract map) {
      return new QName(Namespaces.ARRAYS, "ArrayOf" + ofEntry(map));
    } else if (contract instanceof ObjectContract object && isAnyType(object)) {
      return ANY_TYPE;
    } else if (XmlShape.isElement(contract.type().rawClass())) {
      return XmlShape.ELEMENT;
    }
    ProvidedSchema provided =
        contract instanceof ObjectContract object ? ProvidedSchema.of(object) : null;
    if (provided != null) {
      return provided.name();
    }
    DataType type =
        contract instanceof EnumContract enumeration
            ? DataType.of(enumeration.enumClass())
            : contract.type();
    DataContract given = contract.annotation(DataContract.class);
    return given == null
        ? declared(type, "", DataContract.DEFAULT_NAMESPACE)
        : declared(type, given.name(), given.namespace());
  }

  /** As a type argument, a nullable value type has a name of its own. */
  private QName ofArgument(DataType type) {
    Contract contract = contracts.apply(type);
    QName name = of(contract);
    return Indirection.of(type, contract, contracts).isNullableValue()
        ? new QName(Namespaces.CLR + "System", generic("Nullable", NOT_NESTED_1, List.of(name)))
        : name;
  }

  private QName declared(DataType type, String pattern, String namespace) {
    List<String> nesting = TwinName.of(type.rawClass(), settings).nesting();
    List<Integer> parameterCounts = new ArrayList<>(Collections.nCopies(nesting.size(), 0));
    parameterCounts.set(0, type.arguments().size());
    List<QName> arguments = new ArrayList<>();
    for (DataType argument : type.arguments()) {
      arguments.add(ofArgument(argument));
    }
    String plain = String.join(".", nesting);
    String name;
    if (arguments.isEmpty()) {
      name = pattern.isEmpty() ? plain : pattern;
    } else {
      name =
          pattern.isEmpty()
              ? generic(plain, parameterCounts, arguments)
              : expand(pattern, parameterCounts, arguments);
    }
    return new QName(namespaceOf(type.rawClass(), namespace), XmlNames.encode(name));
  }

  private String namespaceOf(Class<?> type, String given) {
    if (!given.equals(DataContract.DEFAULT_NAMESPACE)) {
      return given;
    }
    ContractNamespace home = type.getPackage().getAnnotation(ContractNamespace.class);
    if (home != null
        && !type.isAnnotationPresent(FrameworkType.class)
        && !home.value().equals(DataContract.DEFAULT_NAMESPACE)) {
      return home.value();
    }
    return URI.create(Namespaces.CLR + TwinName.of(type, settings).namespace()).toASCIIString();
  }

  private static String generic(String name, List<Integer> parameterCounts, List<QName> arguments) {
    var text = new StringBuilder(name).append("Of");
    for (QName argument : arguments) {
      text.append(argument.getLocalPart());
    }
    return text.append(hash(parameterCounts, arguments)).toString();
  }

  private static String expand(
      String pattern, List<Integer> parameterCounts, List<QName> arguments) {
    String name = pattern.replace("{#}", hash(parameterCounts, arguments));
    for (int i = 0; i < arguments.size(); i++) {
      name = name.replace("{" + i + "}", arguments.get(i).getLocalPart());
    }
    if (name.contains("{")) {
      throw new InvalidContractException(
          "the name \""
              + pattern
              + "\" may only have {#} and {0} to {"
              + (arguments.size() - 1)
              + "} in braces");
    }
    return name;
  }

  /**
   * Tells apart arguments of one name in different namespaces. The counts go from the inside out.
   */
  private static String hash(List<Integer> parameterCounts, List<QName> arguments) {
    var text = new StringBuilder();
    boolean needed = parameterCounts.size() > 1;
    for (int count : parameterCounts) {
      text.append(' ').append(count);
    }
    for (QName argument : arguments) {
      text.append(' ').append(argument.getNamespaceURI());
      needed |= !Namespaces.isBuiltIn(argument.getNamespaceURI());
    }
    if (!needed) {
      return "";
    }
    try {
      byte[] digest =
          MessageDigest.getInstance("MD5").digest(text.toString().getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder()
          .encodeToString(Arrays.copyOf(digest, 6))
          .replace("/", "_S")
          .replace("+", "_P");
    } catch (NoSuchAlgorithmException e) {
      throw new InvalidContractException(
          ".NET's generic names need MD5, which this JVM lacks; name the type with @DataContract");
    }
  }
}
