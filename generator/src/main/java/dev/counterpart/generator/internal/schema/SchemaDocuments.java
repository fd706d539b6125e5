package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.io.Xml;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** Loads WSDL and XSD documents with all that they import and include. */
final class SchemaDocuments {
  private static final int MAX_DOCUMENTS = 2000;

  /**
   * An {@code xs:schema} or {@code wsdl:definitions} element.
   *
   * @param label the document's path or address, for messages
   * @param fileName the same less its folder, for generated comments
   */
  record Part(Element element, String label, String fileName) {}

  /** A document to load. One with no namespace of its own takes that of its includer. */
  private record Request(URI location, String includedInto) {}

  private final List<Part> schemas = new ArrayList<>();
  private final List<Part> definitions = new ArrayList<>();
  private final Map<URI, byte[]> contents = new HashMap<>();
  private final Set<Request> loaded = new HashSet<>();
  private final Map<Element, URI> references = new LinkedHashMap<>();

  private SchemaDocuments() {}

  static SchemaDocuments load(List<URI> inputs) {
    var documents = new SchemaDocuments();
    inputs.forEach(input -> documents.load(input, ""));
    while (!documents.references.isEmpty()) {
      Element next = documents.references.keySet().iterator().next();
      documents.follow(next, Objects.requireNonNull(documents.references.remove(next)));
    }
    return documents;
  }

  List<Part> schemas() {
    return schemas;
  }

  /** Returns the root of each WSDL, which has its messages and port types. */
  List<Part> definitions() {
    return definitions;
  }

  private void load(URI location, String includedInto) {
    String label = labelOf(location);
    if (contents.size() > MAX_DOCUMENTS) {
      throw new GeneratorException(
          label + ": the input imports over " + MAX_DOCUMENTS + " documents");
    }
    byte[] content =
        contents.computeIfAbsent(
            location, key -> isLocal(key) ? InputFiles.read(Path.of(key)) : Downloads.get(key));
    Element root = Xml.parse(content, label);
    boolean adopts = !includedInto.isEmpty() && !root.hasAttribute("targetNamespace");
    if (!loaded.add(new Request(location, adopts ? includedInto : ""))) {
      return;
    }
    String path = Objects.requireNonNullElse(location.getPath(), "");
    String fileName = path.substring(path.lastIndexOf('/') + 1);
    var part = new Part(root, label, fileName.isEmpty() ? "a schema" : fileName);
    if (Xml.is(root, Namespaces.XSD, "schema")) {
      if (adopts) {
        adopt(root, includedInto);
      }
      addSchema(part, location);
    } else if (Xml.is(root, Namespaces.WSDL, "definitions")) {
      definitions.add(part);
      Xml.children(root, "import").forEach(each -> references.put(each, location));
      for (Element types : Xml.children(root, "types")) {
        Xml.children(types, "schema")
            .forEach(schema -> addSchema(new Part(schema, label, part.fileName), location));
      }
    } else {
      throw new GeneratorException(
          label
              + ": this is neither WSDL 1.1 nor an XML schema; its root element is "
              + new QName(root.getNamespaceURI(), root.getLocalName()));
    }
  }

  private void addSchema(Part schema, URI location) {
    schemas.add(schema);
    for (Element child : Xml.children(schema.element)) {
      if (Set.of("redefine", "override").contains(child.getLocalName())) {
        throw new GeneratorException(
            schema.label
                + ": xs:"
                + child.getLocalName()
                + " is not supported; use xs:include, with the changes made in a copy of that file");
      } else if (Set.of("import", "include").contains(child.getLocalName())) {
        // The schema parser would otherwise fetch it, from any address.
        schema.element.removeChild(child);
        if (child.getLocalName().equals("include")) {
          child.setAttribute("namespace", schema.element.getAttribute("targetNamespace"));
        }
        references.put(child, location);
      }
    }
  }

  private void follow(Element reference, URI from) {
    String namespace = reference.getAttribute("namespace");
    boolean isWsdl = Namespaces.WSDL.equals(reference.getNamespaceURI());
    boolean isInclude = reference.getLocalName().equals("include");
    String location = reference.getAttribute(isWsdl ? "location" : "schemaLocation").strip();
    if (!isInclude && Namespaces.isBuiltIn(namespace)) {
      return;
    }
    URI target = null;
    if (!location.isEmpty()) {
      target =
          isLocal(from) ? LocalImports.byName(from, location) : Downloads.resolve(from, location);
    }
    if (target == null && !isInclude && has(isWsdl ? definitions : schemas, namespace, reference)) {
      return;
    } else if (target == null && !isInclude && isLocal(from)) {
      target = LocalImports.byNamespace(from, namespace, isWsdl);
    }
    if (target != null) {
      load(target, isInclude ? namespace : "");
    } else if (!location.isEmpty()) {
      throw new GeneratorException(
          labelOf(from)
              + ": the "
              + reference.getLocalName()
              + " \""
              + location
              + "\" was not found; save that document in the same folder, or give it as another input");
    }
  }

  /** WCF splits a WSDL in two, and the importing one may be in the namespace that it imports. */
  private static boolean has(List<Part> parts, String namespace, Element reference) {
    return parts.stream()
        .map(Part::element)
        .anyMatch(
            root ->
                root.getAttribute("targetNamespace").equals(namespace)
                    && !root.isSameNode(reference.getParentNode()));
  }

  private static void adopt(Element schema, String namespace) {
    schema.setAttribute("targetNamespace", namespace);
    if (schema.getAttribute("xmlns").isEmpty()) {
      schema.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns", namespace);
    }
  }

  private static boolean isLocal(URI location) {
    return "file".equals(location.getScheme());
  }

  private static String labelOf(URI location) {
    if (!isLocal(location)) {
      return location.toString();
    }
    Path file = Path.of(location);
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }
}
