package dev.counterpart.xml.internal.schema;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element of a schema, while it is being put together. */
final class Tag {
  private final String namespace;
  private final String name;

  /** Each value is a String or a QName. */
  private final Map<String, Object> attributes = new LinkedHashMap<>();

  private final List<Tag> children = new ArrayList<>();
  private String text = "";

  private Tag(String namespace, String name) {
    this.namespace = namespace;
    this.name = name;
  }

  static Tag xs(String name) {
    return new Tag(Namespaces.SCHEMA, name);
  }

  /** Returns one of the elements in which .NET says what XML Schema cannot. */
  static Tag hint(String name) {
    return new Tag(Namespaces.SERIALIZATION, name);
  }

  static Tag unqualified(String name) {
    return new Tag("", name);
  }

  static Tag restriction(String builtInType) {
    return xs("restriction").with("base", new QName(Namespaces.SCHEMA, builtInType));
  }

  static Tag facet(String kind, String value) {
    return xs(kind).with("value", value);
  }

  /** Returns the type of an enum with these enumeration facets. */
  static Tag enumType(List<Tag> facets, boolean isFlags) {
    Tag one = xs("simpleType").add(restriction("string").addAll(facets));
    return isFlags ? xs("simpleType").add(xs("list").add(one)) : one;
  }

  /** Returns a type that allows anything, for what writes itself and has no schema. */
  static Tag openType() {
    return xs("complexType")
        .flag("mixed", true)
        .add(xs("sequence").add(xs("any").occurs(0, true).lax()))
        .add(xs("anyAttribute").lax());
  }

  /** Sets an attribute, or with null, leaves it out. */
  Tag with(String attribute, @Nullable Object value) {
    if (value == null) {
      attributes.remove(attribute);
    } else {
      attributes.put(attribute, value instanceof QName ? value : value.toString());
    }
    return this;
  }

  Tag flag(String attribute, boolean isSet) {
    return with(attribute, isSet ? "true" : null);
  }

  /** Sets how often a particle occurs, leaving out what is the default. */
  Tag occurs(int least, boolean repeats) {
    return with("minOccurs", least == 1 ? null : least)
        .with("maxOccurs", repeats ? "unbounded" : null);
  }

  /** Lets a wildcard take what no schema declares. */
  Tag lax() {
    return with("processContents", "lax");
  }

  Tag text(Object content) {
    text = content.toString();
    return this;
  }

  Tag add(Tag child) {
    children.add(child);
    return this;
  }

  Tag addAll(List<Tag> more) {
    children.addAll(more);
    return this;
  }

  /** Puts hints where .NET looks for them. */
  Tag annotate(List<Tag> hints) {
    if (!hints.isEmpty()) {
      children.add(0, xs("annotation").add(xs("appinfo").addAll(hints)));
    }
    return this;
  }

  /** Gives a declaration or a type its name, which comes first. */
  Tag named(String given) {
    Map<String, Object> others = new LinkedHashMap<>(attributes);
    others.remove("name");
    attributes.clear();
    with("name", given).attributes.putAll(others);
    return this;
  }

  /** Returns the type that a declaration refers to, or null. */
  @Nullable QName typeName() {
    return attributes.get("type") instanceof QName type ? type : null;
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Returns the symbol space of a global component, in which its name must be unique. */
  String space() {
    return name.endsWith("Type") ? "type" : name;
  }

  /** Adds the namespaces of the names that this and its descendants refer to. */
  void collectNamespaces(Set<String> found) {
    for (Object value : attributes.values()) {
      if (value instanceof QName reference) {
        found.add(reference.getNamespaceURI());
      }
    }
    children.forEach(child -> child.collectNamespaces(found));
  }

  void write(XmlOutput out) {
    out.startElement(name, namespace);
    writeInside(out);
    out.endElement();
  }

  void writeInside(XmlOutput out) {
    attributes.forEach(
        (key, value) ->
            out.attribute(
                "", key, "", value instanceof QName ? ScalarKind.QNAME : ScalarKind.STRING, value));
    if (!text.isEmpty()) {
      out.text(text);
    }
    children.forEach(child -> child.write(out));
  }

  /** Two tags that say the same give the same string. */
  @Override
  public String toString() {
    return name + new TreeMap<>(attributes) + text + children;
  }
}
