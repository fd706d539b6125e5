package dev.counterpart.formatters.internal.soap;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.graph.ArrayNode;
import dev.counterpart.formatters.internal.graph.Graph;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ObjectNode;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.formatters.internal.graph.TextNode;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads a SOAP envelope into nodes. It knows no Java class, and creates none. */
public final class SoapReader {
  private static final Pattern LENGTHS = Pattern.compile("\\[\\d{1,10}(,\\d{1,10}){0,31}]");

  /** The attributes of an element. */
  private static final class Tag {
    @Nullable String id;
    @Nullable String href;
    @Nullable QName type;
    @Nullable QName arrayType;
    @Nullable String position;
    boolean isNull;
    boolean isRoot = true;
  }

  private final XmlInput in;
  private final Limits limits;
  private final Graph graph;
  private final Map<String, Map<String, ClrType>> types = new HashMap<>();

  private SoapReader(XmlInput in, Limits limits) {
    this.in = in;
    this.limits = limits;
    this.graph = new Graph(limits);
  }

  public static Graph read(Supplier<XmlInput> source, Limits limits) {
    XmlInput in = null;
    try {
      in = source.get();
      return new SoapReader(in, limits).readEnvelope();
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(e, Fault.problemOf(e), in == null ? "at the start" : in.position());
    }
  }

  private Graph readEnvelope() {
    expect(in.nextElement(), "Envelope");
    boolean more = in.nextElement();
    if (more && isAt("Header")) {
      in.skipElement();
      more = in.nextElement();
    }
    expect(more, "Body");
    Node root = null;
    while (in.nextElement()) {
      if (isAt("Fault")) {
        throw Errors.expected(
            "an object graph", "a SOAP Fault of .NET Remoting, which is not supported");
      }
      Tag tag = readTag();
      // At this level the element's name is its type.
      tag.type = tag.type != null || tag.arrayType != null ? tag.type : in.name();
      boolean isRoot = root == null && tag.isRoot;
      try {
        Node node = readValue(tag, null);
        root = isRoot ? node : root;
      } catch (RuntimeException e) {
        // The way from the root to any other object is not known yet.
        throw isRoot ? e : Fault.inMember(e, "#" + tag.id);
      }
    }
    if (root == null) {
      throw Errors.expected("an object in the Body", "none");
    }
    expectEndOf("the Envelope");
    expectEndOf("the document");
    graph.complete(root);
    return graph;
  }

  private void expectEndOf(String what) {
    if (in.nextElement()) {
      throw Errors.expected("the end of " + what, "the element " + Errors.quote(in.localName()));
    }
  }

  private boolean isAt(String name) {
    return in.localName().equals(name) && in.namespace().equals(SoapNames.ENVELOPE);
  }

  private void expect(boolean atElement, String name) {
    if (!atElement || !isAt(name)) {
      throw Errors.expected(
          "the element " + Namespaces.describe(new QName(SoapNames.ENVELOPE, name)),
          atElement ? Namespaces.describe(in.name()) : "none");
    }
  }

  private Tag readTag() {
    var tag = new Tag();
    for (int i = 0; i < in.attributeCount(); i++) {
      String namespace = in.attributeNamespace(i);
      String value = in.attributeValue(i);
      String prefix =
          SoapNames.isInstance(namespace)
              ? "xsi:"
              : namespace.equals(SoapNames.ENCODING) ? "enc:" : namespace;
      switch (prefix + in.attributeLocalName(i)) {
        case "id" -> tag.id = value;
        case "href" -> tag.href = value;
        case "xsi:type" -> tag.type = in.resolve(value);
        case "xsi:null", "xsi:nil" -> tag.isNull = isTrue(value);
        case "enc:arrayType" -> tag.arrayType = in.resolve(value);
        case "enc:position" -> tag.position = value;
        case "enc:root" -> tag.isRoot = isTrue(value);
        default -> {}
      }
    }
    return tag;
  }

  private boolean isTrue(String value) {
    return (Boolean) Spelling.XML.read(ScalarKind.BOOLEAN, Cursor.of(value), limits);
  }

