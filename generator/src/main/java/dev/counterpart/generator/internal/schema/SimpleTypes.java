package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaEnumerationFacet;
import org.apache.ws.commons.schema.XmlSchemaSimpleType;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeList;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeRestriction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Looks through a simple type's restrictions, and declares the enum that it may be. */
final class SimpleTypes {
  private static final int MAX_DEPTH = 64;

  private final SchemaIndex index;
  private final Declarations declarations;
  private final boolean areContracts;
  private final IdentityHashMap<XmlSchemaSimpleType, TypeRef> enums = new IdentityHashMap<>();

  SimpleTypes(SchemaIndex index, Declarations declarations, boolean areContracts) {
    this.index = index;
    this.declarations = declarations;
    this.areContracts = areContracts;
  }

  /** Returns the built-in type of a name, or null. */
  BuiltInTypes.@Nullable BuiltIn builtIn(QName name) {
    return areContracts ? BuiltInTypes.inContracts(name) : BuiltInTypes.inXmlSerializer(name);
  }

  /**
   * Returns an enum, or else the built-in type underneath. Any other list or union is a string.
   *
   * @param hint the name for an enum, if the type has none
   */
  BuiltInTypes.BuiltIn resolve(XmlSchemaSimpleType type, String hint) {
    XmlSchemaSimpleType current = type;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      boolean isFlags = current.getContent() instanceof XmlSchemaSimpleTypeList;
      List<XmlSchemaEnumerationFacet> values = valuesOf(isFlags ? itemOf(current) : current);
      if (!values.isEmpty()) {
        String name = current.isAnonymous() ? hint : current.getName();
        var contractName = new QName(SchemaIndex.namespaceOf(current.getParent()), name);
        TypeRef declared = enums.get(current);
        if (declared == null) {
          declared = declareEnum(current, contractName, values, isFlags);
          enums.put(current, declared);
        }
        return new BuiltInTypes.BuiltIn(declared, contractName, true, null);
      } else if (!(current.getContent() instanceof XmlSchemaSimpleTypeRestriction restriction)) {
        return BuiltInTypes.string();
      } else {
        QName base = restriction.getBaseTypeName();
        BuiltInTypes.BuiltIn builtIn = base == null ? null : builtIn(base);
        if (builtIn != null) {
          return builtIn;
        }
        current = simple(base, restriction.getBaseType(), current);
      }
    }
    throw index.error(type.getParent(), "the simple type " + hint + " derives from itself");
  }

  private @Nullable XmlSchemaSimpleType itemOf(XmlSchemaSimpleType type) {
    var list = (XmlSchemaSimpleTypeList) type.getContent();
    QName name = list.getItemTypeName();
    return name != null && builtIn(name) != null ? null : simple(name, list.getItemType(), type);
  }

  private XmlSchemaSimpleType simple(
      @Nullable QName name, @Nullable XmlSchemaSimpleType inline, XmlSchemaSimpleType user) {
    if ((name == null ? inline : index.type(name, user.getParent()))
        instanceof XmlSchemaSimpleType found) {
      return found;
    }
    throw index.error(user.getParent(), "a simple type has no simple type as its base or its item");
  }

  /** Only text makes an enum: the values of a number have several forms, such as 1 and 01. */
  private List<XmlSchemaEnumerationFacet> valuesOf(@Nullable XmlSchemaSimpleType type) {
    if (type == null
        || !(type.getContent() instanceof XmlSchemaSimpleTypeRestriction restriction)) {
      return List.of();
    }
    QName base = restriction.getBaseTypeName();
    boolean isText =
        base == null
            || builtIn(base) == null
            || base.getLocalPart().matches("string|normalizedString|token|NMTOKEN|Name|NCName");
    return restriction.getFacets().stream()
        .filter(facet -> isText && facet instanceof XmlSchemaEnumerationFacet)
        .map(XmlSchemaEnumerationFacet.class::cast)
        .toList();
  }

  private TypeRef declareEnum(
      XmlSchemaSimpleType source,
      QName name,
      List<XmlSchemaEnumerationFacet> values,
      boolean isFlags) {
    TypeDef.Builder type =
        declarations.declare(
            source, source.isAnonymous() ? name.getLocalPart() : null, TypeDef.Kind.ENUM);
    type.attributes.add(
        areContracts
            ? Attribute.of(AttributeNames.DATA_CONTRACT).with("Name", name.getLocalPart())
            : XmlImporter.typeAttribute(name, index));
    if (isFlags) {
      type.attributes.add(Attribute.of(AttributeNames.FLAGS));
    }
    Set<String> texts = new HashSet<>();
    Set<String> taken = new HashSet<>();
    for (XmlSchemaEnumerationFacet value : values) {
      String text = String.valueOf(value.getValue());
      if (texts.add(text)) {
        long number = numberOf(value, type.constants.size(), isFlags, source);
        type.constants.add(
            constant(text, number, taken, AppInfo.documentation(value), areContracts));
      }
    }
    return TypeRef.of(type.name);
  }

  /** Returns a constant that is written as a text. */
  static Constant constant(
      String text, long number, Set<String> taken, Doc doc, boolean isContract) {
    String name = Words.claim(Words.isIdentifier(text) ? text : Words.pascalCase(text), taken);
    Attribute naming =
        isContract
            ? Attribute.of(AttributeNames.ENUM_MEMBER).with("Value", text)
            : Attribute.of(AttributeNames.XML_ENUM, text);
    return new Constant(name, number, List.of(naming), doc);
  }

  private long numberOf(
      XmlSchemaEnumerationFacet value, int position, boolean isFlags, XmlSchemaSimpleType owner) {
    Element stated = AppInfo.find(value, "EnumerationValue");
    if (stated == null && isFlags && position >= Long.SIZE) {
      throw index.error(
          owner.getParent(), "a list has over 64 values, which is too many for flags");
    } else if (stated == null) {
      return isFlags ? 1L << position : position;
    }
    String text = stated.getTextContent().strip();
    try {
      return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw index.error(
          owner.getParent(),
          "the EnumerationValue of " + value.getValue() + " is not an integer: " + text);
    }
  }
}
