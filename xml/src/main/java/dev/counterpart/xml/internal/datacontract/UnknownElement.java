package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.Nesting;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.datacontract.ContractWriter.Place;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element that no member claimed, kept with its type and its references so that it can be
 * written back. It does not change once its document has been read.
 */
final class UnknownElement {
  record Attribute(QName name, String value) {}

  /** An object of the program's that was read as the given type. */
  private record Known(Site site, ReadObjects.Entry entry) {}

  private final QName name;
  private final Marks marks;
  private final List<Attribute> attributes = new ArrayList<>(0);

  /** The prefixes that text or attributes may use, by prefix. */
  private final Map<String, String> bindings = new LinkedHashMap<>(0);

  /** Strings and elements. */
  private final List<Object> content = new ArrayList<>(1);

  /** The kept element that this one refers to. */
  private @Nullable UnknownElement target;

  /** The object that this refers to, or that it became when a known member referred to it. */
  private @Nullable Known known;

  private UnknownElement(QName name, Marks marks) {
    this.name = name;
    this.marks = marks;
  }

  /**
   * @param implied the namespace to give elements that have none
   */
  static UnknownElement read(ContractReader reader, String implied) {
    XmlInput in = reader.in;
    QName name = in.namespace().isEmpty() ? new QName(implied, in.localName()) : in.name();
    var element = new UnknownElement(name, Marks.of(in, reader.limits));
    reader.in.keep(1 + in.attributeCount());
    element.readIdentity(reader);
    for (int i = 0; i < in.attributeCount(); i++) {
      if (!Marks.isMark(in.attributeNamespace(i), in.attributeLocalName(i))) {
        element.attributes.add(
            new Attribute(
                new QName(
                    in.attributeNamespace(i), in.attributeLocalName(i), in.attributePrefix(i)),
                in.attributeValue(i)));
        element.keepPrefixOf(in.attributeValue(i), in);
      }
    }
    element.readContent(reader, implied);
    return element;
  }

  private void readIdentity(ContractReader reader) {
    if (marks.ref() != null) {
      ReadObjects.Entry entry = reader.references().require(marks.ref());
      if (entry.type() instanceof UnknownElement kept) {
        target = kept;
      } else {
        known = new Known((Site) entry.type(), entry);
      }
    } else if (marks.id() != null) {
      reader.references().define(marks.id(), this);
    }
  }

  private void readContent(ContractReader reader, String implied) {
    XmlInput in = reader.in;
    var text = new StringBuilder();
    boolean hasChildren = false;
    for (XmlInput.Token token; (token = in.next()) != XmlInput.Token.END; ) {
      if (token == XmlInput.Token.TEXT) {
        in.checkLength(text.append(in.text()).length());
      } else if (token == XmlInput.Token.START) {
        hasChildren = true;
        keepText(text, reader);
        content.add(read(reader, implied));
      }
    }
    if (!hasChildren) {
      keepPrefixOf(text.toString(), in);
    }
    keepText(text, reader);
    // White space alone among elements is indentation.
    if (hasChildren
        && content.stream().noneMatch(part -> part instanceof String kept && !kept.isBlank())) {
      content.removeIf(String.class::isInstance);
    }
  }

  private void keepText(StringBuilder text, ContractReader reader) {
    if (!text.isEmpty()) {
      reader.in.keep(1);
      content.add(text.toString());
      text.setLength(0);
    }
  }

  /** Text that looks like a QName may be one, and then needs its prefix. */
  private void keepPrefixOf(String text, XmlInput in) {
    int colon = text.indexOf(':');
    String prefix = colon < 0 ? "" : text.substring(0, colon).strip();
    boolean mayMatter =
        colon > 0
            || (in.scope().indexOf("") >= in.scope().firstOwn() && !name.getPrefix().isEmpty());
    String namespace =
        mayMatter && XmlNames.isValid(text.substring(colon + 1).strip())
            ? in.namespaceOf(prefix)
            : null;
    if (namespace != null) {
      bindings.put(prefix, namespace);
    }
  }

