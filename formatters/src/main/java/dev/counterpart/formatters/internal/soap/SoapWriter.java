package dev.counterpart.formatters.internal.soap;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.graph.ArrayNode;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ObjectNode;
import dev.counterpart.formatters.internal.graph.Placement;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.formatters.internal.graph.SoapText;
import dev.counterpart.formatters.internal.graph.TextNode;
import dev.counterpart.xml.internal.datacontract.TextOutput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes nodes as a SOAP envelope. */
public final class SoapWriter {
  private final XmlOutput out;
  private final Limits limits;
  private final Placement placement;

  private SoapWriter(Node root, XmlOutput out, Limits limits) {
    this.out = out;
    this.limits = limits;

    this.placement = new Placement(root, limits);
  }

  public static void write(Node root, DataContractSettings settings, OutputStream stream) {
    try {
      XmlOutput out = TextOutput.open(stream, settings);
      new SoapWriter(root, out, settings.limits()).writeEnvelope();
      out.finish();
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(e, e, null);
    }
  }

  private void writeEnvelope() {
    out.startElement("SOAP-ENV", "Envelope", SoapNames.ENVELOPE);
    out.declare("xsi", Namespaces.INSTANCE);
    out.declare("xsd", Namespaces.SCHEMA);
    out.declare("SOAP-ENC", SoapNames.ENCODING);
    out.attribute(
        "SOAP-ENV", "encodingStyle", SoapNames.ENVELOPE, ScalarKind.STRING, SoapNames.ENCODING);
    out.startElement("Body", SoapNames.ENVELOPE);
    // These two count as levels when the document is read.
    placement.enter();
    placement.enter();
    for (Node node; (node = placement.next()) != null; ) {
      ClrType type = Objects.requireNonNull(node.type());
      QName name = type.item() != null ? SoapNames.ARRAY : SoapNames.of(type);
      out.startElement(
          Objects.requireNonNullElse(out.scope().prefixOf(name.getNamespaceURI(), false), "a1"),
          name.getLocalPart(),
          name.getNamespaceURI());
      writeId(node);
      writeContent(node, false);
      out.endElement();
    }
    out.endElement();
    out.endElement();
  }

  private void writeValue(String name, @Nullable Node node, boolean typed) {
    out.startElement(name, "");
    String reference = node == null ? null : placement.referenceTo(node);
    if (node == null) {
      out.attribute("xsi", "null", Namespaces.INSTANCE, ScalarKind.STRING, "1");
    } else if (reference != null) {
      out.attribute("", "href", "", ScalarKind.STRING, "#ref-" + reference);
    } else {
      // Only a string has an id in place. Nothing refers to any other value that is there.
      if (node instanceof ScalarNode) {
        writeId(node);
      }
      writeContent(node, typed);
    }
    out.endElement();
  }

  private void writeId(Node node) {
    if (node.id() != null) {
      out.attribute("", "id", "", ScalarKind.STRING, "ref-" + node.id());
    }
  }

  private void writeContent(Node node, boolean typed) {
    ClrType type = Objects.requireNonNull(node.type());

    if (node instanceof ArrayNode array && Framework.kindOf(type) != ScalarKind.BYTES) {
      writeArray(array);
      return;
    }
    if (typed || type.item() != null) {
      out.attribute(
          "xsi",
          "type",
          Namespaces.INSTANCE,
          ScalarKind.QNAME,
          type.item() != null ? SoapNames.BASE64 : SoapNames.of(type));
    }
    if (node instanceof ScalarNode scalar && scalar.kind() == ScalarKind.BYTES) {
      out.value(scalar.kind(), scalar.value());
    } else if (node instanceof ScalarNode scalar) {
      out.text(SoapText.write(scalar.kind(), scalar.value(), limits));
    } else if (node instanceof TextNode text) {
      out.text(text.text());
    } else if (node instanceof ArrayNode bytes) {
      out.value(ScalarKind.BYTES, bytesOf(bytes));
    } else if (node instanceof ObjectNode object) {
      placement.enter();
      for (int i = 0; i < object.names().size(); i++) {
        Node value = object.values().get(i);
        writeValue(
            XmlNames.encode(object.names().get(i)),
            value,
            !object.convertsValues() || !isConvertible(value));
      }
      leave(object.names());
    }
  }

  private void writeArray(ArrayNode array) {
    ClrType itemType = array.itemType();
    QName name = itemType.item() == null ? SoapNames.of(itemType) : SoapNames.inClr(itemType);
    String brackets =
        itemType.key().substring(itemType.name().length())
            + array.lengths().toString().replace(" ", "");
    out.attribute(
        "SOAP-ENC",
        "arrayType",
        SoapNames.ENCODING,
        ScalarKind.STRING,
        out.declare(name.getNamespaceURI()) + ":" + name.getLocalPart() + brackets);
    placement.enter();
    for (Node item : array.items()) {
      ClrType type = item == null ? null : item.type();
      writeValue("item", item, type != null && !type.is(itemType));
    }
    leave(array.items());
  }

  /** Mono's reader needs an end tag on an object or an array with nothing in it. */
  private void leave(List<?> content) {
    if (content.isEmpty()) {
      out.text(" ");
    }
    placement.leave();
  }

  /** Returns whether .NET can get a value back from its bare text. */
  private static boolean isConvertible(@Nullable Node node) {
    return node instanceof ScalarNode scalar
        && scalar.kind() != ScalarKind.CHAR
        && scalar.kind() != ScalarKind.TIME_SPAN;
  }

  private static byte[] bytesOf(ArrayNode array) {
    byte[] bytes = new byte[array.items().size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (Byte) ((ScalarNode) Objects.requireNonNull(array.items().get(i))).value();
    }
    return bytes;
  }
}
