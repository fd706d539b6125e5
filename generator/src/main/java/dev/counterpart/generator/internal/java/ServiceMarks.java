package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.model.ServiceAttributes.all;
import static dev.counterpart.generator.internal.model.ServiceAttributes.find;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Attributed;
import dev.counterpart.generator.internal.model.MessageParts;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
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
        .map(
            given ->
                mark("XmlSerializerFormat")
                    .flag("supportFaults", given.flag("SupportFaults", false), false));
  }

  /**
   * @param method the name for a method that lists generic types, which is added to the interface
   */
  static Stream<Mark> knownTypes(
      Attributed part,
      JavaTypes.Use use,
      Warnings.Site site,
      TypeSpec.Builder service,
      String method) {
    var list = new KnownTypeList();
    for (Attribute known : all(part, ServiceAttributes.KNOWN_TYPE)) {
      TypeRef type = known.argument(TypeRef.class);
      if (type == null || known.argument(String.class) != null) {
        site.warn(
            "A method lists its known types in code, which is not run. Add them to the"
                + " serializerSettings of WcfSettings.");
      } else if (!FrameworkTypes.isScalar(type)) {
        list.add(type, use);
      }
    }
    Mark mark = mark("ServiceKnownType");
    if (!list.classes.isEmpty()) {
      mark.array("value", list.classes);
    }
    if (list.needsMethod()) {
      mark.text("method", method);
      service.addMethod(list.method(method, Modifier.PUBLIC));
    }
    return mark.isBare() ? Stream.empty() : Stream.of(mark);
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
      }
      if (named != null
          && !named.isEmpty()
          && !given.type().equals(AttributeNames.XML_ARRAY_ITEM)) {
        name = named;
      }
    }
    return name;
  }
}
