package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.plan.Nesting;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.ContentWriter;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.DomNodes;
import dev.counterpart.xml.internal.tokens.XmlWriterOutput;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes one document, element for element as .NET's XmlSerializer does. */
public final class MappingWriter {
  private final Mappings mappings;
  final XmlWriterOutput out;
  private final Limits limits;
  private final Nesting nesting;

  private MappingWriter(Mappings mappings, XmlWriterOutput out) {
    this.mappings = mappings;
    this.out = out;
    this.limits = mappings.settings.limits();
    this.nesting =
        new Nesting(
            limits,
            "XmlSerializer has no references; mark one side @XmlIgnore, or use DataContractSerializer");
  }

  public static void write(Mappings mappings, XmlWriterOutput out, @Nullable Object value) {
    try {
      new MappingWriter(mappings, out).writeRoot(value);
      out.finish();
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(e, Fault.problemOf(e), null);
    }
  }

  private void writeRoot(@Nullable Object declared) {
    Accessor root = mappings.root();
    Object value = root.value().unwrap(declared);
    if (value != null && root.mapping() instanceof VerbatimMapping verbatim && verbatim.isDom()) {
      Node node = (Node) root.value().toHeld(value);
      if (!(node instanceof Element || node instanceof Document)) {
        throw Errors.expected("a DOM element or document as the root", node.getNodeName());
      }
      DomElements.write(node, out, limits);
      return;
    }
    // .NET declares no prefixes on a root that is only text, or that writes itself.
    boolean declares =
        value == null
            || !(root.mapping() instanceof SimpleMapping
                || root.mapping() instanceof VerbatimMapping);
    Map<String, String> prefixes = declares ? mappings.settings.prefixes() : Map.of();
    String prefix = "";
    for (Map.Entry<String, String> given : prefixes.entrySet()) {
      prefix = given.getValue().equals(root.namespace()) ? given.getKey() : prefix;
    }
    boolean defaultIsTaken = !prefixes.getOrDefault("", root.namespace()).equals(root.namespace());
    out.startElement(
        prefix.isEmpty() && defaultIsTaken && !root.namespace().isEmpty()
            ? out.freePrefix()
            : prefix,
        root.name(),
        root.namespace());
    for (Map.Entry<String, String> given : prefixes.entrySet()) {
      if (!given.getKey().isEmpty() || !root.namespace().isEmpty()) {
        out.declare(given.getKey(), given.getValue());
      }
    }
    writeInside(root, value);
    out.endElement();
  }

  private void writeElement(Accessor element, @Nullable Object value) {
    if (value != null
        && element.mapping() instanceof SimpleMapping simple
        && simple.xmlKind() != ScalarKind.QNAME) {
      out.leaf(element.name(), element.namespace(), simple.xmlKind(), element.toXml(value));
      return;
    }
    out.startElement(element.name(), element.namespace());
    writeInside(element, value);
    out.endElement();
  }

  private void writeInside(Accessor element, @Nullable Object value) {
    if (value == null) {
      out.attribute("", "nil", Namespaces.INSTANCE, ScalarKind.BOOLEAN, true);
      return;
    }
    Object held = element.value().toHeld(value);
    Mapping mapping = element.mapping();
    if (mapping instanceof AnyMapping && held instanceof Node content) {
      DomElements.write(content, out, limits);
      return;
    } else if (mapping instanceof AnyMapping && held instanceof Node[] nodes) {
      DomNodes.write(nodes, name -> false, out, limits);
      return;
    }
    boolean statesType = !mapping.describes(held);
    if (statesType) {
      Accessor actual =
          mappings.included.typeOf(
              held, mapping, Objects.requireNonNull(out.scope().namespaceOf("")));
      held = actual.value().toHeld(held);
      mapping = actual.mapping();
    }
    QName type = statesType ? mapping.name() : null;
    if (mapping instanceof StructMapping struct) {
      if (struct.declarationsMember >= 0) {
        OpenAttributes.declare(struct.members[struct.declarationsMember], held, out);
      }
      type = struct.isFallback ? OpenAttributes.keptType(struct, held, type) : type;
    }
    if (type != null) {
      out.attribute("", "type", Namespaces.INSTANCE, ScalarKind.QNAME, type);
    }
    if (mapping instanceof SimpleMapping simple) {
      if (statesType) {
        out.content(simple.xmlKind(), simple.toXml(held));
      } else {
        out.value(simple.xmlKind(), simple.toXml(held));
      }
    } else if (mapping instanceof VerbatimMapping verbatim) {
      if (verbatim.isDom()) {
        DomElements.write((Node) held, out, limits);
      } else {
        ContentWriter.write((XmlSerializable) held, out, limits);
      }
    } else {
      nesting.enter(value);
      if (mapping instanceof StructMapping struct) {
        writeMembers(struct.steps(), held);
      } else if (mapping instanceof ArrayMapping array) {
        array.repetition.forEach(held, item -> writeWrappedItem(array.items(), item));
      }
      nesting.leave();
    }
  }

