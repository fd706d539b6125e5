package dev.counterpart.xml.internal.schema;

import dev.counterpart.annotations.Flags;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.ContractNames;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.GenericName;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.internal.datacontract.ReachableTypes;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.datacontract.RootElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Describes data contracts as .NET's {@code XsdDataContractExporter} does. */
public final class ContractSchemas {
  private final DataContracts contracts;
  private final SchemaSet set;

  /**
   * Where a subclass has a member's name with another type, neither can be declared with its own.
   */
  private final Set<String> alwaysTyped = new HashSet<>();

  private final Set<DataType> described = new HashSet<>();

  private ContractSchemas(DataContracts contracts, SchemaSet set) {
    this.contracts = contracts;
    this.set = set;
  }

  /** Returns the text of each file, by its name. */
  public static Map<String, String> export(DataContracts contracts) {
    RootElement root = RootElement.of(contracts);
    var set = new SchemaSet(root.namespace());
    Tag element = describeAll(contracts, set, true);
    if (!root.isAbsent(contracts.root().shape())) {
      set.define(new QName(root.namespace(), root.name()), element);
    }
    ScalarTypes.defineForContracts(set);
    return set.toFiles();
  }

  /** Defines every type that the root reaches, and returns the root's unnamed declaration. */
  static Tag describeAll(DataContracts contracts, SchemaSet set, boolean nillable) {
    var exporter = new ContractSchemas(contracts, set);
    List<Shape> shapes =
        new ReachableTypes(contracts).trails().keySet().stream().map(Site::shape).toList();
    shapes.forEach(exporter::noteConflicts);
    shapes.forEach(exporter::describe);
    return exporter.element(contracts.root().shape(), nillable);
  }

  private void noteConflicts(Shape shape) {
    if (shape instanceof ClassShape object) {
      Stream.of(object.fields())
          .filter(DataField::alwaysTyped)
          .map(ContractSchemas::keyOf)
          .forEach(alwaysTyped::add);
    }
  }

  private static String keyOf(DataField field) {
    return field.member().declaringClass().getName() + " " + field.name();
  }

  /** Defines a shape's type, and the element that it has as a root. */
  private void describe(Shape shape) {
    ProvidedSchema provided = providedBy(shape);
    if (provided != null) {
      set.provide(shape.type(), provided);
    } else if (DataSetSchemas.describes(shape.type())) {
      set.define(shape.rootName(), element(shape, true));
    } else if (!Namespaces.isBuiltIn(shape.name().getNamespaceURI())
        && !isElement(shape)
        && !isNodes(shape)
        && described.add(shape.type())) {
      set.define(shape.name(), typeOf(shape).annotate(hintsOf(shape)));
      set.define(shape.rootName(), element(shape, true));
    }
  }

  private Tag typeOf(Shape shape) {
    if (shape instanceof ClassShape object) {
      return classType(object);
    } else if (shape instanceof ListShape list) {
      return collectionType(list, element(list.item()).named(list.itemName()));
    } else if (shape instanceof MapShape map) {
      Tag pair =
          Tag.xs("sequence")
              .add(element(map.key()).named(map.keyName()))
              .add(element(map.value()).named(map.valueName()));
      return collectionType(
          map, Tag.xs("element").named(map.entryName()).add(Tag.xs("complexType").add(pair)));
    } else if (shape instanceof EnumShape enumeration) {
      return enumType(enumeration);
    } else if (shape instanceof BagShape) {
      return bagType(shape);
    }
    return Tag.openType();
  }

  private Tag classType(ClassShape shape) {
    ClassShape base = baseOf(shape);
    Tag sequence = Tag.xs("sequence");
    DataField[] fields = shape.fields();
    for (int i = base == null ? 0 : base.fields().length; i < fields.length; i++) {
      sequence.add(member(shape, fields[i]));
    }
    if (base == null) {
      return Tag.xs("complexType").add(sequence).addAll(idsOf(shape));
    }
    return extending(
        base,
        Tag.xs("extension").add(sequence).addAll(base.isReference() ? List.of() : idsOf(shape)));
  }

  private Tag member(ClassShape owner, DataField field) {
    Shape shape = field.site().shape();
    boolean isValue =
        shape.isValueType()
            && field.member().isNonNull()
            && field.site().type().rawClass() == field.member().type().rawClass();
    boolean nillable = field.site().isNullable() && !isValue;
    List<Tag> hints = new ArrayList<>();
    Tag element = element(shape, nillable);
    if (alwaysTyped.contains(keyOf(field))) {
      element = Tag.xs("element").flag("nillable", nillable).with("type", ContractNames.ANY_TYPE);
      hints.add(hint("ActualType", shape.name()));
    }
    if (field.isDefault() != null) {
      hints.add(Tag.hint("DefaultValue").with("EmitDefaultValue", false));
    }
    var name = new QName(field.namespace(), field.name());
    return set.place(owner.name().getNamespaceURI(), name, element)
        .occurs(field.required() ? 1 : 0, false)
        .annotate(hints);
  }

