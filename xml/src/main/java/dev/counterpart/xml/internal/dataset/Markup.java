package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.NamespaceScope;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element that is held in memory: a part of a schema, or a row that is being read. */
final class Markup {
  /** The attributes of XML Schema whose value is a qualified name. */
  private static final Set<String> REFERRING = Set.of("type", "base", "ref", "refer", "itemType");

  final QName name;
  final Map<QName, String> attributes = new LinkedHashMap<>();

  /** The namespaces that the element declares, by prefix. */
  final Map<String, String> declarations = new LinkedHashMap<>();

  /** What the attributes that hold a qualified name refer to. */
  private final Map<QName, QName> references = new HashMap<>();

  /** Each item is a Markup or a String. */
  private final List<Object> content = new ArrayList<>();

  Markup(QName name) {
    this.name = name;
  }

  static Markup xs(String name) {
    return new Markup(Names.xs(name));
  }

  /** Reads from an element's start to its end. A schema counts against maxBufferedTokens. */
  static Markup read(XmlInput in, boolean isSchema) {
    Markup element = startTag(in, isSchema);
    var text = new StringBuilder();
    for (XmlInput.Token token = in.next(); token != XmlInput.Token.END; token = in.next()) {
      if (token == XmlInput.Token.TEXT) {
        in.checkLength(text.append(in.text()).length());
      } else if (token == XmlInput.Token.START) {
        element.addUnlessSpace(text);
        element.content.add(read(in, isSchema));
      }
    }
    if (element.content.isEmpty() && !text.isEmpty() && !isSchema) {
      element.content.add(text.toString());
    } else {
      element.addUnlessSpace(text);
    }
    return element;
  }

  /** Returns the element that the reader stands at, without its content. */
  static Markup startTag(XmlInput in, boolean isSchema) {
    var element = new Markup(in.name());
    for (int i = 0; i < in.attributeCount(); i++) {
      var name =
          new QName(in.attributeNamespace(i), in.attributeLocalName(i), in.attributePrefix(i));
      String value = in.attributeValue(i);
      element.attributes.put(name, value);
      if (isSchema ? element.refersWith(name) : name.equals(Names.TYPE)) {
        element.references.put(name, in.resolve(value));
      }
    }
    if (isSchema) {
      in.keep(1 + in.attributeCount());
      NamespaceScope scope = in.scope();
      for (int i = scope.firstOwn(); i < scope.size(); i++) {
        element.declarations.put(scope.prefixAt(i), scope.namespaceAt(i));
      }
    }
    return element;
  }

  private boolean refersWith(QName attribute) {
    return name.getNamespaceURI().equals(Namespaces.SCHEMA)
        && attribute.getNamespaceURI().isEmpty()
        && REFERRING.contains(attribute.getLocalPart());
  }

  private void addUnlessSpace(StringBuilder text) {
    if (!text.chars().allMatch(c -> Cursor.isSpace((char) c))) {
      content.add(text.toString());
    }
    text.setLength(0);
  }

  /** Returns whether this is the given element of XML Schema. */
  boolean is(String schemaElement) {
    return name.getLocalPart().equals(schemaElement)
        && name.getNamespaceURI().equals(Namespaces.SCHEMA);
  }

  @Nullable String get(String attribute) {
    return get(new QName(attribute));
  }

  @Nullable String get(QName attribute) {
    return attributes.get(attribute);
  }

  String require(QName attribute) {
    String value = get(attribute);
    if (value == null || value.isBlank()) {
      throw Errors.expected(
          "the attribute "
              + Errors.quote(attribute.getLocalPart())
              + " on "
              + Errors.quote(name.getLocalPart()),
          "none");
    }
    return value;
  }

  String require(String attribute) {
    return require(new QName(attribute));
  }

  @Nullable QName reference(String attribute) {
    return reference(new QName(attribute));
  }

  @Nullable QName reference(QName attribute) {
    return references.get(attribute);
  }

  /** Returns the msdata and msprop attributes, less the given msdata ones. */
  Map<QName, String> hints(Set<String> except) {
    Map<QName, String> hints = new LinkedHashMap<>();
    attributes.forEach(
        (key, value) -> {
          if (key.getNamespaceURI().equals(Names.MSPROP)
              || (key.getNamespaceURI().equals(Names.MSDATA)
                  && !except.contains(key.getLocalPart()))) {
            hints.put(key, value);
          }
        });
    return hints;
  }

  /** Returns the name of the table or the column that a row's element stands for. */
  String decodedName() {
    String encoded = name.getLocalPart();
    return encoded.indexOf('_') < 0 ? encoded : XmlNames.decode(encoded);
  }

  List<Markup> children() {
    List<Markup> children = new ArrayList<>();
    for (Object item : content) {
      if (item instanceof Markup child) {
        children.add(child);
      }
    }
    return children;
  }

  /** Returns the first child that is the given element of XML Schema, or null. */
  @Nullable Markup child(String schemaElement) {
    return children().stream().filter(child -> child.is(schemaElement)).findFirst().orElse(null);
  }

  /** Returns this element and all that are inside it. */
  List<Markup> descendants() {
    List<Markup> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  /** Returns the text that is directly inside the element. */
  String text() {
    if (content.size() == 1 && content.get(0) instanceof String only) {
      return only;
    }
    return content.stream()
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .collect(Collectors.joining());
  }

  /** Sets an attribute, unless the value is null. */
  Markup with(String attribute, @Nullable Object value) {
    return with(new QName(attribute), value);
  }

  Markup with(QName attribute, @Nullable Object value) {
    if (value != null) {
      attributes.put(attribute, value.toString());
    }
    return this;
  }

  Markup withAll(Map<QName, String> more) {
    attributes.putAll(more);
    return this;
  }

  Markup add(Markup child) {
    content.add(child);
    return this;
  }

  Markup addAll(List<Markup> children) {
    content.addAll(children);
    return this;
  }

  void write(XmlOutput out) {
    start(name, out);
    attributes.forEach((key, value) -> attribute(key, value, out));
    declarations.forEach(out::declare);
    references.forEach(
        (attribute, target) -> {
          // The prefix may have been declared outside the schema.
          String value = require(attribute).strip();
          if (value.contains(":")) {
            out.declare(value.substring(0, value.indexOf(':')), target.getNamespaceURI());
          }
        });
    writeContent(out);
  }

  /** Writes what is inside the element, and ends it. */
  void writeContent(XmlOutput out) {
    for (Object item : content) {
      if (item instanceof Markup child) {
        child.write(out);
      } else {
        out.text((String) item);
      }
    }
    // .NET removes an empty xs:sequence from this element, which leaves it with an end tag.
    if (content.isEmpty() && (is("extension") || is("complexType"))) {
      out.endElementInFull();
    } else {
      out.endElement();
    }
  }

  static void start(QName name, XmlOutput out) {
    out.startElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
  }

  static void attribute(QName name, String value, XmlOutput out) {
    out.attribute(
        name.getPrefix(), name.getLocalPart(), name.getNamespaceURI(), ScalarKind.STRING, value);
  }

  /** Returns whether two elements have the same names, attributes and content. */
  boolean saysTheSameAs(Markup other) {
    List<Markup> mine = children();
    List<Markup> theirs = other.children();
    return name.equals(other.name)
        && attributes.equals(other.attributes)
        && text().equals(other.text())
        && mine.size() == theirs.size()
        && IntStream.range(0, mine.size()).allMatch(i -> mine.get(i).saysTheSameAs(theirs.get(i)));
  }
}
