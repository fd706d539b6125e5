package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchema;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaSimpleType;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.jspecify.annotations.Nullable;

/** Declares classes for XmlSerializer, and finds the .NET type of each element and attribute. */
final class XmlImporter {
  private static final int MAX_NESTING = 32;

  /**
   * The .NET type of some content.
   *
   * @param name the name that an item of this type has by default, or null if it has none
   * @param items for a wrapped collection, its item at each level, from the outside in
   */
  record XmlValue(
      TypeRef type,
      boolean isValueType,
      @Nullable String dataType,
      @Nullable String name,
      List<Item> items) {
    static XmlValue of(BuiltInTypes.BuiltIn simple) {
      return new XmlValue(
          simple.type(),
          simple.isValueType(),
          simple.dataType(),
          simple.contractName().getLocalPart(),
          List.of());
    }
  }

  /** The repeated element inside a collection's element. */
  record Item(XmlSchemaElement element, XmlValue value) {}

  private final SchemaIndex index;
  private final Declarations declarations;
  private final SimpleTypes simpleTypes;
  private final IdentityHashMap<XmlSchemaType, TypeDef.Builder> classes = new IdentityHashMap<>();
  private final Set<XmlSchemaType> unwrapping = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<QName> bases = new HashSet<>();

  XmlImporter(SchemaIndex index) {
    this.index = index;
    this.declarations = new Declarations(index, false);
    this.simpleTypes = new SimpleTypes(index, declarations, false);
    for (XmlSchemaType type : index.types()) {
      QName base =
          type instanceof XmlSchemaComplexType complex ? ComplexContent.of(complex).base() : null;
      if (base != null) {
        bases.add(base);
      }
    }
  }

  List<TypeDef> importAll() {
    index.types().forEach(type -> of(type, type.getName(), true));
    // A type's root element is the one of its own name, and otherwise the first.
    index.elements().stream()
        .sorted(
            Comparator.comparing(
                element -> !element.getQName().equals(element.getSchemaTypeName())))
        .forEachOrdered(this::addRoot);
    return declarations.finish(AttributeNames.XML_INCLUDE);
  }

  /** With no namespace stated, a type would take that of the element that holds it. */
  static Attribute typeAttribute(QName name, SchemaIndex index) {
    boolean isImplied = name.getNamespaceURI().isEmpty() && index.hasOnlyEmptyNamespace();
    return Attribute.of(AttributeNames.XML_TYPE, name.getLocalPart())
        .with("Namespace", isImplied ? null : name.getNamespaceURI());
  }

  /**
   * @param mayUnwrap whether an array's type may become a list, whose items its member then names
   */
  XmlValue typeOf(XmlSchemaElement element, String owner, boolean mayUnwrap) {
    QName name = element.getSchemaTypeName();
    if (name != null || element.getSchemaType() == null) {
      return named(
          Objects.requireNonNullElse(name, BuiltInTypes.ANY_TYPE), element.getParent(), mayUnwrap);
    }
    String hint =
        element.isTopLevel()
            ? element.getName()
            : owner + Declarations.identifier(element.getName());
    return element.isTopLevel() && element.getSchemaType() instanceof XmlSchemaComplexType complex
        ? classValue(complex, hint)
        : of(element.getSchemaType(), hint, mayUnwrap);
  }

  XmlValue named(QName name, XmlSchema from, boolean mayUnwrap) {
    BuiltInTypes.BuiltIn builtIn = simpleTypes.builtIn(name);
    return builtIn != null
        ? XmlValue.of(builtIn)
        : of(index.type(name, from), name.getLocalPart(), mayUnwrap);
  }

