package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.io.Xml;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchema;
import org.apache.ws.commons.schema.XmlSchemaAttribute;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroup;
import org.apache.ws.commons.schema.XmlSchemaCollection;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaGroup;
import org.apache.ws.commons.schema.XmlSchemaObject;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The top-level declarations of all the schemas, by name and in the order of the documents. */
final class SchemaIndex {
  private final Map<QName, XmlSchemaType> types = new LinkedHashMap<>();
  private final Map<QName, XmlSchemaElement> elements = new LinkedHashMap<>();
  private final Map<QName, XmlSchemaAttribute> attributes = new HashMap<>();
  private final Map<QName, XmlSchemaGroup> groups = new HashMap<>();
  private final Map<QName, XmlSchemaAttributeGroup> attributeGroups = new HashMap<>();
  private final Map<QName, List<XmlSchemaElement>> substitutes = new HashMap<>();
  private final IdentityHashMap<XmlSchema, SchemaDocuments.Part> parts = new IdentityHashMap<>();
  private final Set<String> namespaces = new HashSet<>();
  private final boolean hasWsdl;

  SchemaIndex(SchemaDocuments documents) {
    hasWsdl = !documents.definitions().isEmpty();
    Map<String, Element> declarations = new HashMap<>();
    for (SchemaDocuments.Part part : documents.schemas()) {
      String namespace = part.element().getAttribute("targetNamespace");
      namespaces.add(namespace);
      if (!Namespaces.isBuiltIn(namespace)) {
        checkRepeats(part, namespace, declarations);
        XmlSchema schema = parse(part);
        parts.put(schema, part);
        schema.getItems().forEach(this::add);
      }
    }
  }

  Collection<XmlSchemaType> types() {
    return types.values();
  }

  Collection<XmlSchemaElement> elements() {
    return elements.values();
  }

  boolean hasWsdl() {
    return hasWsdl;
  }

  boolean hasNamespace(String namespace) {
    return namespaces.contains(namespace);
  }

  boolean hasOnlyEmptyNamespace() {
    return namespaces.stream().allMatch(each -> each.isEmpty() || Namespaces.isBuiltIn(each));
  }

  @Nullable XmlSchemaType findType(QName name) {
    return types.get(name);
  }

  @Nullable XmlSchemaElement findElement(QName name) {
    return elements.get(name);
  }

  XmlSchemaType type(QName name, XmlSchema from) {
    return require(types, "type", name, from);
  }

  /** Returns an element's declaration, which is another element if it is a reference. */
  XmlSchemaElement declarationOf(XmlSchemaElement element) {
    return element.isRef()
        ? require(elements, "element", element.getTargetQName(), element.getParent())
        : element;
  }

  XmlSchemaAttribute attribute(QName name, XmlSchema from) {
    return require(attributes, "attribute", name, from);
  }

  XmlSchemaGroup group(QName name, XmlSchema from) {
    return require(groups, "group", name, from);
  }

  XmlSchemaAttributeGroup attributeGroup(QName name, XmlSchema from) {
    return require(attributeGroups, "attribute group", name, from);
  }

  /** Returns the elements that name one as their substitution group. */
  List<XmlSchemaElement> substitutesFor(XmlSchemaElement head) {
    return head.isTopLevel() ? substitutes.getOrDefault(head.getQName(), List.of()) : List.of();
  }

  SchemaDocuments.Part partOf(XmlSchema schema) {
    return Objects.requireNonNull(parts.get(schema));
  }

  GeneratorException error(XmlSchema schema, String message) {
    return new GeneratorException(partOf(schema).label() + ": " + message);
  }

  static String namespaceOf(XmlSchema schema) {
    return Objects.requireNonNullElse(schema.getTargetNamespace(), "");
  }

  private <T> T require(Map<QName, T> declared, String kind, @Nullable QName name, XmlSchema from) {
    T found = declared.get(name);
    if (found != null) {
      return found;
    } else if (name == null) {
      throw error(from, "a reference to a " + kind + " has no name");
    }
    String namespace = name.getNamespaceURI();
    String subject = "the " + kind + " " + name.getLocalPart();
    if (namespace.equals(Namespaces.SOAP_ENCODING)) {
      throw error(
          from, subject + " belongs to SOAP encoding, which is not supported; use a literal WSDL");
    }
    throw error(
        from,
        subject
            + " is not declared in the namespace \""
            + namespace
            + (namespaces.contains(namespace) || Namespaces.isBuiltIn(namespace)
                ? "\""
                : "\", whose schema is missing; save it in the same folder, or give it as another input"));
  }

  /** Two WSDLs of one service repeat their shared types, which is fine while they agree. */
  private static void checkRepeats(
      SchemaDocuments.Part part, String namespace, Map<String, Element> declarations) {
    for (Element item : Xml.children(part.element())) {
      String kind = item.getLocalName().replaceFirst("^(simple|complex)Type", "type");
      String key = kind + " " + new QName(namespace, item.getAttribute("name"));
      Element earlier = item.hasAttribute("name") ? declarations.putIfAbsent(key, item) : null;
      if (earlier != null && !outline(earlier).equals(outline(item))) {
        throw new GeneratorException(
            part.label()
                + ": the "
                + key
                + " is declared twice, in different ways; generate the two versions separately");
      } else if (earlier != null) {
        part.element().removeChild(item);
      }
    }
  }

  /** Returns a declaration's structure, without what differs between two exports of it. */
  private static String outline(Element element) {
    var text = new StringBuilder(element.getLocalName());
    for (String attribute : List.of("name", "type", "ref", "base", "value")) {
      text.append(' ').append(element.getAttribute(attribute).replaceFirst("^[^:]*:", ""));
    }
    Xml.children(element).stream()
        .filter(child -> !child.getLocalName().equals("annotation"))
        .forEach(child -> text.append('(').append(outline(child)).append(')'));
    return text.toString();
  }

  private static XmlSchema parse(SchemaDocuments.Part part) {
    try {
      var collection = new XmlSchemaCollection();
      collection.setSchemaResolver((namespace, location, base) -> null);
      return collection.read(part.element());
    } catch (RuntimeException e) {
      // The library reports an invalid schema with several kinds of unchecked exception.
      throw new GeneratorException(
          part.label() + ": the schema is not valid: " + e.getMessage(), e);
    }
  }

  private void add(XmlSchemaObject item) {
    if (item instanceof XmlSchemaType type) {
      put(types, type.getQName(), type, type.getParent());
    } else if (item instanceof XmlSchemaElement element) {
      put(elements, element.getQName(), element, element.getParent());
      if (element.getSubstitutionGroup() != null) {
        substitutes
            .computeIfAbsent(element.getSubstitutionGroup(), key -> new ArrayList<>())
            .add(element);
      }
    } else if (item instanceof XmlSchemaAttribute attribute) {
      put(attributes, attribute.getQName(), attribute, attribute.getParent());
    } else if (item instanceof XmlSchemaGroup group) {
      put(groups, group.getQName(), group, group.getParent());
    } else if (item instanceof XmlSchemaAttributeGroup group) {
      put(attributeGroups, group.getQName(), group, group.getParent());
    }
  }

  private <T> void put(Map<QName, T> declared, @Nullable QName name, T item, XmlSchema schema) {
    if (name == null) {
      throw error(schema, "a top-level declaration has no name");
    }
    declared.putIfAbsent(name, item);
  }
}
