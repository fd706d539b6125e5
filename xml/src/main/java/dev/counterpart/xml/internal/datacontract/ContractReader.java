package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.datacontract.TypeScope;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.WrongElement;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.time.Instant;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads one document. Each method starts at an element's start and stops at its end. */
public final class ContractReader implements HashGuard.Document {
  final DataContracts contracts;
  final Limits limits;
  final boolean strict;
  private final @Nullable Dialect dialect;
  private final TypeScope scope;
  private final CollectionReader collections = new CollectionReader(this);
  private final BagReader bags = new BagReader(this);

  /** The document, or for a while, a kept element that a known member refers to. */
  XmlInput in;

  /** Whether the root has no namespace, as when a person typed it, so that local names decide. */
  private boolean bare;

  /** Whether, on top of that, the root should have had one. */
  boolean typedByHand;

  private @Nullable ReadObjects references;
  int depth;

  private ContractReader(DataContracts contracts, @Nullable Dialect dialect, XmlInput in) {
    this.dialect = dialect;
    this.contracts = contracts;
    this.limits = contracts.settings().limits();
    this.strict = contracts.settings().strict();
    this.scope = contracts.newScope();
    this.in = in;
  }

  /**
   * Reads a root element.
   *
   * @param whole whether nothing may follow the root element
   */
  public static @Nullable Object read(
      DataContracts contracts, Supplier<XmlInput> source, boolean whole) {
    return read(contracts, null, source, whole);
  }

  public static @Nullable Object read(
      DataContracts contracts,
      @Nullable Dialect dialect,
      Supplier<XmlInput> source,
      boolean whole) {
    return XmlInput.readRoot(
        source, whole, in -> new ContractReader(contracts, dialect, in).readRoot());
  }

  private @Nullable Object readRoot() {
    RootElement root = RootElement.of(contracts);
    Site site = contracts.root();
    if (!in.nextElement()) {
      throw Errors.expected("the element " + Errors.quote(root.name()), "none");
    }
    if (root.isAbsent(site.shape())) {
      return site.wrap(site.fromShape(((XmlShape) site.shape()).fromElement(DomElements.read(in))));
    }
    bare = in.namespace().isEmpty() && !strict;
    typedByHand = bare && !root.namespace().isEmpty();
    // A dialect's root states its type, and is named for that one.
    if ((dialect == null || root.overridden() || WrongElement.isSoapEnvelope(in))
        && !isAtContractName(root, site.shape())) {
      expect(root.name(), root.namespace(), "@DataContract");
    }
    return read(site);
  }

  /** The first release ignored {@code @XmlRoot}, and named such a root after its contract. */
  private boolean isAtContractName(RootElement root, Shape shape) {
    return !strict
        && !root.overridden()
        && !shape.rootName().equals(shape.name())
        && isAt(shape.name().getLocalPart(), shape.name().getNamespaceURI());
  }

  boolean isAt(String name, String namespace) {
    return in.localName().equals(name) && isIn(namespace);
  }

  void expect(String name, String namespace, String annotation) {
    if (!isAt(name, namespace)) {
      throw WrongElement.of(new QName(namespace, name), in, annotation);
    }
  }

  boolean isIn(String namespace) {
    String actual = in.namespace();
    return actual.equals(namespace) || (bare && actual.isEmpty());
  }

  public XmlInput input() {
    return in;
  }

  public @Nullable Object read(Site site) {
    ScalarKind scalar = site.bareScalar();
    if (scalar != null && in.attributeCount() == 0 && !strict) {
      return in.readValue(scalar);
    }
    Marks marks = Marks.of(in, limits);
    if (marks.ref() != null || marks.nil()) {
      Object value = site.wrap(marks.ref() == null ? null : resolve(marks.ref(), site));
      in.skipElement();
      return value;
    }
    return site.wrap(
        marks.id() == null
            ? read(site, marks, null)
            : readWithId(site, marks, references().define(marks.id(), site)));
  }

  private Object readWithId(Site site, Marks marks, ReadObjects.Entry entry) {
    try {
      return read(site, marks, entry);
    } catch (RuntimeException e) {
      bags.abandon(entry, e);
      throw e;
    }
  }

  private Object read(Site site, Marks marks, ReadObjects.@Nullable Entry entry) {
    Shape declared = site.shape();
    // As in .NET, a scalar's declared type decides.
    QName type =
        declared instanceof PrimitiveShape || declared instanceof EnumShape ? null : marks.type();
    Site actual =
        dialect != null
            ? dialect.typeStated(in, type, declared)
            : type == null
                ? null
                : scope.typeNamed(type, declared, bare && type.getNamespaceURI().isEmpty());
    boolean converted = site.converts() || (actual != null && actual.converts());
    Object held =
        actual == null
            ? readContent(declared, declared, marks, converted ? null : entry)
            : readActual(actual, declared, marks, converted ? null : entry);
    Object value = site.fromShape(held);
    if (entry != null) {
      references().complete(entry, value);
    }
    return value;
  }

