package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.Limits;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Reads one document. Each method starts at an element's start and stops at its end. */
public final class MappingReader implements HashGuard.Document {
  private final Mappings mappings;
  final XmlInput in;
  private final Limits limits;

  /** Whether the root has no namespace where one is expected, so that local names decide. */
  private boolean bare;

  private @Nullable ReadObjects references;
  private int depth;

  /** The owner of the text nodes that are read. */
  private @Nullable Document document;

  private MappingReader(Mappings mappings, XmlInput in) {
    this.mappings = mappings;
    this.in = in;
    this.limits = mappings.settings.limits();
    in.dropSpaceAroundCData(true);
  }

  /**
   * Reads a root element.
   *
   * @param whole whether nothing may follow it
   */
  public static @Nullable Object read(Mappings mappings, Supplier<XmlInput> source, boolean whole) {
    return XmlInput.readRoot(source, whole, in -> new MappingReader(mappings, in).readRoot());
  }

  static boolean isMark(String namespace, String name) {
    return namespace.equals(Namespaces.INSTANCE) && (name.equals("type") || name.equals("nil"));
  }

  private @Nullable Object readRoot() {
    Accessor root = mappings.root();
    if (!in.nextElement()) {
      throw Errors.expected("the element " + Errors.quote(root.name()), "none");
    } else if (root.mapping() instanceof VerbatimMapping verbatim && verbatim.isDom()) {
      Node node = DomContent.fromElement(DomElements.read(in), verbatim.type().rawClass());
      return root.value().wrap(root.value().fromHeld(node));
    }
    bare = in.namespace().isEmpty() && !root.namespace().isEmpty();
    if (!isAt(root) && !isAtFormerName(root)) {
      throw Errors.expected(
          "the element " + Namespaces.describe(root.qualifiedName()),
          Namespaces.describe(in.name())
              + "; correct the document, or the name and namespace in @XmlRoot");
    }
    return root.value().wrap(read(root, null));
  }

  boolean isAt(Accessor element) {
    return in.localName().equals(element.name()) && isIn(in.namespace(), element.namespace());
  }

  private boolean isAtFormerName(Accessor element) {
    return in.localName().equals(TypeNames.formerly(element.name()))
        && isIn(in.namespace(), element.namespace());
  }

  boolean isIn(String actual, String expected) {
    return actual.equals(expected) || (bare && actual.isEmpty());
  }

  /**
   * Returns the element's value, not yet wrapped in any Optional.
   *
   * @param member the member that the element belongs to, or null for the root and for an item
   */
  @Nullable Object read(Accessor element, @Nullable MemberMapping member) {
    return in.attributeCount() == 0
        ? readAs(element, member, null)
        : readWithAttributes(element, member);
  }

  private @Nullable Object readWithAttributes(Accessor element, @Nullable MemberMapping member) {
    boolean droppedSpace = in.dropsSpaceAroundCData();
    QName type = null;
    String reference = null;
    int others = 0;
    boolean nil = false;
    for (int i = 0; i < in.attributeCount(); i++) {
      String name = in.attributeLocalName(i);
      String namespace = in.attributeNamespace(i);
      if (isMark(namespace, name) && name.equals("type")) {
        type = in.resolve(in.attributeValue(i));
      } else if (isMark(namespace, name)) {
        nil =
            (Boolean)
                Spelling.XML.read(ScalarKind.BOOLEAN, Cursor.of(in.attributeValue(i)), limits);
      } else if (name.equals("space") && namespace.equals(XMLConstants.XML_NS_URI)) {
        in.dropSpaceAroundCData(!in.attributeValue(i).equals("preserve"));
      } else if (SoapReferences.isReference(in, i, element.mapping())) {
        reference = in.attributeValue(i);
      } else {
        others++;
      }
      if (nil) {
        break;
      }
    }
    Object value = null;
    if (nil) {
      in.skipElement();
    } else if (reference != null && others == 0) {
      value = readUnlessEmpty(element, member, type, reference);
    } else {
      value = readAs(element, member, type);
    }
    in.dropSpaceAroundCData(droppedSpace);
    return value;
  }

  /** An href beside content is ordinary data, as in HTML. With no content it is a reference. */
  private @Nullable Object readUnlessEmpty(
      Accessor element, @Nullable MemberMapping member, @Nullable QName type, String reference) {
    long start = in.tokenCount();
    Object value;
    try {
      value = readAs(element, member, type);
    } catch (RuntimeException e) {
      throw in.tokenCount() == start + 1 && in.isAtEnd() ? SoapReferences.refusal(reference) : e;
    }
    if (in.tokenCount() == start + 1) {
      throw SoapReferences.refusal(reference);
    }
    return value;
  }

