package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.model.ServiceAttributes.all;
import static dev.counterpart.generator.internal.model.ServiceAttributes.find;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Attributed;
import dev.counterpart.generator.internal.model.MessageParts;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates the attributes that a service contract and its operations have in common. */
final class ServiceMarks {
  private static final String STYLE_REMEDY =
      "Only the document style with literal content is supported, so .NET will not understand"
          + " these messages. Change the style in C#.";

  private ServiceMarks() {}

  static Mark mark(String simpleName) {
    return new Mark(ClassName.get("dev.counterpart.annotations.service", simpleName));
  }

  static Stream<Mark> format(Attributed part, Warnings.Site site) {
    Attribute xml = find(part, ServiceAttributes.XML_SERIALIZER_FORMAT);
    for (Attribute format : Arrays.asList(xml, find(part, "DataContractFormat"))) {
      if (format != null && format.number("Style", 0) + format.number("Use", 0) != 0) {
        site.warn(STYLE_REMEDY);
      }
    }
    return Stream.ofNullable(xml)
        .map(given -> mark("XmlSerializerFormat").flag("supportFaults", given.flag("SupportFaults", false), false));
  }

  static Stream<Mark> knownTypes(Attributed part, JavaTypes.Use use, Warnings.Site site) {
    List<CodeBlock> classes = new ArrayList<>();
    for (Attribute known : all(part, ServiceAttributes.KNOWN_TYPE)) {
      TypeRef type = known.argument(String.class) == null ? known.argument(TypeRef.class) : null;
      CodeBlock literal = type == null ? null : use.literal(type);
      if (literal == null) {
        site.warn(
            "A [ServiceKnownType] that names a method or a generic type is not carried over. Add"
                + " its types to the serializerSettings of WcfSettings.");
      } else {
        classes.add(literal);
      }
    }
    return classes.isEmpty() ? Stream.empty() : Stream.of(mark("ServiceKnownType").array("value", classes));
  }

  /**
   * Returns the element name that an XmlSerializer attribute gives a part of a message, or null.
   * The runtime writes a part by its type alone, so whatever else would change it gets a warning.
   */
  static @Nullable String xmlNameOf(Attributed part, TypeRef type, Warnings.Site site) {
    String name = null;
    for (Attribute given : part.attributes()) {
      if (!given.type().startsWith(AttributeNames.XML)) {
        continue;
      }
      String named = given.propertyOrArgument("ElementName", String.class);
      if (!MessageParts.keepsDefaultShape(given, type)) {
        site.warn(
            "["
                + given.simpleName()
                + "] changes the shape of a part of a message, which is not carried over. Put the"
                + " value in a class, and make that the body of a message contract.");
      } else if (named != null && !named.isEmpty()) {
        name = named;
      }
    }
    return name;
  }
}
