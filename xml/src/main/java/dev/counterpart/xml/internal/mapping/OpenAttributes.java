package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.NamespaceScope;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes the attributes and namespace declarations that an object holds in maps. */
final class OpenAttributes {
  private OpenAttributes() {}

  /** Writes the entries of an {@code @XmlAnyAttribute}. */
  static void write(StructMapping struct, Map<?, ?> attributes, XmlOutput out) {
    attributes.forEach(
        (key, text) -> {
          QName name = (QName) key;
          if (struct.isFallback && name.equals(XmlInput.TYPE)) {
            return;
          }
          boolean taken =
              struct.attributesNamed(name.getLocalPart()).stream()
                  .anyMatch(target -> target.accessor().qualifiedName().equals(name));
          if (text == null
              || taken
              || !XmlNames.isValid(name.getLocalPart())
              || name.getLocalPart().equals("xmlns")
              || MappingReader.isMark(name.getNamespaceURI(), name.getLocalPart())) {
            throw Errors.expected(
                "an attribute with a value and a valid name of its own", Namespaces.describe(name));
          }
          out.attribute(
              XmlNames.isValid(name.getPrefix()) ? name.getPrefix() : "",
              name.getLocalPart(),
              name.getNamespaceURI(),
              ScalarKind.STRING,
              text);
        });
  }

  /** Returns the {@code xsi:type} that a fallback object was read with, or else the given one. */
  static @Nullable QName keptType(StructMapping struct, Object owner, @Nullable QName otherwise) {
    Object kept = entriesOf(struct.members[struct.anyAttributeMember], owner).get(XmlInput.TYPE);
    return kept == null ? otherwise : QName.valueOf((String) kept);
  }

  /** Writes the entries of an {@code @XmlNamespaceDeclarations} on the element being started. */
  static void declare(MemberMapping member, Object owner, XmlOutput out) {
    try {
      Map<?, ?> declarations = member.isSpecified(owner) ? entriesOf(member, owner) : Map.of();
      declarations.forEach(
          (prefix, namespace) -> {
            if (prefix == null
                || namespace == null
                || !NamespaceScope.canBind((String) prefix, (String) namespace)) {
              throw Errors.expected(
                  "a prefix that is an XML name, with a namespace",
                  Errors.quote(prefix + "=" + namespace));
            }
            out.preferPrefix((String) prefix, (String) namespace);
          });
      declarations.forEach((prefix, namespace) -> out.declare((String) prefix, (String) namespace));
    } catch (RuntimeException e) {
      throw Fault.inMember(e, member.step());
    }
  }

  private static Map<?, ?> entriesOf(MemberMapping member, Object owner) {
    Object value = member.holder.unwrap(member.member.get(owner));
    return value == null ? Map.of() : (Map<?, ?>) member.holder.toHeld(value);
  }
}
