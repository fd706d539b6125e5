package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Errors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the global parts of a data set's schemas, and bounds the work of following references. */
final class SchemaIndex {
  private final Map<String, Markup> globals = new HashMap<>();
  private final Map<Markup, Markup> homes = new HashMap<>();
  private final Limits limits;
  private int depth;
  private long steps;

  SchemaIndex(List<Markup> schemas, Limits limits) {
    this.limits = limits;
    for (Markup schema : schemas) {
      schema.descendants().forEach(part -> homes.put(part, schema));
      for (Markup global : schema.children()) {
        String name = global.get("name");
        if (name != null) {
          String space =
              global.is("simpleType") || global.is("complexType")
                  ? "type"
                  : global.name.getLocalPart();
          globals.put(space + " " + name + " " + targetOf(schema), global);
          // .NET writes some references with no prefix, where the default namespace is another.
          globals.putIfAbsent(space + " " + name, global);
        }
      }
    }
  }

  static String targetOf(Markup schema) {
    return Objects.requireNonNullElse(schema.get("targetNamespace"), "");
  }

  /**
   * @param space "type", or the name of the element that declares the part
   */
  Markup find(String space, QName name) {
    String key = space + " " + name.getLocalPart();
    Markup found = globals.getOrDefault(key + " " + name.getNamespaceURI(), globals.get(key));
    if (found == null) {
      throw new SerializationException(
          "the schema refers to the "
              + space
              + " "
              + Namespaces.describe(name)
              + ", which it does not define; other schema files are never loaded");
    }
    return found;
  }

  /** Returns what an element, attribute or group refers to, or else the part itself. */
  Markup declarationOf(Markup use) {
    QName target = use.reference("ref");
    return target == null ? use : find(use.name.getLocalPart(), target);
  }

  /** Returns the type that a part has inside it or names, or null for a built-in one. */
  @Nullable Markup typeOf(Markup part, String attribute) {
    QName name = part.reference(attribute);
    if (name != null) {
      return name.getNamespaceURI().equals(Namespaces.SCHEMA) ? null : find("type", name);
    }
    countSteps(part.children().size());
    Markup complex = part.child("complexType");
    return complex != null ? complex : part.child("simpleType");
  }

  /** Returns the namespace of an element or an attribute that a schema declares. */
  String namespaceOf(Markup declaration) {
    // The formatters put all tables in one schema, and state each namespace in place.
    String stated = declaration.get(Names.msdata("targetNamespace"));
    if (stated != null) {
      return stated;
    }
    Markup schema = requireNonNull(homes.get(declaration));
    String space = declaration.name.getLocalPart();
    String form = declaration.get("form");
    boolean isGlobal =
        globals.get(space + " " + declaration.get("name") + " " + targetOf(schema)) == declaration;
    return isGlobal || "qualified".equals(form != null ? form : schema.get(space + "FormDefault"))
        ? targetOf(schema)
        : "";
  }

  /** Takes one step into the schema. References can go round in a circle, or multiply. */
  void descend(Markup part, Runnable step) {
    countSteps(1 + part.attributes.size() + part.children().size());
    if (++depth > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
    step.run();
    depth--;
  }

  void countSteps(int count) {
    steps += count;
    if (steps > limits.maxBufferedTokens()) {
      throw Errors.bufferFull("the schema, with its references expanded,", limits);
    }
  }
}
