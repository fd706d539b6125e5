package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Gap;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaAttribute;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroup;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroupRef;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaUse;
import org.jspecify.annotations.Nullable;

/** Gives a class for XmlSerializer the members that its complex type calls for. */
final class XmlMembers {
  private static final long QUALIFIED = 1;
  private static final long UNQUALIFIED = 2;
  private static final TypeRef STRING = TypeRef.of("System.String");

  private final XmlImporter importer;
  private final SchemaIndex index;
  private final XmlSchemaComplexType source;
  private final TypeDef.Builder type;
  private final String namespace;
  private final Set<String> taken = new HashSet<>();
  private final Set<QName> groupsSeen = new HashSet<>();
  private boolean takesAnyAttribute;

  XmlMembers(
      XmlImporter importer, SchemaIndex index, XmlSchemaComplexType source, TypeDef.Builder type) {
    this.importer = importer;
    this.index = index;
    this.source = source;
    this.type = type;
    this.namespace = SchemaIndex.namespaceOf(source.getParent());
  }

  void add() {
    ComplexContent content = ComplexContent.of(source);
    QName base = content.base();
    boolean hasBase = base != null && index.findType(base) instanceof XmlSchemaComplexType;
    XmlImporter.XmlValue baseValue =
        base == null ? null : importer.named(base, source.getParent(), false);
    if (hasBase && baseValue != null && baseValue.type() instanceof TypeRef.Named baseClass) {
      type.base = baseClass;
      if (content.isRestriction()) {
        // A restriction only repeats some of what its base has.
        return;
      }
    } else if (baseValue != null) {
      TypeRef text =
          baseValue.type().with(baseValue.isValueType() ? Nullness.NOT_NULL : Nullness.NULLABLE);
      add(
          "Value",
          text,
          Doc.NONE,
          Attribute.of(AttributeNames.XML_TEXT).with("DataType", baseValue.dataType()));
    }
    addContent(
        Particles.of(content.particle(), index, source.getParent()),
        content.isMixed() && !inherits(ComplexContent::isMixed));
    takesAnyAttribute = content.takesAnyAttribute();
    addAttributes(content.attributes());
    if (takesAnyAttribute && !inherits(ComplexContent::takesAnyAttribute)) {
      TypeRef attributes =
          new TypeRef.Array(TypeRef.of("System.Xml.XmlAttribute"), 1, Nullness.NULLABLE);
      add("OtherAttributes", attributes, Doc.NONE, Attribute.of(AttributeNames.XML_ANY_ATTRIBUTE));
    }
  }

  private boolean inherits(Predicate<ComplexContent> feature) {
    Set<QName> seen = new HashSet<>();
    QName base = ComplexContent.of(source).base();
    while (base != null
        && seen.add(base)
        && index.findType(base) instanceof XmlSchemaComplexType above) {
      if (feature.test(ComplexContent.of(above))) {
        return true;
      }
      base = ComplexContent.of(above).base();
    }
    return false;
  }

  private void addContent(List<Particles.Run> runs, boolean isMixed) {
    if (isMixed && runs.isEmpty()) {
      add("Text", STRING.with(Nullness.NULLABLE), Doc.NONE, Attribute.of(AttributeNames.XML_TEXT));
      return;
    } else if (isMixed) {
      addChoice(Particles.asOne(runs), true, null);
      return;
    }
    boolean needsOrder = Particles.repeatsName(runs);
    for (int i = 0; i < runs.size(); i++) {
      Particles.Run run = runs.get(i);
      Long order = needsOrder ? Long.valueOf(i) : null;
      if (run.choices() > 1) {
        addChoice(run, false, order);
      } else if (run.takesAny()) {
        TypeRef element = TypeRef.of("System.Xml.XmlElement");
        add(
            run.repeats() ? "OtherElements" : "OtherElement",
            run.repeats()
                ? TypeRef.of(CollectionTypes.LIST, element)
                : element.with(Nullness.NULLABLE),
            Doc.NONE,
            Attribute.of(AttributeNames.XML_ANY_ELEMENT).with("Order", order));
      } else {
        addElement(run.elements().get(0), run, order);
      }
    }
  }

