package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchema;
import org.apache.ws.commons.schema.XmlSchemaAny;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaParticle;
import org.apache.ws.commons.schema.XmlSchemaSimpleType;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Declares data contracts for schemas that fit their profile. */
final class ContractImporter {
  private static final int MAX_NESTING = 64;
  private static final String SYSTEM = Namespaces.CLR + "System";

  /** The framework's types that have a complex type in a schema, and a twin in the runtime. */
  private static final Map<QName, String> FRAMEWORK =
      Map.of(
          new QName(SYSTEM, "DateTimeOffset"), "System.DateTimeOffset",
          new QName(SYSTEM, "Version"), "System.Version",
          new QName(SYSTEM, "Exception"), "System.Exception");

  private final SchemaIndex index;
  private final Declarations declarations;
  private final SimpleTypes simpleTypes;
  private final GenericContracts generics;
  private final IdentityHashMap<XmlSchemaType, ContractType> imported = new IdentityHashMap<>();
  private final Set<XmlSchemaType> importing = Collections.newSetFromMap(new IdentityHashMap<>());

  ContractImporter(SchemaIndex index) {
    this.index = index;
    this.declarations = new Declarations(index, true);
    this.simpleTypes = new SimpleTypes(index, declarations, true);
    this.generics = new GenericContracts(this::find);
  }

  List<TypeDef> importAll() {
    index.types().forEach(type -> of(type, type.getName()));
    index.elements().forEach(element -> typeOf(element, element.getName()));
    List<TypeDef> declared = generics.merge(declarations.finish(AttributeNames.KNOWN_TYPE));
    List<Attribute> everyType =
        index.types().stream()
            .filter(
                type ->
                    !(type instanceof XmlSchemaComplexType complex)
                        || ComplexContent.of(complex).base() == null)
            .map(type -> generics.substitute(of(type, type.getName()).type()))
            .distinct()
            .map(type -> Attribute.of(AttributeNames.KNOWN_TYPE, type))
            .toList();
    return declared.stream().map(type -> holdsAnyType(type) ? type.plus(everyType) : type).toList();
  }

  /** A schema does not say what such a member may hold, so it gets all the schemas' types. */
  private static boolean holdsAnyType(TypeDef type) {
    return Stream.concat(type.members().stream().map(Member::type), Stream.ofNullable(type.base()))
        .flatMap(TypeRef::namedTypes)
        .anyMatch(used -> used.is("System.Object"));
  }

  /**
   * Returns whether a type is the export of {@code XmlNode[]}: any attributes, text and elements.
   */
  static boolean holdsNodes(XmlSchemaComplexType type) {
    ComplexContent content = ComplexContent.of(type);
    return type.isAnonymous()
        && content.isMixed()
        && content.takesAnyAttribute()
        && content.items().stream().allMatch(XmlSchemaAny.class::isInstance);
  }

  private @Nullable ContractType find(QName name) {
    BuiltInTypes.BuiltIn builtIn = simpleTypes.builtIn(name);
    XmlSchemaType declared = index.findType(name);
    if (builtIn != null) {
      return ContractType.of(builtIn);
    }
    return declared == null ? null : of(declared, name.getLocalPart());
  }

  private ContractType named(QName name, XmlSchema from) {
    ContractType found = find(name);
    return found != null ? found : of(index.type(name, from), name.getLocalPart());
  }

  private ContractType typeOf(XmlSchemaElement element, String hint) {
    QName name = element.getSchemaTypeName();
    ContractType type =
        name == null && element.getSchemaType() != null
            ? of(element.getSchemaType(), hint)
            : named(Objects.requireNonNullElse(name, BuiltInTypes.ANY_TYPE), element.getParent());
    return type.nullableIf(element.isNillable());
  }

  private ContractType of(XmlSchemaType type, String localName) {
    ContractType known = imported.get(type);
    if (known == null) {
      var name = new QName(SchemaIndex.namespaceOf(type.getParent()), localName);
      if (type instanceof XmlSchemaSimpleType simple) {
        known = ContractType.of(simpleTypes.resolve(simple, localName));
      } else if (importing.size() < MAX_NESTING && importing.add(type)) {
        known = complex((XmlSchemaComplexType) type, name);
        importing.remove(type);
      } else {
        // A collection that holds itself has to be a class.
        known = declare((XmlSchemaComplexType) type, name);
      }
      imported.putIfAbsent(type, known);
    }
    return known;
  }

  private ContractType complex(XmlSchemaComplexType type, QName name) {
    boolean isValueType = AppInfo.isTrue(type, "IsValueType");
    TypeRef framework =
        FRAMEWORK.containsKey(name)
            ? TypeRef.of(FRAMEWORK.get(name))
            : ComplexContent.frameworkTypeOf(type);
    if (framework == null && holdsNodes(type)) {
      framework = new TypeRef.Array(TypeRef.of("System.Xml.XmlNode"), 1, Nullness.NOT_NULL);
    } else if (framework == null) {
      framework = generics.frameworkTypeOf(type, name);
    }
    if (framework != null) {
      return new ContractType(framework, name, isValueType);
    }
    ComplexContent content = ComplexContent.of(type);
    if (content.onlyRepeatedElement() != null && !ContractProfile.hasAttribute(content, "Id")) {
      Items items = itemsOf(type, name);
      if (items.hasDefaultNames(name) && !imported.containsKey(type)) {
        return new ContractType(items.collection, name, false);
      }
    }
    ContractType declared = imported.get(type);
    return declared != null ? declared : declare(type, name);
  }

