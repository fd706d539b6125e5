package dev.counterpart.xml.internal.schema;

import dev.counterpart.annotations.Flags;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.mapping.Accessor;
import dev.counterpart.xml.internal.mapping.AnyMapping;
import dev.counterpart.xml.internal.mapping.ArrayMapping;
import dev.counterpart.xml.internal.mapping.Content;
import dev.counterpart.xml.internal.mapping.EnumMapping;
import dev.counterpart.xml.internal.mapping.Mapping;
import dev.counterpart.xml.internal.mapping.Mappings;
import dev.counterpart.xml.internal.mapping.MemberMapping;
import dev.counterpart.xml.internal.mapping.ScalarMapping;
import dev.counterpart.xml.internal.mapping.StructMapping;
import dev.counterpart.xml.internal.mapping.VerbatimMapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Describes XmlSerializer's mappings as .NET's {@code XmlSchemaExporter} does. */
public final class MappingSchemas {
  private final SchemaSet set;

  /**
   * A class that is used in two namespaces has its enums in both, and its foreign attributes once.
   */
  private final Map<List<Object>, QName> foreignAttributeTypes = new HashMap<>();

  private final IdentityHashMap<ArrayMapping, QName> arrayNames = new IdentityHashMap<>();

  /** Whether other serializers' types are in the set, whose arrays may have taken a name. */
  private boolean sharesSet;

  private MappingSchemas(SchemaSet set) {
    this.set = set;
  }

  /** Returns the text of each file, by its name. */
  public static Map<String, String> export(Mappings mappings) {
    Accessor root = mappings.root();
    var exporter = new MappingSchemas(new SchemaSet(root.namespace()));
    if (!(root.mapping() instanceof VerbatimMapping verbatim && verbatim.isDom())) {
      exporter.set.define(root.qualifiedName(), exporter.declaration(root, root.nillable()));
    }
    mappings.all().forEach(exporter::describe);
    return exporter.set.toFiles();
  }

  /** Defines every type that the root reaches, and returns the root's unnamed declaration. */
  static Tag describeAll(Mappings mappings, SchemaSet set, boolean nillable) {
    var exporter = new MappingSchemas(set);
    exporter.sharesSet = true;
    mappings.all().forEach(exporter::describe);
    return exporter.declaration(mappings.root(), nillable);
  }

  private void describe(Mapping mapping) {
    if (mapping instanceof StructMapping struct) {
      set.define(mapping.name(), structType(struct));
    } else if (mapping instanceof ArrayMapping array) {
      arrayName(array);
    } else if (mapping instanceof EnumMapping enumeration) {
      EnumContract contract = enumeration.contract();
      List<Tag> facets =
          contract.constants().stream()
              .map(constant -> enumeration.names().nameOf(constant.value()))
              .filter(Objects::nonNull)
              .map(name -> Tag.facet("enumeration", name))
              .toList();
      set.define(
          mapping.name(), Tag.enumType(facets, contract.isFlags() || contract.has(Flags.class)));
    } else if (mapping instanceof VerbatimMapping verbatim && verbatim.schema() != null) {
      typeName(verbatim);
    }
  }

  /** Defines an array's type, and returns its name. */
  private QName arrayName(ArrayMapping array) {
    QName known = arrayNames.putIfAbsent(array, array.name());
    if (known != null) {
      return known;
    }
    List<Tag> items =
        array.items().elements().stream()
            .map(item -> place(array, item, declaration(item, item.nillable())))
            .toList();
    Tag type =
        Tag.xs("complexType")
            .add(items.size() == 1 ? Tag.xs("sequence").add(repeated(items)) : repeated(items));
    QName name = sharesSet ? set.nameFor(array.name(), type) : array.name();
    set.define(name, type);
    arrayNames.put(array, name);
    return name;
  }

  private Tag structType(StructMapping struct) {
    var family = new Family(struct);
    List<Tag> particles = new ArrayList<>();
    List<Tag> attributes = new ArrayList<>();
    List<Tag> hints = new ArrayList<>();
    boolean takesAnyAttribute = false;
    for (MemberMapping member : struct.ownMembers()) {
      Accessor attribute = member.attribute();
      Content content = member.content();
      if (attribute != null) {
        attributes.add(attribute(struct, member, attribute));
      } else if (member.declarationsName() != null) {
        hints.add(Tag.unqualified("keepNamespaceDeclarations").text(member.declarationsName()));
      } else if (content == null) {
        takesAnyAttribute = true;
      } else if (member.hasElements()) {
        particles.add(particle(struct, member, content, family));
      }
    }
    List<Tag> parts =
        new ArrayList<>(
            particles.isEmpty() ? List.of() : List.of(Tag.xs("sequence").addAll(particles)));
    parts.addAll(attributes);
    if (takesAnyAttribute) {
      parts.add(Tag.xs("anyAttribute").lax());
    }
    Tag type = Tag.xs("complexType").flag("abstract", struct.isAbstract()).annotate(hints);
    StructMapping base = struct.base();
    Accessor text = family.onlyText();
    if (text != null) {
      return type.add(
          Tag.xs("simpleContent").add(extension(base != null ? base : text.mapping(), parts)));
    } else if (base != null) {
      return type.add(
          Tag.xs("complexContent").flag("mixed", family.hasText()).add(extension(base, parts)));
    }
    return type.flag("mixed", family.hasText()).addAll(parts);
  }

