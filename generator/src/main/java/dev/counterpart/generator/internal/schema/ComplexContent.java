package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.TypeRef;
import java.util.List;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaAll;
import org.apache.ws.commons.schema.XmlSchemaAny;
import org.apache.ws.commons.schema.XmlSchemaAttributeOrGroupRef;
import org.apache.ws.commons.schema.XmlSchemaChoice;
import org.apache.ws.commons.schema.XmlSchemaComplexContent;
import org.apache.ws.commons.schema.XmlSchemaComplexContentExtension;
import org.apache.ws.commons.schema.XmlSchemaComplexContentRestriction;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.apache.ws.commons.schema.XmlSchemaContent;
import org.apache.ws.commons.schema.XmlSchemaContentModel;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaParticle;
import org.apache.ws.commons.schema.XmlSchemaSequence;
import org.apache.ws.commons.schema.XmlSchemaSimpleContentExtension;
import org.apache.ws.commons.schema.XmlSchemaSimpleContentRestriction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The parts of a complex type, wherever its syntax puts them.
 *
 * @param base the type that it extends or restricts, or null
 * @param isSimple whether its content is text of a simple type
 */
record ComplexContent(
    @Nullable QName base,
    boolean isRestriction,
    boolean isSimple,
    boolean isMixed,
    @Nullable XmlSchemaParticle particle,
    List<XmlSchemaAttributeOrGroupRef> attributes,
    boolean takesAnyAttribute) {

  static ComplexContent of(XmlSchemaComplexType type) {
    XmlSchemaContentModel model = type.getContentModel();
    XmlSchemaContent content = model == null ? null : model.getContent();
    boolean isMixed =
        type.isMixed() || (model instanceof XmlSchemaComplexContent complex && complex.isMixed());
    if (content instanceof XmlSchemaComplexContentExtension c) {
      return new ComplexContent(
          baseOf(c.getBaseTypeName()),
          false,
          false,
          isMixed,
          c.getParticle(),
          c.getAttributes(),
          c.getAnyAttribute() != null);
    } else if (content instanceof XmlSchemaComplexContentRestriction c) {
      return new ComplexContent(
          baseOf(c.getBaseTypeName()),
          true,
          false,
          isMixed,
          c.getParticle(),
          c.getAttributes(),
          c.getAnyAttribute() != null);
    } else if (content instanceof XmlSchemaSimpleContentExtension c) {
      return new ComplexContent(
          c.getBaseTypeName(),
          false,
          true,
          false,
          null,
          c.getAttributes(),
          c.getAnyAttribute() != null);
    } else if (content instanceof XmlSchemaSimpleContentRestriction c) {
      return new ComplexContent(
          c.getBaseTypeName(),
          true,
          true,
          false,
          null,
          c.getAttributes(),
          c.getAnyAttribute() != null);
    }
    return new ComplexContent(
        null,
        false,
        false,
        isMixed,
        type.getParticle(),
        type.getAttributes(),
        type.getAnyAttribute() != null);
  }

  /** Returns the items of a sequence, choice or all, or nothing for another particle. */
  static List<XmlSchemaParticle> itemsOf(@Nullable XmlSchemaParticle group) {
    List<?> items = List.of();
    if (group instanceof XmlSchemaSequence sequence) {
      items = sequence.getItems();
    } else if (group instanceof XmlSchemaChoice choice) {
      items = choice.getItems();
    } else if (group instanceof XmlSchemaAll all) {
      items = all.getItems();
    }
    return items.stream()
        .filter(XmlSchemaParticle.class::isInstance)
        .map(XmlSchemaParticle.class::cast)
        .toList();
  }

  List<XmlSchemaParticle> items() {
    return itemsOf(particle);
  }

  /** Returns the repeated element that is all of a collection's content, or null. */
  @Nullable XmlSchemaElement onlyRepeatedElement() {
    return base == null
            && !isMixed
            && particle instanceof XmlSchemaSequence
            && items().size() == 1
            && items().get(0) instanceof XmlSchemaElement element
            && element.getMaxOccurs() > 1
        ? element
        : null;
  }

  /** Returns the framework's type that .NET exports as such an unnamed type, or null. */
  static @Nullable TypeRef frameworkTypeOf(XmlSchemaComplexType type) {
    Element actual = AppInfo.find(type, "ActualType");
    if (actual != null && actual.getAttribute("Name").matches("Data(Set|Table)")) {
      return TypeRef.of("System.Data." + actual.getAttribute("Name"));
    }
    ComplexContent content = of(type);
    List<XmlSchemaParticle> items = content.items();
    if (!type.isAnonymous()
        || content.base != null
        || !content.attributes.isEmpty()
        || items.isEmpty()
        || items.size() > 2
        || !(items.get(items.size() - 1) instanceof XmlSchemaAny last)) {
      return null;
    } else if (items.get(0) instanceof XmlSchemaElement first) {
      boolean isSchema = new QName(Namespaces.XSD, "schema").equals(first.getTargetQName());
      return isSchema ? TypeRef.of("System.Data.DataSet") : null;
    } else if (items.size() == 2) {
      boolean isDiffgram = String.valueOf(last.getNamespace()).endsWith("xml-diffgram-v1");
      return isDiffgram ? TypeRef.of("System.Data.DataTable") : null;
    }
    return last.getMaxOccurs() == 1 && !content.takesAnyAttribute
        ? TypeRef.of("System.Xml.XmlElement")
        : null;
  }

  private static @Nullable QName baseOf(@Nullable QName named) {
    return BuiltInTypes.ANY_TYPE.equals(named) ? null : named;
  }
}
