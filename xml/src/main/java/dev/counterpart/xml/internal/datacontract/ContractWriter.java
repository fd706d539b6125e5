package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.datacontract.TypeScope;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.ItemWriter;
import dev.counterpart.core.internal.plan.Nesting;
import dev.counterpart.core.internal.plan.WrittenObjects;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Writes one document, element for element as .NET's DataContractSerializer does. */
public final class ContractWriter {
  private final DataContracts contracts;
  private final @Nullable Dialect dialect;
  final XmlOutput out;
  private final Limits limits;
  private final boolean preserving;
  private final TypeScope scope;
  private final Nesting nesting;
  private @Nullable WrittenObjects written;

  private ContractWriter(DataContracts contracts, @Nullable Dialect dialect, XmlOutput out) {
    this.dialect = dialect;
    this.contracts = contracts;
    this.out = out;
    this.limits = contracts.settings().limits();
    this.preserving = contracts.settings().preserveObjectReferences();
    this.scope = contracts.newScope();
    this.nesting =
        new Nesting(
            limits,
            "allow it with @DataContract(isReference = true), or with the setting preserveObjectReferences");
  }

  public static void write(DataContracts contracts, XmlOutput out, @Nullable Object value) {
    write(contracts, null, out, value);
  }

  public static void write(
      DataContracts contracts, @Nullable Dialect dialect, XmlOutput out, @Nullable Object value) {
    try {
      new ContractWriter(contracts, dialect, out).writeRoot(value);
      out.finish();
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(e, Fault.problemOf(e), null);
    }
  }

  public XmlOutput out() {
    return out;
  }

  public Nesting nesting() {
    return nesting;
  }

  /** Writes an element that holds a part of a collection. */
  public void writeItem(String name, String namespace, Site site, @Nullable Object declared) {
    writeElement(name, namespace, site, declared, Place.ORDINARY, false);
  }

  private void writeRoot(@Nullable Object declared) {
    Site site = contracts.root();
    Shape shape = site.shape();
    Object value = site.unwrap(declared);
    RootElement root = RootElement.of(contracts);
    if (root.isAbsent(shape)) {
      if (value == null) {
        throw new SerializationException(
            "a DOM element that is the whole document cannot be null; set rootName to wrap it");
      }
      DomElements.write((Node) site.toShape(value), out, limits);
      return;
    }
    boolean isQName =
        shape instanceof PrimitiveShape primitive && primitive.kind() == ScalarKind.QNAME;
    if (root.namespace().equals(Namespaces.SERIALIZATION)
        && (isQName || !(shape instanceof PrimitiveShape))) {
      out.startElement(Marks.prefix(out), root.name(), root.namespace());
    } else {
      startElement(root.name(), root.namespace(), site, value);
    }
    if (root.overridden() && !(shape instanceof BagShape)) {
      declareFor(site);
    }
    if (value == null) {
      Marks.writeNil(out);
    } else {
      write(site, value, Place.ROOT);
    }
    out.endElement();
  }

  /** Where a value stands, as far as that changes its attributes. */
  enum Place {
    ROOT,
    ORDINARY,
    /** A collection with no setter, which a reader could not give another's identity. */
    GET_ONLY,
    /** A member with a namesake of another type. */
    ALWAYS_TYPED
  }

  /** Writes a scalar's element in one step, or returns false if it needs an id. */
  boolean writeLeaf(String name, String namespace, ScalarKind kind, Object value) {
    if (preserving && !kind.isValueType()) {
      return false;
    }
    out.leaf(name, namespace, kind, value);
    return true;
  }

  void writeElement(
      String name,
      String namespace,
      Site site,
      @Nullable Object declared,
      Place place,
      boolean declaresContent) {
    Object value = site.unwrap(declared);
    startElement(name, namespace, site, value);
    if (declaresContent) {
      declareFor(site);
    }
    if (value == null) {
      Marks.writeNil(out);
    } else {
      write(site, value, place);
    }
    out.endElement();
  }

  /** A QName's element has a prefix, which leaves the default namespace free for its value. */
  private void startElement(String name, String namespace, Site site, @Nullable Object value) {
    if (value != null
        && site.shape() instanceof PrimitiveShape primitive
        && primitive.kind() == ScalarKind.QNAME
        && !namespace.isEmpty()) {
      out.startElement("q", name, namespace);
    } else {
      out.startElement(name, namespace);
    }
  }

  private void declareFor(Site site) {
    String namespace = site.namespaceToDeclare();
    if (namespace != null) {
      out.declare(namespace);
    }
  }