  /** Returns the nearest supertype whose members come first in this one's documents, or null. */
  private @Nullable ClassShape baseOf(ClassShape shape) {
    List<String> keys = Stream.of(shape.fields()).map(DataField::name).toList();
    List<ObjectContract> ancestors = new ArrayList<>(shape.contract().lineage());
    ancestors.remove(0);
    ancestors.sort(Comparator.comparing(ancestor -> ancestor.type().rawClass().isInterface()));
    for (ObjectContract ancestor : ancestors) {
      if (shapeOrNull(ancestor.type()) instanceof ClassShape base
          && Collections.indexOfSubList(
                  keys, Stream.of(base.fields()).map(DataField::name).toList())
              == 0) {
        return base;
      }
    }
    return null;
  }

  private Tag bagType(Shape shape) {
    Class<?> parent = shape.type().rawClass().getSuperclass();
    DataType parentType = parent == null ? null : shape.type().supertype(parent);
    if (parentType != null && shapeOrNull(parentType) instanceof BagShape base) {
      return extending(base, Tag.xs("extension"));
    }
    Tag values =
        Tag.xs("any").occurs(0, true).with("namespace", "##local").with("processContents", "skip");
    return Tag.xs("complexType")
        .add(Tag.xs("sequence").add(values))
        .add(Tag.xs("attribute").with("ref", ScalarTypes.FACTORY_TYPE));
  }

  /**
   * A superclass need not be a valid contract by itself. No member is then declared as one, so its
   * subclass can stand alone.
   */
  private @Nullable Shape shapeOrNull(DataType type) {
    try {
      Site site = contracts.siteOf(type);
      return site.converts() ? null : site.shape();
    } catch (InvalidContractException e) {
      return null;
    }
  }

  private Tag extending(Shape base, Tag extension) {
    describe(base);
    return Tag.xs("complexType")
        .add(Tag.xs("complexContent").add(extension.with("base", base.name())));
  }

  private static Tag collectionType(Shape shape, Tag item) {
    return Tag.xs("complexType")
        .add(Tag.xs("sequence").add(item.occurs(0, true)))
        .addAll(idsOf(shape));
  }

  private static List<Tag> idsOf(Shape shape) {
    return shape.isReference()
        ? List.of(
            Tag.xs("attribute").with("ref", ScalarTypes.ID),
            Tag.xs("attribute").with("ref", ScalarTypes.REF))
        : List.of();
  }

  /** A constant states its number unless its position implies it. */
  private static Tag enumType(EnumShape shape) {
    boolean isFlags = shape.contract().isFlags() || shape.contract().has(Flags.class);
    List<Tag> facets = new ArrayList<>();
    for (EnumContract.Constant constant : shape.contract().constants()) {
      String name = shape.names().nameOf(constant.value());
      if (name != null) {
        long implied = isFlags ? 1L << facets.size() : facets.size();
        facets.add(
            Tag.facet("enumeration", name)
                .annotate(
                    constant.number() == implied
                        ? List.of()
                        : List.of(Tag.hint("EnumerationValue").text(constant.number()))));
      }
    }
    return Tag.enumType(facets, isFlags);
  }

  private List<Tag> hintsOf(Shape shape) {
    List<Tag> hints = new ArrayList<>();
    GenericName generic = GenericName.of(contracts, shape);
    if (generic != null) {
      hints.add(hint("GenericType", generic));
    }
    if (shape instanceof MapShape) {
      hints.add(Tag.hint("IsDictionary").text(true));
    } else if (shape instanceof ClassShape && shape.isValueType()) {
      hints.add(Tag.hint("IsValueType").text(true));
    } else if (shape instanceof EnumShape enumeration
        && enumeration.contract().constants().stream()
            .anyMatch(constant -> constant.number() != (int) constant.number())) {
      hints.add(hint("ActualType", ContractNames.of(ScalarKind.INT64)));
    }
    return hints;
  }

  private static Tag hint(String kind, QName name) {
    return Tag.hint(kind)
        .with("Name", name.getLocalPart())
        .with("Namespace", name.getNamespaceURI());
  }

  private static Tag hint(String kind, GenericName name) {
    Tag hint = hint(kind, name.pattern());
    for (GenericName parameter : name.parameters()) {
      hint.add(
          hint("GenericParameter", parameter)
              .with("NestedLevel", name.nestedLevel() == 0 ? null : name.nestedLevel()));
    }
    return hint;
  }

  private Tag element(Site site) {
    return element(site.shape(), site.isNullable());
  }

  private Tag element(Shape shape, boolean nillable) {
    Tag element = Tag.xs("element").flag("nillable", nillable);
    if (isNodes(shape)) {
      return element.add(Tag.openType());
    } else if (isElement(shape)) {
      return element.add(
          Tag.xs("complexType").add(Tag.xs("sequence").add(Tag.xs("any").occurs(0, false).lax())));
    } else if (DataSetSchemas.describes(shape.type())) {
      return element.add(DataSetSchemas.typeOf(shape.type(), shape.name(), set));
    }
    ProvidedSchema provided = providedBy(shape);
    return element.with(
        "type", provided == null ? shape.name() : set.provide(shape.type(), provided));
  }

  private static boolean isNodes(Shape shape) {
    return shape instanceof XmlShape xml && xml.isNodes();
  }

  private static boolean isElement(Shape shape) {
    return shape instanceof XmlShape xml && xml.isElement();
  }

  private static @Nullable ProvidedSchema providedBy(Shape shape) {
    return shape instanceof XmlShape && !isNodes(shape)
        ? ProvidedSchema.of(ObjectContract.viewOf(shape.type()))
        : null;
  }
}