  private ContractType declare(XmlSchemaComplexType source, QName name) {
    boolean isStruct = AppInfo.isTrue(source, "IsValueType");
    TypeDef.Builder type =
        declarations.declare(
            source,
            source.isAnonymous() ? name.getLocalPart() : null,
            isStruct ? TypeDef.Kind.STRUCT : TypeDef.Kind.CLASS);
    declarations.later(() -> fill(type, source, name));
    return new ContractType(TypeRef.of(type.name), name, isStruct);
  }

  private void fill(TypeDef.Builder type, XmlSchemaComplexType source, QName name) {
    ComplexContent content = ComplexContent.of(source);
    Attribute contract = Attribute.of(AttributeNames.DATA_CONTRACT);
    if (content.onlyRepeatedElement() != null) {
      Items items = itemsOf(source, name);
      type.base = items.collection;
      contract = items.names;
    } else if (ContractProfile.serializesItself(content)) {
      type.interfaces.add(TypeRef.of("System.Runtime.Serialization.ISerializable"));
    } else {
      addMembers(type, content, name);
      generics.note(source, name, type.name);
    }
    if (content.base() != null
        && named(content.base(), source.getParent()).type() instanceof TypeRef.Named base) {
      type.base = base;
    }
    if (source.isAbstract()) {
      type.traits.add(TypeDef.Trait.ABSTRACT);
    }
    type.attributes.add(
        contract
            .with("Name", name.getLocalPart())
            .with("IsReference", ContractProfile.hasAttribute(content, "Id")));
  }

  private void addMembers(TypeDef.Builder type, ComplexContent content, QName owner) {
    Set<String> taken = new HashSet<>();
    String previous = "";
    long order = -1;
    for (XmlSchemaParticle item : content.items()) {
      var element = (XmlSchemaElement) item;
      String name = element.getName();
      // Members of one order are sorted by name, so a new order starts where the names fall.
      if (name.compareTo(previous) < 0) {
        order = Math.max(order, 0) + 1;
      }
      previous = name;
      ContractType member = typeOf(element, owner.getLocalPart() + "." + name + "Type");
      Element stated = AppInfo.find(element, "DefaultValue");
      boolean isRequired = element.getMinOccurs() > 0;
      // A reference that may be absent but not nil has to be left out when it is null.
      boolean mustBeOmitted = !member.isValueType() && !element.isNillable() && !isRequired;
      boolean emitsDefault =
          !mustBeOmitted
              && (stated == null || !stated.getAttribute("EmitDefaultValue").matches("false|0"));
      Attribute data =
          Attribute.of(AttributeNames.DATA_MEMBER)
              .with("Name", name)
              .with("Order", order)
              .with("IsRequired", isRequired)
              .with("EmitDefaultValue", emitsDefault);
      type.members.add(
          Member.property(
              Declarations.memberName(name, taken),
              member.nullableIf(mustBeOmitted).type(),
              List.of(data),
              AppInfo.documentation(element)));
    }
  }

  /**
   * What a collection holds.
   *
   * @param defaultName the name of the framework's own collection of these items
   * @param names the attribute that gives the names of elements which are not the usual ones
   */
  private record Items(TypeRef.Named collection, QName defaultName, Attribute names) {
    boolean hasDefaultNames(QName name) {
      return name.equals(defaultName) && names.properties().isEmpty();
    }
  }

  private Items itemsOf(XmlSchemaComplexType source, QName name) {
    XmlSchemaElement element =
        Objects.requireNonNull(ComplexContent.of(source).onlyRepeatedElement());
    String hint = name.getLocalPart() + "." + element.getName() + "Type";
    Attribute names = Attribute.of(AttributeNames.COLLECTION_CONTRACT);
    if (!AppInfo.isTrue(source, "IsDictionary")) {
      ContractType item = typeOf(element, hint);
      return new Items(
          TypeRef.of(CollectionTypes.LIST, item.type()),
          item.listName(),
          names.with("ItemName", unless(element, item.name().getLocalPart())));
    }
    List<XmlSchemaParticle> pair =
        element.getSchemaType() instanceof XmlSchemaComplexType entry
            ? ComplexContent.of(entry).items()
            : List.of();
    if (pair.size() != 2
        || !(pair.get(0) instanceof XmlSchemaElement keyElement)
        || !(pair.get(1) instanceof XmlSchemaElement valueElement)) {
      throw index.error(
          source.getParent(), "the dictionary " + name.getLocalPart() + " lacks a key or a value");
    }
    ContractType key = typeOf(keyElement, hint + "Key");
    ContractType value = typeOf(valueElement, hint + "Value");
    String entry =
        ContractType.expand(
            "KeyValueOf{0}{1}{#}", List.of(key.argumentName(), value.argumentName()));
    TypeRef keyType = key.isValueType() ? key.type() : key.type().with(Nullness.NOT_NULL);
    return new Items(
        TypeRef.of(CollectionTypes.DICTIONARY, keyType, value.type()),
        new QName(Namespaces.ARRAYS, "ArrayOf" + entry),
        names
            .with("ItemName", unless(element, entry))
            .with("KeyName", unless(keyElement, "Key"))
            .with("ValueName", unless(valueElement, "Value")));
  }

  private static @Nullable String unless(XmlSchemaElement element, String usualName) {
    return usualName.equals(element.getName()) ? null : element.getName();
  }
}