  /** Writes the attributes and content of an element that has been started. */
  void write(Site site, Object value, Place place) {
    Shape declared = site.shape();
    if (preserving
        && place != Place.ROOT
        && place != Place.GET_ONLY
        && writeRef(declared.isValueType() ? null : value)) {
      return;
    }
    Object held = site.toShape(value);
    Shape shape = declared;
    QName type = place == Place.ALWAYS_TYPED ? declared.name() : null;
    boolean converted = site.converts();
    if (!declared.describes(held)) {
      TypeScope.Actual actual = typeOf(held, declared);
      held = actual.site().toShape(held);
      shape = actual.site().shape();
      converted |= actual.site().converts();
      type = actual.name().equals(declared.name()) ? type : actual.name();
    }
    boolean holdsMore =
        !(shape instanceof PrimitiveShape
            || shape instanceof EnumShape
            || shape instanceof XmlShape);
    if (place == Place.ROOT && holdsMore) {
      out.declare("i", Namespaces.INSTANCE);
      if (shape instanceof BagShape && out.scope().namespaceOf("x") == null) {
        out.declare("x", Namespaces.SCHEMA);
      }
    }
    boolean hasId =
        (place == Place.ROOT && preserving)
            ? holdsMore
            : (place != Place.GET_ONLY
                && (preserving ? !declared.isValueType() : shape.isReference()));
    if (hasId && !preserving && writeRef(value)) {
      return;
    }
    if (hasId) {
      Marks.writeId(out, false, written().add(shape.isValueType() ? null : value), preserving);
    }
    if (dialect != null) {
      dialect.writeType(out, shape, place == Place.ROOT || type != null || shape != declared);
    } else if (type != null) {
      Marks.writeType(out, type);
    }
    boolean unbuildable = hasId && holdsMore && (converted || shape.isBuiltLast());
    if (unbuildable) {
      written().beginUnbuildable(value);
    }
    writeContent(shape, declared, held, value);
    if (unbuildable) {
      written().endUnbuildable(value);
    }
  }

  private TypeScope.Actual typeOf(Object value, Shape declared) {
    if (dialect != null) {
      return new TypeScope.Actual(dialect.siteOf(value, declared), declared.name());
    }
    Class<?> dom = XmlContent.builtInType(value);
    if (dom == null || scope.knows(value, declared)) {
      return scope.typeOf(value, declared);
    }
    Site site = contracts.siteOf(DataType.of(dom));
    return new TypeScope.Actual(site, site.shape().name());
  }

  /** Refers to an object if it was written before, and says whether it did. */
  boolean writeRef(@Nullable Object value) {
    int id = value == null ? 0 : written().find(value);
    if (id != 0) {
      Marks.writeId(out, true, id, preserving);
    }
    return id != 0;
  }

  WrittenObjects written() {
    if (written == null) {
      written = new WrittenObjects(limits);
    }
    return written;
  }

  private void writeContent(Shape shape, Shape declared, Object held, Object identity) {
    if (shape instanceof PrimitiveShape primitive) {
      out.value(primitive.kind(), held);
    } else if (shape instanceof EnumShape enumeration) {
      List<String> names = enumeration.namesOf(held);
      for (int i = 0; i < names.size(); i++) {
        if (i > 0) {
          out.text(" ");
        }
        out.text(names.get(i));
      }
    } else if (shape instanceof XmlShape xml) {
      XmlContent.write(xml, held, out, limits);
    } else {
      nesting.enter(identity);
      scope.enter(declared);
      scope.enter(shape);
      if (shape instanceof ClassShape object) {
        writeClass(object, held);
      } else if (shape instanceof ListShape || shape instanceof MapShape) {
        writeCollection(shape, held);
      } else if (shape instanceof BagShape bag) {
        Site any = contracts.siteOf(DataType.OBJECT);
        bag.write(held, (name, item) -> writeElement(name, "", any, item, Place.ORDINARY, false));
      }
      scope.leave(shape);
      scope.leave(declared);
      nesting.leave();
    }
  }

  private void writeClass(ClassShape shape, Object value) {
    shape.writeMembers(
        value,
        shape.plan(FieldSteps.class, FieldSteps::of).writing(),
        this,
        nesting.depth(),
        UnknownMembers.class,
        ContractWriter::writeUnknown);
  }

  private void writeUnknown(UnknownElement element) {
    element.write(this, out, nesting, preserving);
  }

  private void writeCollection(Shape shape, Object value) {
    if (dialect != null && dialect.writeCollection(this, shape, value)) {
      return;
    }
    if (shape instanceof ListShape list) {
      writeList(list, value);
    } else {
      writeMap((MapShape) shape, value);
    }
  }

  private void writeList(ListShape shape, Object value) {
    Site item = shape.item();
    String namespace = shape.name().getNamespaceURI();
    declareFor(item);
    writeSize(shape.contract().size(value));
    boolean packable = value.getClass().isArray() && !item.converts() && !item.type().isNullable();
    if (packable
        && item.shape() instanceof PrimitiveShape primitive
        && out.array(shape.itemName(), namespace, primitive.kind(), value)) {
      return;
    }
    ItemWriter.writeAll(shape.contract(), value, each -> writeListItem(shape, each));
  }

  private void writeListItem(ListShape shape, @Nullable Object item) {
    ScalarKind scalar = shape.item().bareScalar();
    String namespace = shape.name().getNamespaceURI();
    if (scalar == null || item == null || !writeLeaf(shape.itemName(), namespace, scalar, item)) {
      writeItem(shape.itemName(), namespace, shape.item(), item);
    }
  }

  private void writeMap(MapShape shape, Object value) {
    String namespace = shape.name().getNamespaceURI();
    Map<?, ?> entries = shape.contract().entries(value);
    writeSize(entries.size());
    long index = 0;
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      String part = shape.keyName();
      try {
        nesting.enter(null);
        out.startElement(shape.entryName(), namespace);
        writeElement(
            part,
            namespace,
            shape.key(),
            MapShape.requireKey(entry.getKey()),
            Place.ORDINARY,
            true);
        part = shape.valueName();
        writeElement(part, namespace, shape.value(), entry.getValue(), Place.ORDINARY, true);
        out.endElement();
        nesting.leave();
      } catch (RuntimeException e) {
        throw Fault.inEntry(e, index, part);
      }
      index++;
    }
  }

  private void writeSize(int size) {
    if (preserving && size >= 0) {
      Marks.writeSize(out, size);
    }
  }
}
