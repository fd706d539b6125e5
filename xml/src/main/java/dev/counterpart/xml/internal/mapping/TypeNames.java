package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.internal.datacontract.TwinName;
import dev.counterpart.core.internal.text.ClrNames;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** XmlSerializer's names for types. */
final class TypeNames {
  private TypeNames() {}

  /** Returns the name of a class or an enum that is used in a namespace. */
  static QName of(Contract contract, String around) {
    XmlType type = contract.annotation(XmlType.class);
    XmlRoot root = contract instanceof ObjectContract ? contract.annotation(XmlRoot.class) : null;
    String namespace =
        orElse(
            type == null ? null : type.namespace(),
            orElse(root == null ? null : root.namespace(), around));
    String name = type == null || type.name().isEmpty() ? clrName(contract.type()) : type.name();
    return new QName(namespace.intern(), XmlNames.encode(name).intern());
  }

  /** Returns a namespace from an annotation, unless it was left out. */
  static String orElse(@Nullable String given, String byDefault) {
    return given == null || given.equals(DataContract.DEFAULT_NAMESPACE) ? byDefault : given;
  }

  /**
   * Returns a name as the first release wrote it, which called the twin of a DOM element Element.
   */
  static String formerly(String name) {
    return name.replace("XmlElement", "Element");
  }

  /**
   * Returns the name of a collection of DOM elements, given the one that {@link #formerly}
   * describes.
   */
  static QName currently(QName type) {
    return new QName(
        type.getNamespaceURI(), type.getLocalPart().replace("OfElement", "OfXmlElement"));
  }

  static String ofArray(String itemName) {
    String letters = itemName.replaceAll("[^\\p{L}\\p{N}_]", "");
    return "ArrayOf"
        + (letters.length() <= 2
            ? letters.toUpperCase(Locale.ROOT)
            : Character.toUpperCase(letters.charAt(0)) + letters.substring(1));
  }

  /** Returns a type's name with its arguments' C# names, as in {@code BoxOfInt32}. */
  private static String clrName(DataType type) {
    Contract contract = Contract.of(type);
    Class<?> raw = type.rawClass();
    if (contract instanceof OptionalContract optional) {
      return clrName(optional.valueType());
    } else if (type.isNullable() && contract.isValueType()) {
      return "NullableOf" + clrName(type.withNullable(false));
    } else if (contract instanceof ScalarContract scalar) {
      return clrName(scalar.kind());
    } else if (contract instanceof EnumContract enumeration) {
      return ClrNames.of(enumeration.enumClass());
    }
    String dom = DomContent.twinOf(raw);
    if (dom != null) {
      return dom;
    }
    var name =
        new StringBuilder(
            raw.isArray()
                ? "Array"
                : raw == Map.class
                    ? "Dictionary"
                    : raw == Set.class
                        ? "HashSet"
                        : raw == Map.Entry.class
                            ? "KeyValuePair"
                            : contract.has(FrameworkType.class)
                                ? TwinName.of(raw, DataContractSettings.DEFAULT).nesting().get(0)
                                : ClrNames.of(raw));
    for (int i = 0; i < type.arguments().size(); i++) {
      name.append(i == 0 ? "Of" : "").append(clrName(type.arguments().get(i)));
    }
    return name.toString();
  }

  private static String clrName(ScalarKind kind) {
    return switch (kind) {
      case SBYTE -> "SByte";
      case UINT16, UINT32, UINT64 -> "UInt" + kind.name().substring("UINT".length());
      case BYTES -> "ArrayOfByte";
      case QNAME -> "XmlQualifiedName";
      case DATE_TIME_UTC, DATE_TIME_ANY -> "DateTime";
      default ->
          Arrays.stream(kind.name().split("_", -1))
              .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
              .collect(Collectors.joining());
    };
  }
}
