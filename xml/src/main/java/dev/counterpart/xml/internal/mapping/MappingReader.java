package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.TextRun;
import dev.counterpart.xml.internal.tokens.WrongElement;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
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
  final boolean strict;

  /** Whether the root has no namespace where one is expected, so that local names decide. */
  private boolean bare;

  private @Nullable ReadObjects references;
  private @Nullable TextRun textRun;
  private int depth;

  /** The owner of the text nodes that are read. */
  private @Nullable Document document;

  private MappingReader(Mappings mappings, XmlInput in) {
    this.mappings = mappings;
    this.in = in;
    this.limits = mappings.settings.limits();
    this.strict = mappings.settings.strict();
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
    bare = in.namespace().isEmpty() && !root.namespace().isEmpty() && !strict;
    if (!isAt(root) && !isAtFormerName(root)) {
      throw WrongElement.of(root.qualifiedName(), in, "@XmlRoot");
    }
    return root.value().wrap(read(root, null));
  }

  boolean isAt(Accessor element) {
    return in.localName().equals(element.name()) && isIn(in.namespace(), element.namespace());
  }

  private boolean isAtFormerName(Accessor element) {
    return !strict
        && in.localName().equals(TypeNames.formerly(element.name()))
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
    boolean droppedSpace = in.dropsSpaceAroundCData();
    ElementMarks marks =
        in.attributeCount() == 0 ? ElementMarks.NONE : ElementMarks.read(this, element.mapping());
    long start = in.tokenCount();
    Object value;
    try {
      if (marks.nil()) {
        in.skipElement();
        value = null;
      } else if (member != null && member.readsEmptyAsDefault()) {
        String text = (String) in.readValue(ScalarKind.STRING);
        value = text.isEmpty() ? member.freshDefault() : parse(element, text);
      } else {
        QName type = marks.type();
        Object held =
            type == null
                ? readContent(element.mapping(), null)
                : readTyped(type, element.mapping());
        value = held == null ? null : element.value().fromHeld(held);
      }
    } catch (SerializationException e) {
      marks.refuseBareReference(in, start);
      throw e;
    }
    marks.refuseBareReference(in, start);
    in.dropSpaceAroundCData(droppedSpace);
    return value;
  }

  private @Nullable Object readTyped(QName type, Mapping declared) {
    boolean anyNamespace = bare && type.getNamespaceURI().isEmpty();
    if (declared instanceof SimpleMapping
        || declared instanceof ArrayMapping
        || IncludedTypes.isDeclared(type, declared, anyNamespace)) {
      return readContent(declared, null);
    }
    Accessor actual = mappings.included.typeNamed(type, declared, anyNamespace);
    if (actual == null && !strict) {
      actual = mappings.included.typeNamed(TypeNames.currently(type), declared, anyNamespace);
    }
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
    if (!declared.type().boxedClass().isAssignableFrom(actual.value().type().boxedClass())) {
      throw Errors.expected("a value of " + declared, "the type " + Namespaces.describe(type));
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
      return strict
          ? parse(simple, (String) in.readValue(ScalarKind.STRING))
          : simple.fromXml(in.readValue(simple.xmlKind()));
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
    return accessor.value().fromHeld(parse(accessor.simple(), text));
  }

  private Object parse(SimpleMapping simple, String text) {
    if (strict && simple instanceof EnumMapping enumeration) {
      ModelErrors.requireWrittenNames(enumeration.names(), enumeration.contract().isFlags(), text);
    } else if (strict
        && simple instanceof ScalarMapping scalar
        && ModelErrors.mayHaveZone(scalar.kind())) {
      ModelErrors.requireNoZone(text);
    }
    return simple.parse(text, in::resolve, limits);
  }

  TextRun textRun() {
    textRun = textRun == null ? new TextRun(in) : textRun;
    return textRun;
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
        } else if (!passUnknown(array) && strict) {
          throw ModelErrors.notStrict(
              "an item of " + array,
              Errors.quote(in.localName()),
              "name the items with @XmlArrayItem");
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
    Accessor misspelled = null;
    for (Accessor choice : choices) {
      if (choice.name().equals(in.localName())) {
        if (isIn(in.namespace(), choice.namespace())) {
          return choice;
        }
        namesake = choice;
      } else if (isAtFormerName(choice)) {
        former = choice;
      } else if (choice.name().equalsIgnoreCase(in.localName())
          && isIn(in.namespace(), choice.namespace())) {
        misspelled = choice;
      }
    }
    if (namesake != null) {
      throw Errors.expected(
          "the item " + Namespaces.describe(namesake.qualifiedName()),
          "it in "
              + Namespaces.describe(in.namespace())
              + "; correct the document, or the namespace in the annotations");
    } else if (misspelled != null) {
      throw Errors.expected(
          "the item " + Errors.quote(misspelled.name()),
          ModelErrors.caseOnly(in.localName(), "@XmlArrayItem"));
    }
    return former;
  }

  /**
   * Passes over an element that nothing takes, or shows it to the caller's hook. Returns whether a
   * hook saw it.
   */
  boolean passUnknown(Mapping owner) {
    BiConsumer<Class<?>, Element> hook = mappings.settings.onUnknownElement();
    if (hook == null) {
      in.skipElement();
    } else {
      in.keepDuring(() -> hook.accept(owner.type().rawClass(), DomElements.read(in)));
    }
    return hook != null;
  }

  /**
   * Shows an attribute that nothing takes to the caller's hook, and returns whether there is one.
   */
  boolean passUnknown(Mapping owner, QName name, String value) {
    BiConsumer<Class<?>, Attr> hook = mappings.settings.onUnknownAttribute();
    if (hook != null) {
      hook.accept(owner.type().rawClass(), DomElements.attribute(name, value));
    }
    return hook != null;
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