  private void addElement(XmlSchemaElement element, Particles.Run run, @Nullable Long order) {
    XmlImporter.XmlValue value = importer.typeOf(element, type.name.simpleName(), !run.repeats());
    boolean isWrapped = !value.items().isEmpty();
    boolean isOptional = run.isOptional() && !run.repeats();
    String byDefault = isOptional && !isWrapped ? element.getDefaultValue() : null;
    boolean mayBeNull = element.isNillable() || (isOptional && byDefault == null);
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(
        place(isWrapped ? AttributeNames.XML_ARRAY : AttributeNames.XML_ELEMENT, element, namespace)
            .with("DataType", value.dataType())
            .with("Order", order)
            .with("IsNullable", element.isNillable() && !isOptional && !value.isValueType())
            .with("IsOptional", isOptional && mayBeNull && (isWrapped || value.isValueType())));
    attributes.addAll(itemAttributes(value.items(), element));
    if (byDefault != null) {
      attributes.add(Attribute.of(AttributeNames.DEFAULT_VALUE, byDefault));
    }
    TypeRef held = value.type().with(mayBeNull ? Nullness.NULLABLE : Nullness.NOT_NULL);
    add(
        element.getName(),
        run.repeats() ? TypeRef.of(CollectionTypes.LIST, held) : held,
        AppInfo.documentation(element),
        attributes.toArray(Attribute[]::new));
  }

  private List<Attribute> itemAttributes(List<XmlImporter.Item> items, XmlSchemaElement wrapper) {
    List<Attribute> attributes = new ArrayList<>();
    String around = wrapper.getWireName().getNamespaceURI();
    around = around.isEmpty() ? namespace : around;
    for (XmlImporter.Item item : items) {
      XmlSchemaElement element = item.element();
      boolean hasUsualName = element.getName().equals(item.value().name());
      attributes.add(
          place(AttributeNames.XML_ARRAY_ITEM, element, around)
              .with("ElementName", hasUsualName ? "" : null)
              .with("DataType", item.value().dataType())
              .with("NestingLevel", (long) attributes.size())
              .with("IsNullable", element.isNillable() || item.value().isValueType()));
      String own = element.getWireName().getNamespaceURI();
      around = own.isEmpty() ? around : own;
    }
    return attributes;
  }

  private void addChoice(Particles.Run run, boolean isMixed, @Nullable Long order) {
    List<Attribute> attributes = new ArrayList<>();
    Set<TypeRef> types = new LinkedHashSet<>();
    for (XmlSchemaElement element : run.elements()) {
      XmlImporter.XmlValue value = importer.typeOf(element, type.name.simpleName(), false);
      types.add(value.type());
      attributes.add(
          place(AttributeNames.XML_ELEMENT, element, namespace)
              .with("Type", value.type())
              .with("DataType", value.dataType())
              .with("Order", order)
              .with("IsNullable", element.isNillable()));
    }
    if (run.takesAny()) {
      attributes.add(Attribute.of(AttributeNames.XML_ANY_ELEMENT).with("Order", order));
    }
    // Beside text, an element that holds a string could not be told from the text.
    boolean isAmbiguous =
        types.size() < run.elements().size() || (isMixed && types.contains(STRING));
    String name = Declarations.memberName("Items", taken);
    String identifier = isAmbiguous ? Declarations.memberName(name + "Kinds", taken) : null;
    if (identifier != null) {
      attributes.add(Attribute.of(AttributeNames.XML_CHOICE_IDENTIFIER, identifier));
    } else if (isMixed) {
      attributes.add(Attribute.of(AttributeNames.XML_TEXT));
    }
    boolean isUniform = types.size() == 1 && !run.takesAny() && (isAmbiguous || !isMixed);
    TypeRef item = isUniform ? types.iterator().next() : TypeRef.of("System.Object");
    type.members.add(
        Member.property(name, TypeRef.of(CollectionTypes.LIST, item), attributes, Doc.NONE));
    if (identifier != null) {
      addIdentifier(run, identifier);
    }
    if (isMixed && isAmbiguous) {
      add(
          "Text",
          TypeRef.of(CollectionTypes.LIST, STRING),
          Doc.NONE,
          Attribute.of(AttributeNames.XML_TEXT));
      type.gaps.add(
          new Gap(
              "",
              "Its text is kept apart from its elements, so their order is lost. To keep it, give"
                  + " each element a record of its own, and put them in one list with @XmlText."));
    }
  }

