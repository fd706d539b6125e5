package dev.counterpart.xml.internal.schema;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The global components of some schemas, by namespace. */
final class SchemaSet {
  private final Map<String, Map<String, Tag>> components = new LinkedHashMap<>();
  private final Map<String, Element> provided = new LinkedHashMap<>();

  /**
   * @param rootNamespace that of the root element, whose file comes first
   */
  SchemaSet(String rootNamespace) {
    in(rootNamespace);
  }

  /** Adds a type, element or attribute. Several Java types may give the same one. */
  void define(QName name, Tag component) {
    component.named(name.getLocalPart());
    if (isProvided(name, component.space())) {
      return;
    }
    Tag rival =
        in(name.getNamespaceURI())
            .putIfAbsent(component.space() + " " + name.getLocalPart(), component);
    if (rival == null) {
      return;
    }
    boolean nillable = rival.has("nillable") || component.has("nillable");
    if (!rival
        .flag("nillable", nillable)
        .toString()
        .equals(component.flag("nillable", nillable).toString())) {
      throw new InvalidContractException(
          "the "
              + component.space()
              + " "
              + Namespaces.describe(name)
              + " stands for two different things, which one schema cannot say; rename one");
    }
  }

  /** Returns a name, with a number after it if a different component has it already. */
  QName nameFor(QName wanted, Tag component) {
    for (int number = 0; ; number++) {
      String local = wanted.getLocalPart() + (number == 0 ? "" : number);
      Tag rival = in(wanted.getNamespaceURI()).get(component.space() + " " + local);
      if (rival == null || rival.toString().equals(component.named(local).toString())) {
        return new QName(wanted.getNamespaceURI(), local);
      }
    }
  }

  /**
   * Returns an element or an attribute for use in a type. One in a foreign namespace has to be
   * declared there, and referred to.
   *
   * @param owner the type's namespace
   */
  Tag place(String owner, QName name, Tag declaration) {
    String namespace = name.getNamespaceURI();
    if (!namespace.isEmpty() && !namespace.equals(owner)) {
      define(name, declaration);
      return Tag.xs(declaration.space()).with("ref", name);
    }
    boolean isElement = declaration.space().equals("element");
    boolean isUsual = isElement ? namespace.equals(owner) : namespace.isEmpty();
    return declaration
        .named(name.getLocalPart())
        .with("form", isUsual ? null : isElement ? "unqualified" : "qualified");
  }

  /** Adds what a type says about itself, and returns the type's name. */
  QName provide(DataType type, ProvidedSchema schema) {
    for (String text : schema.schemas()) {
      in(targetOf(provided.computeIfAbsent(text, key -> parse(type, text))));
    }
    String namespace = schema.name().getNamespaceURI();
    if (!namespace.equals(Namespaces.SCHEMA)
        && provided.values().stream().noneMatch(given -> targetOf(given).equals(namespace))) {
      throw new InvalidContractException(
          "the @XmlSchemaProvider of "
              + type
              + " names "
              + Namespaces.describe(schema.name())
              + ", and gives no schema for that namespace; pass one to its consumer");
    }
    return schema.name();
  }

  /** Returns the text of each file, by its name. */
  Map<String, String> toFiles() {
    var files = new SchemaFiles(components.keySet());
    components.forEach(
        (namespace, tags) ->
            files.add(
                namespace,
                List.copyOf(tags.values()),
                provided.values().stream()
                    .filter(given -> targetOf(given).equals(namespace))
                    .toList()));
    return files.texts();
  }

  /** A provided schema may well declare the root element for its type. */
  private boolean isProvided(QName name, String kind) {
    for (Element schema : provided.values()) {
      for (Node child = schema.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child instanceof Element global
            && kind.equals(global.getLocalName())
            && name.equals(new QName(targetOf(schema), global.getAttribute("name")))) {
          return true;
        }
      }
    }
    return false;
  }

  private Map<String, Tag> in(String namespace) {
    return components.computeIfAbsent(namespace, key -> new LinkedHashMap<>());
  }

  private static String targetOf(Element schema) {
    return schema.getAttribute("targetNamespace");
  }

  private static Element parse(DataType type, String text) {
    try {
      return (Element)
          Objects.requireNonNull(
              XmlInput.readRoot(
                  () -> TextXml.within(Limits.DEFAULT).open(text), true, SchemaSet::readSchema));
    } catch (SerializationException e) {
      throw new InvalidContractException(
          "the @XmlSchemaProvider of " + type + " gives a faulty schema: " + e.getMessage());
    }
  }

  private static Element readSchema(XmlInput in) {
    var wanted = new QName(Namespaces.SCHEMA, "schema");
    if (!in.nextElement() || !in.name().equals(wanted)) {
      throw Errors.expected("the element " + Namespaces.describe(wanted), "another");
    }
    return DomElements.read(in);
  }
}