  /**
   * @param implied the type that an array states for its items, or null
   */
  private @Nullable Node readValue(Tag tag, @Nullable ClrType implied) {
    if (tag.isNull || tag.href != null) {
      in.skipElement();
      return tag.href == null
          ? null
          : graph.referTo(tag.href.startsWith("#") ? tag.href.substring(1) : tag.href);
    }
    String start = in.position();
    ClrType type = tag.type == null || tag.arrayType != null ? implied : typeOf(tag.type);
    Node node;
    if (tag.arrayType != null) {
      node = readArray(tag.arrayType);
    } else if (type != null && Framework.kindOf(type) == ScalarKind.BYTES) {
      node = new ScalarNode(ScalarKind.BYTES, in.readValue(ScalarKind.BYTES));
    } else {
      node = readContent(type);
    }
    node.startsAt(start);
    if (tag.id != null) {
      graph.define(tag.id, node);
    }
    return node;
  }

  private Node readContent(@Nullable ClrType type) {
    var space = new StringBuilder();
    for (XmlInput.Token token; (token = in.next()) != XmlInput.Token.START; ) {
      if (token == XmlInput.Token.END) {
        return new TextNode(type, space.toString());
      } else if (token == XmlInput.Token.TEXT && in.isWhitespace()) {
        in.checkLength(space.append(in.text()).length());
      } else if (token == XmlInput.Token.TEXT) {
        String text = space + in.text() + in.readValue(ScalarKind.STRING);
        in.checkLength(text.length());
        return new TextNode(type, text);
      }
    }
    var node = new ObjectNode(type, new ArrayList<>(), new ArrayList<>());
    do {
      String name = XmlNames.decode(in.localName());
      node.names().add(name);
      try {
        node.values().add(readValue(readTag(), null));
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    } while (in.nextElement());
    return node;
  }

  /** The type is as {@code xsd:int[2,3]}. Nulls at the end, or between positions, are left out. */
  private Node readArray(QName stated) {
    String local = stated.getLocalPart();
    int bracket = Math.max(0, local.lastIndexOf('['));
    List<Integer> lengths = numbersOf(local.substring(bracket));
    ClrType itemType = typeOf(new QName(stated.getNamespaceURI(), local.substring(0, bracket)));
    int count = graph.sizeOf(lengths);
    List<@Nullable Node> items = new ArrayList<>();
    while (in.nextElement()) {
      Tag tag = readTag();
      long index = tag.position == null ? items.size() : indexOf(numbersOf(tag.position), lengths);
      if (index < items.size() || index >= count) {
        throw Errors.expected(
            "the " + count + " items of an array, in order", "one more, or one out of place");
      }
      graph.addNulls(items, (int) index - items.size());
      try {
        items.add(readValue(tag, itemType.is(Framework.OBJECT) ? null : itemType));
      } catch (RuntimeException e) {
        throw Fault.inItem(e, index);
      }
    }
    graph.addNulls(items, count - items.size());
    return new ArrayNode(itemType, lengths, List.of(), items);
  }

  private static long indexOf(List<Integer> position, List<Integer> lengths) {
    long index = position.size() == lengths.size() ? 0 : -1;
    for (int i = 0; index >= 0 && i < lengths.size(); i++) {
      index = position.get(i) < lengths.get(i) ? index * lengths.get(i) + position.get(i) : -1;
    }
    return index;
  }

  private static List<Integer> numbersOf(String bracketed) {
    if (!LENGTHS.matcher(bracketed).matches()) {
      throw Errors.misspelled("numbers in brackets, such as [2,3]", bracketed);
    }
    return Arrays.stream(bracketed.substring(1, bracketed.length() - 1).split(",", -1))
        .map(digits -> (Integer) Integers.read(ScalarKind.INT32, Cursor.of(digits)))
        .toList();
  }

  private ClrType typeOf(QName name) {
    if (name.getNamespaceURI().length() + name.getLocalPart().length() > limits.maxNameLength()) {
      throw Errors.nameTooLong(limits);
    }
    return types
        .computeIfAbsent(name.getNamespaceURI(), namespace -> new HashMap<>())
        .computeIfAbsent(name.getLocalPart(), local -> SoapNames.typeOf(name));
  }
}