  private Tag extension(Mapping base, List<Tag> parts) {
    return Tag.xs("extension").with("base", typeName(base)).addAll(parts);
  }

  private Tag particle(StructMapping owner, MemberMapping member, Content content, Family family) {
    boolean isChoice = content.elements().size() + (content.any() == null ? 0 : 1) > 1;
    List<Tag> choices = new ArrayList<>();
    boolean mayBeEmpty = false;
    for (Accessor element : content.elements()) {
      // A value that is declared never to be null is the twin of a plain value type.
      boolean isPlainValue = !member.isRepeated() && !member.mayBeNull();
      Tag placed =
          place(
              owner,
              element,
              declaration(element, element.nillable() && !isPlainValue)
                  .with("default", member.defaultInXml()));
      boolean optional =
          member.isOptional()
              || (!element.nillable() && !isPlainValue && element.value().isNullable());
      choices.add(placed.occurs(optional ? 0 : 1, false));
      mayBeEmpty |= optional || element.nillable();
    }
    Content.Wildcard any = content.any();
    if (any != null) {
      choices.add(wildcard(owner, any, !isChoice && family.leavesRoomFor(member)).occurs(0, false));
    }
    if (member.isRepeated()) {
      return repeated(choices);
    }
    return isChoice
        ? Tag.xs("choice").addAll(choices).occurs(mayBeEmpty || any != null ? 1 : 0, false)
        : choices.get(0);
  }

  /**
   * @param unambiguous whether a validator can tell it from the type's other elements by position
   */
  private Tag wildcard(StructMapping owner, Content.Wildcard any, boolean unambiguous) {
    String name = any.name();
    String namespace = any.namespace();
    if (name != null) {
      return set.place(
          owner.name().getNamespaceURI(),
          new QName(namespace, name),
          Tag.xs("element").add(Tag.openType()));
    } else if (namespace != null) {
      return Tag.xs("any").with("namespace", namespace.isEmpty() ? "##local" : namespace).lax();
    }
    return Tag.xs("any").with("namespace", unambiguous ? null : "##other").lax();
  }

  private static Tag repeated(List<Tag> choices) {
    return (choices.size() == 1 ? choices.get(0) : Tag.xs("choice").addAll(choices))
        .occurs(0, true);
  }

  private Tag attribute(StructMapping owner, MemberMapping member, Accessor attribute) {
    QName type = typeName(attribute.mapping());
    if (!attribute.namespace().isEmpty()
        && !attribute.namespace().equals(owner.name().getNamespaceURI())) {
      type =
          foreignAttributeTypes.computeIfAbsent(
              List.of(attribute.qualifiedName(), type.getLocalPart()),
              key -> typeName(attribute.mapping()));
    }
    Tag declaration = Tag.xs("attribute");
    if (member.isRepeated()) {
      declaration.add(Tag.xs("simpleType").add(Tag.xs("list").with("itemType", type)));
    } else {
      declaration.with("type", type);
    }
    Tag placed = place(owner, attribute, declaration).with("default", member.defaultInXml());
    // As in .NET, one in a foreign namespace is never required.
    return placed.with(
        "use", member.isOptional() || member.mayBeNull() || placed.has("ref") ? null : "required");
  }

  private Tag place(Mapping owner, Accessor accessor, Tag declaration) {
    return set.place(owner.name().getNamespaceURI(), accessor.qualifiedName(), declaration);
  }

  private Tag declaration(Accessor element, boolean nillable) {
    Tag declaration = Tag.xs("element").flag("nillable", nillable);
    Mapping mapping = element.mapping();
    if (mapping instanceof AnyMapping) {
      // A value may state any scalar as its type.
      Stream.of(ScalarKind.values()).forEach(kind -> ScalarTypes.defineForMappings(set, kind));
      return declaration;
    } else if (mapping instanceof VerbatimMapping verbatim && verbatim.isDom()) {
      // .NET always asks for an element, which text or a comment would not satisfy.
      int least = XmlShape.isElement(verbatim.type().rawClass()) ? 1 : 0;
      return declaration.add(
          Tag.xs("complexType")
              .flag("mixed", true)
              .add(Tag.xs("sequence").add(Tag.xs("any").occurs(least, false).lax())));
    } else if (DataSetSchemas.describes(mapping.type())) {
      return declaration.add(DataSetSchemas.typeOf(mapping.type(), null, set));
    } else if (mapping instanceof VerbatimMapping verbatim && verbatim.schema() == null) {
      return declaration.add(Tag.openType());
    }
    return declaration.with("type", typeName(mapping));
  }

  /** Returns the name of a type, first defining it if it is not among those that are described. */
  private QName typeName(Mapping mapping) {
    if (sharesSet && mapping instanceof ArrayMapping array) {
      return arrayName(array);
    }
    ProvidedSchema provided =
        mapping instanceof VerbatimMapping verbatim ? verbatim.schema() : null;
    if (mapping instanceof ScalarMapping scalar
        && !scalar.name().getNamespaceURI().equals(Namespaces.SCHEMA)) {
      ScalarTypes.defineForMappings(set, scalar.kind());
    }
    return provided == null ? mapping.name() : set.provide(mapping.type(), provided);
  }
}