  XmlValue of(XmlSchemaType type, String hint, boolean mayUnwrap) {
    if (type instanceof XmlSchemaSimpleType simple) {
      return XmlValue.of(simpleTypes.resolve(simple, hint));
    }
    var complex = (XmlSchemaComplexType) type;
    TypeRef framework = ComplexContent.frameworkTypeOf(complex);
    if (framework != null) {
      return new XmlValue(framework, false, null, null, List.of());
    }
    XmlSchemaElement repeated = itemOfArray(complex);
    if (repeated == null
        || !mayUnwrap
        || unwrapping.size() > MAX_NESTING
        || !unwrapping.add(type)) {
      return classValue(complex, hint);
    }
    XmlSchemaElement element = index.declarationOf(repeated);
    XmlValue item = typeOf(element, hint, true);
    unwrapping.remove(type);
    TypeRef itemType = item.type.with(element.isNillable() ? Nullness.NULLABLE : Nullness.NOT_NULL);
    return new XmlValue(
        TypeRef.of(CollectionTypes.LIST, itemType),
        false,
        null,
        null,
        Stream.concat(Stream.of(new Item(element, item)), item.items.stream()).toList());
  }

  /** Declares the enum that says which element of a choice each item is. */
  TypeRef choiceIdentifier(XmlSchemaType owner, String name, List<String> elements) {
    TypeDef.Builder type = declarations.declare(owner, name, TypeDef.Kind.ENUM);
    type.doc =
        Doc.of("The elements of a choice, for the items that their type alone does not place.");
    Set<String> taken = new HashSet<>();
    for (String element : elements) {
      type.constants.add(
          SimpleTypes.constant(element, type.constants.size(), taken, Doc.NONE, false));
    }
    return TypeRef.of(type.name);
  }

  /**
   * A type with a name of its own keeps its class, though all that it has is a repeated element.
   */
  private @Nullable XmlSchemaElement itemOfArray(XmlSchemaComplexType type) {
    ComplexContent content = ComplexContent.of(type);
    XmlSchemaElement item = content.onlyRepeatedElement();
    boolean isArray =
        item != null
            && (type.isAnonymous()
                || (type.getName().startsWith("ArrayOf") && !bases.contains(type.getQName())))
            && content.attributes().isEmpty()
            && !content.takesAnyAttribute()
            && (item.isRef() || item.getName() != null)
            && index.substitutesFor(index.declarationOf(item)).isEmpty();
    return isArray ? item : null;
  }

  private XmlValue classValue(XmlSchemaComplexType type, String hint) {
    return new XmlValue(
        TypeRef.of(classOf(type, hint).name),
        false,
        null,
        type.isAnonymous() ? null : hint,
        List.of());
  }

  private TypeDef.Builder classOf(XmlSchemaComplexType source, String hint) {
    TypeDef.Builder known = classes.get(source);
    if (known != null) {
      return known;
    }
    String name = source.isAnonymous() ? hint : null;
    if (name == null && itemOfArray(source) != null) {
      name = hint.substring("ArrayOf".length()) + "List";
    }
    TypeDef.Builder type = declarations.declare(source, name, TypeDef.Kind.CLASS);
    classes.put(source, type);
    String typeName = source.isAnonymous() ? type.name.simpleName() : source.getName();
    type.attributes.add(
        typeAttribute(new QName(SchemaIndex.namespaceOf(source.getParent()), typeName), index));
    if (source.isAbstract()) {
      type.traits.add(TypeDef.Trait.ABSTRACT);
    }
    declarations.later(() -> new XmlMembers(this, index, source, type).add());
    return type;
  }

  private void addRoot(XmlSchemaElement element) {
    QName typeName = element.getSchemaTypeName();
    typeOf(element, "", true);
    XmlSchemaType source = typeName == null ? element.getSchemaType() : index.findType(typeName);
    TypeDef.Builder type = classes.get(source);
    if (type == null
        || element.isAbstract()
        || type.attributes.stream().anyMatch(each -> each.type().equals(AttributeNames.XML_ROOT))) {
      return;
    }
    String namespace = SchemaIndex.namespaceOf(element.getParent());
    type.attributes.add(
        Attribute.of(AttributeNames.XML_ROOT, element.getName())
            .with("Namespace", namespace.isEmpty() ? null : namespace));
    if (typeName == null) {
      type.doc = AppInfo.documentation(element).plus(type.doc);
    }
  }
}