  /**
   * Notes that a known member is to read this as its type, and returns false if one already has.
   */
  boolean claim(Site site, ReadObjects.Entry entry) {
    if (known != null) {
      return false;
    }
    known = new Known(site, entry);
    return true;
  }

  void write(ContractWriter writer, XmlOutput out, Nesting nesting, boolean preserving) {
    try {
      out.startElement(name.getLocalPart(), name.getNamespaceURI());
      // What this element is declared as is not known, so a referent that moves here states its
      // type.
      boolean typed = marks.ref() != null || marks.type() != null;
      (target != null ? target : this).writeInside(writer, out, nesting, preserving, typed);
      out.endElement();
    } catch (RuntimeException e) {
      throw Fault.inMember(e, name.getLocalPart());
    }
  }

  private void writeInside(
      ContractWriter writer, XmlOutput out, Nesting nesting, boolean preserving, boolean typed) {
    if (known != null) {
      Object value = Objects.requireNonNull(known.entry.value());
      // A reader keeps this reference without following it, so it may lead to an unfinished record.
      int id = writer.written().idOf(value);
      if (id != 0) {
        Marks.writeId(out, true, id, preserving);
      } else {
        writer.write(known.site, value, typed ? Place.ALWAYS_TYPED : Place.ORDINARY);
        if (!preserving && hasIdentity(known.site, value) && writer.written().idOf(value) == 0) {
          throw new SerializationException(
              "the extension data shares an object of "
                  + value.getClass().getSimpleName()
                  + " with a known member, and writing would turn it into two; mark its class @DataContract(isReference = true), or set preserveObjectReferences");
        }
      }
      return;
    }
    if (marks.id() != null) {
      if (writer.writeRef(this)) {
        return;
      }
      Marks.writeId(out, false, writer.written().add(this), preserving);
    }
    bindings.forEach(out::declare);
    if (marks.nil()) {
      Marks.writeNil(out);
    }
    if (marks.type() != null) {
      Marks.writeType(out, marks.type());
    }
    if (preserving && (marks.size() != Marks.NO_SIZE || looksLikeCollection())) {
      Marks.writeSize(out, content.size());
    }
    for (Attribute attribute : attributes) {
      out.attribute(
          attribute.name.getPrefix(),
          attribute.name.getLocalPart(),
          attribute.name.getNamespaceURI(),
          ScalarKind.STRING,
          attribute.value);
    }
    for (Object part : content) {
      if (part instanceof UnknownElement child) {
        nesting.enter(this);
        child.write(writer, out, nesting, preserving);
        nesting.leave();
      } else {
        out.text((String) part);
      }
    }
  }

  /** Nobody can tell a copy of a scalar, an enum or a struct from the original. */
  private static boolean hasIdentity(Site site, Object value) {
    Contract contract = Contract.of(DataType.ofValue(value));
    return !(site.shape() instanceof PrimitiveShape
        || contract instanceof ScalarContract
        || contract.isValueType());
  }

  /** .NET takes any element whose children all have one name for a collection. */
  private boolean looksLikeCollection() {
    return !content.isEmpty()
        && content.get(0) instanceof UnknownElement first
        && content.stream()
            .allMatch(
                part -> part instanceof UnknownElement child && child.name.equals(first.name));
  }

  /** Returns whether this is unclaimed text that does not state its type. */
  boolean isBareText() {
    return known == null
        && marks.type() == null
        && attributes.isEmpty()
        && content.size() == 1
        && content.get(0) instanceof String;
  }

  /** Returns where a known member declared the type that this was read as, or null. */
  @Nullable Site claimant() {
    return known == null ? null : known.site;
  }

  QName name() {
    return name;
  }

  Marks marks() {
    return marks;
  }

  List<Attribute> attributes() {
    return attributes;
  }

  Map<String, String> bindings() {
    return bindings;
  }

  List<Object> content() {
    return content;
  }

  @Override
  public String toString() {
    return "the unknown element " + Errors.quote(name.getLocalPart());
  }
}
