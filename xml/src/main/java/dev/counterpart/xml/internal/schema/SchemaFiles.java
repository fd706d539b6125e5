package dev.counterpart.xml.internal.schema;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import dev.counterpart.xml.internal.tokens.XmlWriterOutput;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes schemas as files that import each other by name. */
final class SchemaFiles {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";
  private static final int LONGEST_NAME = 80;

  /** The file of each namespace. */
  private final Map<String, String> locations = new LinkedHashMap<>();

  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Some file systems ignore case. */
  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  SchemaFiles(Set<String> namespaces) {
    namespaces.forEach(namespace -> locations.put(namespace, freeName(stemOf(namespace))));
  }

  Map<String, String> texts() {
    return texts;
  }

  /** Adds a namespace's file, and those of the provided schemas, which it includes. */
  void add(String namespace, List<Tag> components, List<Element> provided) {
    Set<String> used = new LinkedHashSet<>();
    components.forEach(component -> component.collectNamespaces(used));
    used.remove(Namespaces.SCHEMA);
    Tag schema =
        Tag.xs("schema")
            .with("elementFormDefault", "qualified")
            .with("targetNamespace", namespace.isEmpty() ? null : namespace);
    // The first file imports even those that only xsi:type leads to.
    locations.forEach(
        (other, location) -> {
          if (!other.equals(namespace) && (texts.isEmpty() || used.contains(other))) {
            schema.add(
                Tag.xs("import")
                    .with("namespace", other.isEmpty() ? null : other)
                    .with("schemaLocation", location));
          }
        });
    Map<String, String> included = new LinkedHashMap<>();
    for (Element given : provided) {
      String name = freeName(stemOf(namespace) + "-provided");
      schema.add(Tag.xs("include").with("schemaLocation", name));
      locateImports(given);
      included.put(name, render(out -> DomElements.write(given, out, Limits.DEFAULT)));
    }
    schema.addAll(components);
    texts.put(
        Objects.requireNonNull(locations.get(namespace)),
        render(out -> writeSchema(schema, namespace, used, out)));
    texts.putAll(included);
  }

  private static void writeSchema(Tag schema, String target, Set<String> used, XmlOutput out) {
    out.startElement("xs", "schema", Namespaces.SCHEMA);
    for (String namespace : used) {
      if (out.scope().prefixOf(namespace, true) == null) {
        out.declare(namespace.equals(target) ? "tns" : out.freePrefix(), namespace);
      }
    }
    schema.writeInside(out);
    out.endElement();
  }

  private void locateImports(Element schema) {
    for (Node child = schema.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element && "import".equals(element.getLocalName())) {
        String location = locations.get(element.getAttribute("namespace"));
        if (location != null) {
          element.setAttributeNS(null, "schemaLocation", location);
        }
      }
    }
  }

  private static String render(Consumer<XmlOutput> writer) {
    var bytes = new ByteArrayOutputStream();
    var out = new XmlWriterOutput(TextXmlSink.spaced(bytes, DECLARATION, Limits.DEFAULT), true);
    writer.accept(out);
    out.finish();
    return bytes.toString(StandardCharsets.UTF_8) + "\n";
  }

  /** Makes {@code http://example.com/billing} into {@code example.com.billing}. */
  private static String stemOf(String namespace) {
    String stem = namespace.replaceFirst("^(https?|urn):", "").replaceAll("[^A-Za-z0-9_-]+", ".");
    stem = stem.substring(Math.max(0, stem.length() - LONGEST_NAME)).replaceAll("^[.-]+|\\.$", "");
    return stem.isEmpty() ? "schema" : stem;
  }

  private String freeName(String stem) {
    String name = stem + ".xsd";
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "-" + number + ".xsd";
    }
    return name;
  }
}
