package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.TypeDef;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the value of a {@code [DefaultValue]} as XmlSerializer would. */
final class DefaultValues {
  private DefaultValues() {}

  /** Returns nothing where XmlSerializer makes no use of the attribute. */
  static Optional<String> inXml(Attribute attribute, Member member, Model model) {
    TypeDef declared = model.find(member.type());
    boolean isEnum = declared != null && declared.kind() == TypeDef.Kind.ENUM;
    List<Object> arguments = attribute.arguments();
    if (arguments.isEmpty()
        || !(isEnum || FrameworkTypes.isScalar(member.type()))
        || member.has(AttributeNames.XML_TEXT)) {
      return Optional.empty();
    }
    // The constructor takes a value, or a type and the value's text.
    Object value = arguments.get(arguments.size() - 1);
    if (declared != null && !(value instanceof Attribute.Null)) {
      return Optional.of(ofEnum(declared, value));
    } else if (value instanceof Character letter) {
      return Optional.of(Integer.toString(letter));
    } else if (value instanceof Long number && member.type().is("System.UInt64")) {
      return Optional.of(Long.toUnsignedString(number));
    } else if (value instanceof Float || value instanceof Double) {
      return Optional.of(value.toString().replace("Infinity", "INF"));
    }
    boolean isText = value instanceof String && !member.type().is("System.TimeSpan");
    return isText || value instanceof Long || value instanceof Boolean
        ? Optional.of(value.toString())
        : Optional.empty();
  }

  /** Returns a constant's name in XmlSerializer's documents. */
  static String nameOf(Constant constant) {
    Attribute named = constant.attribute(AttributeNames.XML_ENUM);
    String given = named == null ? null : named.propertyOrArgument("Name", String.class);
    return given == null ? constant.name() : given;
  }

  private static String ofEnum(TypeDef type, Object value) {
    for (Constant constant : type.constants()) {
      if (value.equals(constant.number()) || value.equals(constant.name())) {
        return nameOf(constant);
      }
    }
    return value instanceof Long bits && type.has(AttributeNames.FLAGS)
        ? type.constants().stream()
            .filter(flag -> Long.bitCount(flag.number()) == 1 && (bits & flag.number()) != 0)
            .map(DefaultValues::nameOf)
            .collect(Collectors.joining(" "))
        : value.toString();
  }
}
