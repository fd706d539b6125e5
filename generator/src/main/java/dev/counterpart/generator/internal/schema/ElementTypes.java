package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.MessageParts;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.jspecify.annotations.Nullable;

/** What an importer made of the schemas' global elements, for the services that send them. */
final class ElementTypes {
  /** One child of a wrapper element. */
  record Child(String name, TypeRef type, Doc doc) {}

  final Declarations declarations;
  final boolean areContracts;
  final List<TypeRef> knownTypes;
  private final SchemaIndex index;
  private final Map<QName, TypeRef> typeOfElement;
  private final Map<ClrTypeName, TypeDef> types = new LinkedHashMap<>();

  /**
   * @param knownTypes for data contracts, the types that an untyped value may have; else null
   */
  ElementTypes(
      SchemaIndex index,
      Declarations declarations,
      List<TypeDef> imported,
      Map<QName, TypeRef> typeOfElement,
      @Nullable List<TypeRef> knownTypes) {
    this.index = index;
    this.declarations = declarations;
    this.areContracts = knownTypes != null;
    this.knownTypes = knownTypes == null ? List.of() : knownTypes;
    this.typeOfElement = typeOfElement;
    imported.forEach(type -> types.put(type.name(), type));
  }

  Collection<TypeDef> all() {
    return types.values();
  }

  TypeRef typeOf(QName element) {
    TypeRef declared = typeOfElement.get(element);
    return declared != null ? declared : Objects.requireNonNull(builtIn(element));
  }

  /** Returns the type of one of the elements that .NET declares for its scalars, or null. */
  static @Nullable TypeRef builtIn(QName element) {
    if (!element.getNamespaceURI().equals(Namespaces.SERIALIZATION)) {
      return null;
    }
    BuiltInTypes.BuiltIn own = BuiltInTypes.inContracts(element);
    BuiltInTypes.BuiltIn found =
        own != null
            ? own
            : BuiltInTypes.inContracts(new QName(Namespaces.XSD, element.getLocalPart()));
    return found == null ? null : found.type();
  }

  /** Returns the class that was declared for an element's own unnamed type, or null. */
  @Nullable TypeDef ownClassOf(QName element) {
    XmlSchemaElement declared = index.findElement(element);
    return declared != null
            && declared.getSchemaTypeName() == null
            && typeOf(element) instanceof TypeRef.Named named
        ? types.get(named.name())
        : null;
  }

  /** Returns the children of an element that does no more than wrap plain values, or else null. */
  @Nullable List<Child> childrenOf(QName element) {
    TypeDef wrapper = ownClassOf(element);
    if (wrapper == null
        || wrapper.kind() != TypeDef.Kind.CLASS
        || wrapper.supertypes().findAny().isPresent()) {
      return null;
    }
    List<Child> children = new ArrayList<>();
    for (Member member : wrapper.members()) {
      String name = areContracts ? dataMemberName(member) : xmlElementName(member);
      if (name == null || children.stream().anyMatch(earlier -> earlier.name.equals(name))) {
        return null;
      }
      children.add(new Child(name, member.type(), member.doc()));
    }
    return children;
  }

  /** A part of a message is always written, so a member that may have to be left out is none. */
  private static @Nullable String dataMemberName(Member member) {
    Attribute data = member.attribute(AttributeNames.DATA_MEMBER);
    return data == null || !data.flag("EmitDefaultValue", true) ? null : data.text("Name");
  }

  private static @Nullable String xmlElementName(Member member) {
    List<Attribute> given = member.attributes();
    boolean isPlain =
        member.attributes(AttributeNames.XML_ELEMENT).size()
                    + member.attributes(AttributeNames.XML_ARRAY).size()
                == 1
            && given.stream().allMatch(each -> MessageParts.keepsDefaultShape(each, member.type()));
    return isPlain ? given.get(0).argument(String.class) : null;
  }
}