  private void addIdentifier(Particles.Run run, String member) {
    List<String> elements = new ArrayList<>();
    for (XmlSchemaElement element : run.elements()) {
      String own = element.getWireName().getNamespaceURI();
      elements.add(
          own.isEmpty() || own.equals(namespace)
              ? element.getName()
              : own + ":" + element.getName());
    }
    if (run.takesAny()) {
      elements.add("##any:");
    }
    TypeRef kind = importer.choiceIdentifier(source, type.name.simpleName() + "ItemKind", elements);
    type.members.add(
        Member.property(
            member,
            TypeRef.of(CollectionTypes.LIST, kind),
            List.of(Attribute.of(AttributeNames.XML_IGNORE)),
            Doc.of("Which element each item is, in the same order.")));
  }

  private void addAttributes(List<?> items) {
    for (Object item : items) {
      if (item instanceof XmlSchemaAttribute use && use.getUse() != XmlSchemaUse.PROHIBITED) {
        addAttribute(use);
      } else if (item instanceof XmlSchemaAttributeGroupRef reference
          && groupsSeen.add(reference.getTargetQName())) {
        XmlSchemaAttributeGroup group =
            index.attributeGroup(reference.getTargetQName(), source.getParent());
        takesAnyAttribute |= group.getAnyAttribute() != null;
        addAttributes(group.getAttributes());
      }
    }
  }

  private void addAttribute(XmlSchemaAttribute use) {
    QName name = use.isRef() ? use.getTargetQName() : use.getWireName();
    if (name == null) {
      throw index.error(use.getParent(), "an attribute has no name");
    }
    String own = name.getNamespaceURI();
    XmlSchemaAttribute declared =
        use.isRef() && !Namespaces.isBuiltIn(own) ? index.attribute(name, use.getParent()) : use;
    XmlImporter.XmlValue value = XmlImporter.XmlValue.of(BuiltInTypes.string());
    if (declared.getSchemaTypeName() != null) {
      value = importer.named(declared.getSchemaTypeName(), declared.getParent(), false);
    } else if (declared.getSchemaType() != null) {
      String hint = type.name.simpleName() + Declarations.identifier(name.getLocalPart());
      value = importer.of(declared.getSchemaType(), hint, false);
    }
    boolean isXml = own.equals(XMLConstants.XML_NS_URI);
    boolean isRequired = use.getUse() == XmlSchemaUse.REQUIRED;
    String byDefault =
        use.getDefaultValue() != null ? use.getDefaultValue() : declared.getDefaultValue();
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(
        Attribute.of(AttributeNames.XML_ATTRIBUTE, (isXml ? "xml:" : "") + name.getLocalPart())
            .with("Namespace", isXml || own.isEmpty() || own.equals(namespace) ? null : own)
            .with("Form", !own.isEmpty() && own.equals(namespace) ? Long.valueOf(QUALIFIED) : null)
            .with("DataType", value.dataType()));
    if (byDefault != null && !isRequired) {
      attributes.add(Attribute.of(AttributeNames.DEFAULT_VALUE, byDefault));
    }
    add(
        name.getLocalPart(),
        value.type().with(isRequired || byDefault != null ? Nullness.NOT_NULL : Nullness.NULLABLE),
        AppInfo.documentation(use).isEmpty()
            ? AppInfo.documentation(declared)
            : AppInfo.documentation(use),
        attributes.toArray(Attribute[]::new));
  }

  /** Returns an attribute that names an element, whose namespace is otherwise the one around it. */
  private static Attribute place(String attribute, XmlSchemaElement element, String around) {
    String own = element.getWireName().getNamespaceURI();
    Attribute named = Attribute.of(attribute, element.getName());
    if (own.equals(around)) {
      return named;
    }
    return own.isEmpty() ? named.with("Form", UNQUALIFIED) : named.with("Namespace", own);
  }

  private void add(String xmlName, TypeRef memberType, Doc doc, Attribute... attributes) {
    type.members.add(
        Member.property(
            Declarations.memberName(xmlName, taken), memberType, List.of(attributes), doc));
  }
}