  /**
   * @param type the element's {@code xsi:type}, or null
   */
  private @Nullable Object readAs(
      Accessor element, @Nullable MemberMapping member, @Nullable QName type) {
    Mapping declared = element.mapping();
    if (member != null && member.readsEmptyAsDefault()) {
      String text = (String) in.readValue(ScalarKind.STRING);
      return text.isEmpty() ? member.freshDefault() : parse(element, text);
    }
    boolean anyNamespace = bare && type != null && type.getNamespaceURI().isEmpty();
    Object held =
        type == null
                || declared instanceof SimpleMapping
                || declared instanceof ArrayMapping
                || IncludedTypes.isDeclared(type, declared, anyNamespace)
            ? readContent(declared, null)
            : readSubtype(type, declared, anyNamespace);
    return held == null ? null : element.value().fromHeld(held);
  }

  private @Nullable Object readSubtype(QName type, Mapping declared, boolean anyNamespace) {
    Accessor actual = mappings.included.typeNamed(type, declared, anyNamespace);
    if (actual == null) {
      Mapping fallback =
          declared instanceof StructMapping struct
              ? struct.fallback
              : declared instanceof AnyMapping ? declared : null;
      if (fallback == null) {
        throw IncludedTypes.unknown(type, declared);
      }
      return readContent(fallback, type);
    } else if (actual.value().type().rawClass() == Instant.class) {
      return IsoTimes.asWritten((String) in.readValue(ScalarKind.STRING));
    }
    Object held = readContent(actual.mapping(), null);
    return held == null ? null : actual.value().fromHeld(held);
  }

  /**
   * Returns null for a DOM node that is not there.
   *
   * @param unknownType an {@code xsi:type} that the value is to keep, or null
   */
  private @Nullable Object readContent(Mapping mapping, @Nullable QName unknownType) {
    if (mapping instanceof SimpleMapping simple) {
      return simple.fromXml(in.readValue(simple.xmlKind()));
    } else if (mapping instanceof VerbatimMapping verbatim) {
      if (verbatim.isDom()) {
        return DomContent.readNode(in, verbatim.type().rawClass());
      }
      XmlSerializable value = verbatim.newInstance();
      TextXml.within(limits).readInto(value, in);
      return value;
    } else if (++depth > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
    Object value =
        mapping instanceof StructMapping struct
            ? StructReader.read(this, struct, depth, unknownType)
            : mapping instanceof ArrayMapping array
                ? readArray(array)
                : DomContent.readUntyped(in, unknownType != null);
    depth--;
    return value;
  }

  /** Returns the value of a scalar or an enum, given its text. */
  Object parse(Accessor accessor, String text) {
    return accessor.value().fromHeld(accessor.simple().parse(text, in::resolve, limits));
  }

  Text textNode(Mapping mapping, String text, boolean isCData) {
    in.keep(1);
    document = document == null ? DomElements.newDocument() : document;
    return DomContent.textNode(document, mapping.type().rawClass(), text, isCData);
  }

  private Object readArray(ArrayMapping array) {
    Repetition.Builder items = array.repetition.start(this);
    while (in.nextElement()) {
      try {
        Accessor item = itemAt(array.items().elements());
        if (item != null) {
          items.add(item.value().wrap(read(item, null)));
        } else {
          passUnknown(array);
        }
      } catch (RuntimeException e) {
        throw Fault.inItem(e, items.count());
      }
    }
    return items.build();
  }

  private @Nullable Accessor itemAt(List<Accessor> choices) {
    Accessor namesake = null;
    Accessor former = null;
    for (Accessor choice : choices) {
      if (choice.name().equals(in.localName())) {
        if (isIn(in.namespace(), choice.namespace())) {
          return choice;
        }
        namesake = choice;
      } else if (isAtFormerName(choice)) {
        former = choice;
      }
    }
    if (namesake != null) {
      throw Errors.expected(
          "the item " + Namespaces.describe(namesake.qualifiedName()),
          "it in "
              + Namespaces.describe(in.namespace())
              + "; correct the document, or the namespace in the annotations");
    }
    return former;
  }

  /** Passes over an element that nothing takes, or shows it to the caller's hook. */
  void passUnknown(Mapping owner) {
    BiConsumer<Class<?>, Element> hook = mappings.settings.onUnknownElement();
    if (hook == null) {
      in.skipElement();
    } else {
      in.keepDuring(() -> hook.accept(owner.type().rawClass(), DomElements.read(in)));
    }
  }

  /** Shows an attribute that nothing takes to the caller's hook, if there is one. */
  void passUnknown(Mapping owner, QName name, String value) {
    BiConsumer<Class<?>, Attr> hook = mappings.settings.onUnknownAttribute();
    if (hook != null) {
      hook.accept(owner.type().rawClass(), DomElements.attribute(name, value));
    }
  }

  @Override
  public Limits limits() {
    return limits;
  }

  /** The format has none, so they stay empty. */
  @Override
  public ReadObjects references() {
    if (references == null) {
      references = new ReadObjects(limits, in::elementCount);
    }
    return references;
  }
}
