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
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Reads one document. Each method starts at an element's start and stops at its end. */
public final class MappingReader implements HashGuard.Document {
  private final Mappings mappings;
  final XmlInput in;
  private final Limits limits;

  /** Whether the root has no namespace where one is expected, so that local names decide. */
  private boolean bare;

  private @Nullable ReadObjects references;
  private int depth;

  private MappingReader(Mappings mappings, XmlInput in) {
    this.mappings = mappings;
    this.in = in;
    this.limits = mappings.settings.limits();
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
    } else if (root.mapping() instanceof VerbatimMapping verbatim && verbatim.isElement()) {
      return root.value().wrap(root.value().fromHeld(DomElements.read(in)));
    }
    bare = in.namespace().isEmpty() && !root.namespace().isEmpty();
    if (!isAt(root)) {
      throw Errors.expected(
          "the element " + Namespaces.describe(root.qualifiedName()),
          Namespaces.describe(in.name())
              + "; correct the document, or the name and namespace in @XmlRoot");
    }
    return root.value().wrap(read(root));
  }

  boolean isAt(Accessor element) {
    return in.localName().equals(element.name()) && isIn(in.namespace(), element.namespace());
  }

  boolean isIn(String actual, String expected) {
    return actual.equals(expected) || (bare && actual.isEmpty());
  }

  /** Returns the element's value, not yet wrapped in any Optional. */
  @Nullable Object read(Accessor element) {
    Mapping declared = element.mapping();
    QName type = null;
    for (int i = 0; i < in.attributeCount(); i++) {
      if (isMark(in.attributeNamespace(i), in.attributeLocalName(i))) {
        if (in.attributeLocalName(i).equals("type")) {
          type = in.resolve(in.attributeValue(i));
        } else if ((Boolean)
            Spelling.XML.read(ScalarKind.BOOLEAN, Cursor.of(in.attributeValue(i)), limits)) {
          in.skipElement();
          return null;
        }
      }
    }
    boolean typed =
        declared instanceof StructMapping
            || declared instanceof AnyMapping
            || declared instanceof VerbatimMapping;
    Accessor actual =
        type == null || !typed
            ? null
            : mappings.included.typeNamed(type, declared, bare && type.getNamespaceURI().isEmpty());
    if (actual != null && actual.value().type().rawClass() == Instant.class) {
      return IsoTimes.asWritten((String) in.readValue(ScalarKind.STRING));
    }
    return element
        .value()
        .fromHeld(
            actual == null
                ? readContent(declared)
                : actual.value().fromHeld(readContent(actual.mapping())));
  }

  private Object readContent(Mapping mapping) {
    if (mapping instanceof SimpleMapping simple) {
      return simple.fromXml(in.readValue(simple.xmlKind()));
    } else if (mapping instanceof VerbatimMapping verbatim) {
      XmlSerializable value = verbatim.newInstance();
      if (value == null) {
        return readUntyped(true);
      }
      TextXml.within(limits).readInto(value, in);
      return value;
    } else if (++depth > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
    Object value =
        mapping instanceof StructMapping struct
            ? StructReader.read(this, struct, depth)
            : mapping instanceof ArrayMapping array ? readArray(array) : readUntyped(false);
    depth--;
    return value;
  }

  private Object readArray(ArrayMapping array) {
    Repetition.Builder items = array.repetition.start(this);
    while (in.nextElement()) {
      try {
        Accessor item = itemAt(array.items().elements());
        if (item != null) {
          items.add(item.value().wrap(read(item)));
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
    for (Accessor choice : choices) {
      if (choice.name().equals(in.localName())) {
        if (isIn(in.namespace(), choice.namespace())) {
          return choice;
        }
        namesake = choice;
      }
    }
    if (namesake != null) {
      throw Errors.expected(
          "the item " + Namespaces.describe(namesake.qualifiedName()),
          "it in "
              + Namespaces.describe(in.namespace())
              + "; correct the document, or the namespace in the annotations");
    }
    return null;
  }

  /** With no type to go by, content is one DOM element, a string, or a bare Object. */
  private Object readUntyped(boolean needsElement) {
    Element element = null;
    var text = new StringBuilder();
    for (XmlInput.Token token; (token = in.next()) != XmlInput.Token.END; ) {
      if (token == XmlInput.Token.TEXT) {
        in.checkLength(text.append(in.text()).length());
      } else if (token == XmlInput.Token.START) {
        if (element != null) {
          throw Errors.expected(
              needsElement ? "one element" : "an xsi:type attribute, or one element", "a second");
        }
        element = DomElements.read(in);
      }
    }
    boolean hasText = !text.toString().isBlank();
    if (element == null ? needsElement : hasText) {
      throw Errors.expected("one element", hasText ? "text" : "none");
    }
    return element != null ? element : hasText ? text.toString() : new Object();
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