  private void writeMembers(MemberSteps steps, Object owner) {
    if (!steps.needsOwner()) {
      steps.writing().write(this, owner, nesting.depth());
      return;
    }
    for (int i = 0; i < steps.written().size(); i++) {
      MemberMapping member = steps.written().get(i);
      if (!member.isSpecified(owner)) {
        continue;
      }
      if (member.choice == null) {
        steps.writing().writeOne(i, this, owner);
      } else {
        try {
          writeIdentified(member, member.choice, owner);
        } catch (RuntimeException e) {
          throw Fault.inMember(e, member.step());
        }
      }
    }
  }

  /** Writes each value of a choice as the element that its identifier names. */
  private void writeIdentified(MemberMapping member, ChoiceIdentifier choice, Object owner) {
    Object value = member.holder.unwrap(member.member.get(owner));
    Iterator<@Nullable Object> constants = choice.constantsIn(owner).iterator();
    Consumer<@Nullable Object> writeNext =
        item -> {
          Accessor element = choice.elementFor(constants.hasNext() ? constants.next() : null, item);
          if (element != null && (item != null || element.nillable())) {
            writeElement(element, item);
          } else if (item != null) {
            DomElements.write((Node) item, out, limits);
          } else if (member.repetition != null) {
            throw nullItem();
          }
        };
    if (member.repetition == null) {
      writeNext.accept(value);
    } else if (value != null) {
      member.repetition.forEach(member.holder.toHeld(value), writeNext);
    }
  }

  void writeMember(StructMapping struct, MemberMapping member, @Nullable Object declared) {
    Object value = member.holder.unwrap(declared);
    Content content = member.content;
    if (member.isDefault(value)) {
      return;
    } else if (value == null) {
      Accessor nil = content == null || member.repetition != null ? null : content.forNull();
      if (nil != null) {
        writeElement(nil, null);
      }
    } else if (member.attribute != null) {
      writeAttribute(member, member.attribute, value);
    } else if (content == null) {
      if (member.takesAnyAttribute()) {
        OpenAttributes.write(struct, (Map<?, ?>) member.holder.toHeld(value), out);
      }
    } else if (member.repetition != null) {
      member.repetition.forEach(member.holder.toHeld(value), item -> writeItem(content, item));
    } else {
      writeChoice(content, value);
    }
  }

  /**
   * As in .NET, a null item is left out where {@code @XmlArrayItem} says that it is not nullable.
   */
  private void writeWrappedItem(Content items, @Nullable Object item) {
    Indirection value = items.elements().get(0).value();
    if (value.unwrapOrNull(item) != null || !value.isNullable() || items.forNull() != null) {
      writeItem(items, item);
    }
  }

  private void writeItem(Content content, @Nullable Object item) {
    Object value =
        content.elements().isEmpty() ? item : content.elements().get(0).value().unwrapOrNull(item);
    Accessor nil = value == null ? content.forNull() : null;
    if (value != null) {
      writeChoice(content, value);
    } else if (nil != null) {
      writeElement(nil, null);
    } else if (content.elements().size() == 1 && !content.elements().get(0).value().isNullable()) {
      throw Errors.nullFor(content.elements().get(0).value().type());
    } else {
      throw nullItem();
    }
  }

  private static SerializationException nullItem() {
    return Errors.expected(
        "an item", "null, which would be lost; set isNullable = true in the member's @XmlElement");
  }

  private void writeChoice(Content content, Object value) {
    Accessor chosen = content.choose(value);
    if (chosen == null) {
      DomElements.write((Node) value, out, limits);
    } else if (chosen.isText() && chosen.mapping() instanceof VerbatimMapping) {
      writeTextNode((Node) chosen.value().toHeld(value));
    } else if (chosen.isText()) {
      out.content(chosen.simple().xmlKind(), chosen.toXml(value));
    } else {
      writeElement(chosen, value);
    }
  }

  private void writeTextNode(Node node) {
    if (node instanceof Element || node instanceof Document) {
      throw Errors.expected(
          "a text node",
          "an element, which would not be read back; add @XmlAnyElement to the member");
    }
    DomElements.write(node, out, limits);
  }

  private void writeAttribute(MemberMapping member, Accessor attribute, Object value) {
    SimpleMapping simple = attribute.simple();
    if (member.repetition == null) {
      out.attribute(
          "", attribute.name(), attribute.namespace(), simple.xmlKind(), attribute.toXml(value));
      return;
    }
    var list = new StringJoiner(" ");
    member.repetition.forEach(
        member.holder.toHeld(value),
        item -> {
          Object present = attribute.value().unwrap(item);
          String text =
              present == null ? "" : simple.format(attribute.value().toHeld(present), out, limits);
          if (text.isEmpty() || text.chars().anyMatch(c -> Cursor.isSpace((char) c))) {
            throw Errors.expected(
                "an item with no white space, which parts an attribute's items",
                present == null ? "null" : Errors.quote(text));
          }
          list.add(text);
        });
    // .NET leaves out an empty list of names, and no other.
    if (list.length() > 0 || simple.xmlKind() != ScalarKind.QNAME) {
      out.attribute(
          "", attribute.name(), attribute.namespace(), ScalarKind.STRING, list.toString());
    }
  }
}
