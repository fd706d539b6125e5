package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.TypeRef;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchema;
import org.apache.ws.commons.schema.XmlSchemaAttribute;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaForm;
import org.apache.ws.commons.schema.XmlSchemaParticle;
import org.apache.ws.commons.schema.XmlSchemaSequence;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.jspecify.annotations.Nullable;

/** Checks schemas against the part of XML Schema that data contracts can express. */
final class ContractProfile {
  private final SchemaIndex index;

  ContractProfile(SchemaIndex index) {
    this.index = index;
  }

  /** Returns the first thing that lies outside the profile, with its file and type, or null. */
  @Nullable String misfit() {
    for (XmlSchemaType type : index.types()) {
      String reason = misfit(type);
      if (reason != null) {
        return describe(type.getParent(), type.getName(), reason);
      }
    }
    for (XmlSchemaElement element : index.elements()) {
      String reason =
          element.getSubstitutionGroup() != null ? "a substitution group" : inlineMisfit(element);
      if (reason != null) {
        return describe(element.getParent(), element.getName(), reason);
      }
    }
    return null;
  }

  /** Returns why schemas that fit the profile are still better served by XmlSerializer, or null. */
  @Nullable String signOfXmlSerializer() {
    if (index.hasNamespace(Namespaces.SERIALIZATION)) {
      return null;
    }
    for (XmlSchemaType type : index.types()) {
      // A data contract would need a class for this, since its own is named ArrayOfstring.
      XmlSchemaElement item =
          type instanceof XmlSchemaComplexType complex
              ? ComplexContent.of(complex).onlyRepeatedElement()
              : null;
      if (item != null
          && type.getName().startsWith("ArrayOf")
          && !type.getName().substring("ArrayOf".length()).contains(item.getName())) {
        return describe(
            type.getParent(), type.getName(), "the name that XmlSerializer gives to an array");
      }
    }
    for (XmlSchemaElement element : index.elements()) {
      QName type = element.getSchemaTypeName();
      if (!index.hasWsdl()
          && type != null
          && index.findType(type) instanceof XmlSchemaComplexType
          && index.findElement(type) == null) {
        return describe(element.getParent(), element.getName(), "another name than its type");
      }
    }
    return null;
  }

  /** Returns whether a type stands for {@code ISerializable}: any elements, and a factory type. */
  static boolean serializesItself(ComplexContent content) {
    return hasAttribute(content, "FactoryType");
  }

  /** Returns whether a type has one of the attributes that .NET's serialization schema declares. */
  static boolean hasAttribute(ComplexContent content, String localName) {
    var name = new QName(Namespaces.SERIALIZATION, localName);
    return content.attributes().stream()
        .anyMatch(
            each ->
                each instanceof XmlSchemaAttribute attribute
                    && name.equals(attribute.getTargetQName()));
  }

  private String describe(XmlSchema schema, String name, String reason) {
    return index.partOf(schema).label() + ": " + name + " has " + reason;
  }

  private @Nullable String inlineMisfit(XmlSchemaElement element) {
    return element.getSchemaTypeName() == null ? misfit(element.getSchemaType()) : null;
  }

  private @Nullable String misfit(@Nullable XmlSchemaType type) {
    if (!(type instanceof XmlSchemaComplexType complex)) {
      return null;
    }
    ComplexContent content = ComplexContent.of(complex);
    TypeRef framework = ComplexContent.frameworkTypeOf(complex);
    if (framework != null) {
      // Only XmlSerializer's exporter refers to the element xs:schema.
      return content.items().stream().anyMatch(XmlSchemaElement.class::isInstance)
          ? "a DataSet in XmlSerializer's form"
          : null;
    } else if (serializesItself(content) || ContractImporter.holdsNodes(complex)) {
      return null;
    }
    long own = Stream.of("Id", "Ref").filter(name -> hasAttribute(content, name)).count();
    if (content.attributes().size() > own || content.takesAnyAttribute()) {
      return "an attribute";
    } else if (content.isSimple() || content.isMixed()) {
      return "text content";
    } else if (content.isRestriction() && content.base() != null) {
      return "a restriction of its base";
    }
    XmlSchemaParticle particle = content.particle();
    if (particle != null
        && !(particle instanceof XmlSchemaSequence
            && particle.getMinOccurs() == 1
            && particle.getMaxOccurs() == 1)) {
      return "content other than one sequence";
    }
    return sequenceMisfit(content, complex);
  }

  private @Nullable String sequenceMisfit(ComplexContent content, XmlSchemaComplexType owner) {
    Set<String> names = new HashSet<>();
    for (XmlSchemaParticle item : content.items()) {
      if (!(item instanceof XmlSchemaElement element) || element.isRef()) {
        return "a choice, a group, a wildcard or a reference to an element";
      }
      String name = element.getName();
      if (name == null) {
        throw index.error(owner.getParent(), "an element has no name");
      } else if (element.getForm() != XmlSchemaForm.QUALIFIED
          && !SchemaIndex.namespaceOf(owner.getParent()).isEmpty()) {
        return "the element " + name + " in no namespace";
      } else if (!names.add(name)
          || (element.getMaxOccurs() != 1 && content.onlyRepeatedElement() == null)) {
        return "the repeated element " + name + " beside other content";
      } else if (element.getDefaultValue() != null || element.getFixedValue() != null) {
        return "a default or fixed value for " + name;
      }
      String inner = inlineMisfit(element);
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }
}
