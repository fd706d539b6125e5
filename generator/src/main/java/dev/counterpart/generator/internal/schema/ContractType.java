package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeRef;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/**
 * A .NET type with the name that data contracts give it, from which the names of collections and
 * generic types follow.
 */
record ContractType(TypeRef type, QName name, boolean isValueType) {
  static ContractType of(BuiltInTypes.BuiltIn builtIn) {
    return new ContractType(builtIn.type(), builtIn.contractName(), builtIn.isValueType());
  }

  ContractType nullableIf(boolean nillable) {
    return nillable ? new ContractType(type.with(Nullness.NULLABLE), name, isValueType) : this;
  }

  /** As a type argument, a nullable value type has a name of its own. */
  QName argumentName() {
    return isValueType && type.nullness() == Nullness.NULLABLE
        ? new QName(Namespaces.CLR + "System", expand("NullableOf{0}{#}", List.of(name)))
        : name;
  }

  /** Returns the name of a list of this type. */
  QName listName() {
    QName item = argumentName();
    return new QName(
        isPrimitive(item) ? Namespaces.ARRAYS : item.getNamespaceURI(),
        "ArrayOf" + item.getLocalPart());
  }

  /** Fills in a generic name's arguments, and at <code>{#}</code> the hash of their namespaces. */
  static String expand(String pattern, List<QName> arguments) {
    String name = pattern.replace("{#}", hash(arguments));
    for (int i = 0; i < arguments.size(); i++) {
      name = name.replace("{" + i + "}", arguments.get(i).getLocalPart());
    }
    return name;
  }

  private static String hash(List<QName> arguments) {
    if (arguments.stream().allMatch(ContractType::isPrimitive)) {
      return "";
    }
    String text =
        arguments.stream()
            .map(QName::getNamespaceURI)
            .collect(Collectors.joining(" ", " " + arguments.size() + " ", ""));
    try {
      byte[] digest =
          MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder()
          .encodeToString(digest)
          .substring(0, 8)
          .replace("/", "_S")
          .replace("+", "_P");
    } catch (NoSuchAlgorithmException e) {
      throw new GeneratorException(".NET's generic names need MD5, which this JVM lacks", e);
    }
  }

  private static boolean isPrimitive(QName name) {
    return name.getNamespaceURI().equals(Namespaces.XSD)
        || name.getNamespaceURI().equals(Namespaces.SERIALIZATION);
  }
}