  private Object readActual(
      Site actual, Shape declared, Marks marks, ReadObjects.@Nullable Entry entry) {
    if (actual.type().rawClass() == Instant.class) {
      // One name stands for both kinds of DateTime, and only the value tells them apart.
      return IsoTimes.asWritten((String) in.readValue(ScalarKind.STRING));
    }
    return actual.fromShape(readContent(actual.shape(), declared, marks, entry));
  }

  /**
   * @param entry where to announce the object as soon as it exists
   */
  private Object readContent(
      Shape shape, Shape declared, Marks marks, ReadObjects.@Nullable Entry entry) {
    if (shape instanceof PrimitiveShape primitive) {
      return strict ? readStrictly(primitive.kind()) : in.readValue(primitive.kind());
    } else if (shape instanceof EnumShape enumeration) {
      String text = (String) in.readValue(ScalarKind.STRING);
      if (strict) {
        ModelErrors.requireWrittenNames(
            enumeration.names(), enumeration.contract().isFlags(), text);
      }
      return enumeration.read(text);
    } else if (shape instanceof XmlShape xml) {
      return XmlContent.read(xml, in, limits);
    }
    enter();
    scope.enter(declared);
    scope.enter(shape);
    Object value;
    if (shape instanceof ClassShape object) {
      value = readClass(object, entry);
    } else if (shape instanceof ListShape || shape instanceof MapShape) {
      value = readCollection(shape, marks.size(), entry);
    } else {
      value = shape instanceof BagShape bag ? bags.read(bag, entry) : readBareObject(shape);
    }
    scope.leave(shape);
    scope.leave(declared);
    leave();
    return value;
  }

  private Object readStrictly(ScalarKind kind) {
    if (!ModelErrors.mayHaveZone(kind)) {
      return in.readValue(kind);
    }
    String text = (String) in.readValue(ScalarKind.STRING);
    ModelErrors.requireNoZone(text);
    return Spelling.XML.read(kind, Cursor.of(text), limits);
  }

  private Object readCollection(Shape shape, int size, ReadObjects.@Nullable Entry entry) {
    Object value =
        dialect == null || size != Marks.NO_SIZE
            ? null
            : dialect.readCollection(this, shape, entry);
    if (value != null) {
      return value;
    }
    return shape instanceof ListShape list
        ? collections.readList(list, size, entry)
        : collections.readMap((MapShape) shape, entry);
  }

  void enter() {
    if (++depth > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
  }

  void leave() {
    depth--;
  }

  private Object readClass(ClassShape shape, ReadObjects.@Nullable Entry entry) {
    ReadChain<ContractReader> chain = shape.plan(FieldSteps.class, FieldSteps::of).reading();
    Object read =
        entry != null || chain == null || strict ? shape.start() : chain.read(this, depth);
    if (!(read instanceof Draft draft)) {
      return read;
    } else if (entry != null) {
      entry.exists(draft.instance());
    }
    return new MemberLoop(this, shape, draft).read();
  }

  private Object readBareObject(Shape shape) {
    boolean empty = shape.type().rawClass() == Object.class;
    for (XmlInput.Token token; empty && (token = in.next()) != XmlInput.Token.END; ) {
      empty =
          token == XmlInput.Token.COMMENT || (token == XmlInput.Token.TEXT && in.isWhitespace());
    }
    if (!empty) {
      throw Errors.expected("an i:type attribute where " + shape + " is declared", "none");
    }
    return new Object();
  }

  private Object resolve(String id, Site site) {
    ReadObjects.Entry entry = references().find(id);
    if (entry != null && entry.type() instanceof UnknownElement kept && kept.claim(site, entry)) {
      XmlInput document = in;
      in = new UnknownElementInput(kept, limits);
      try {
        in.next();
        readWithId(site, kept.marks(), entry);
      } finally {
        in = document;
      }
    }
    Site defined =
        entry == null
            ? null
            : entry.type() instanceof UnknownElement kept ? kept.claimant() : (Site) entry.type();
    return references().resolve(id, site.type(), defined == null ? null : defined.type());
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public ReadObjects references() {
    if (references == null) {
      XmlInput document = in;
      references = new ReadObjects(limits, document::elementCount);
    }
    return references;
  }
}
