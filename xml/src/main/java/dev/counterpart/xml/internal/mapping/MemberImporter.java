package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlChoiceIdentifier;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlNamespaceDeclarations;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.ScalarContract;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Maps one member by its annotations. */
final class MemberImporter {
  private static final String XML_PREFIX = XMLConstants.XML_NS_PREFIX + ":";

  private final TypeImporter types;
  private final Planning<Mapping> planning;
  private final ObjectContract owner;
  private final String ownerNamespace;
  private final Member member;
  private final MemberMapping mapping;

  /**
   * @param getOnly whether it is a collection that reading fills and does not set
   */
  MemberImporter(TypeImporter types, StructMapping owner, Member member, boolean getOnly) {
    this.types = types;
    this.planning = types.planning;
    this.owner = owner.contract;
    this.ownerNamespace = owner.name().getNamespaceURI();
    this.member = member;
    this.mapping = new MemberMapping(member, getOnly);
  }

  MemberMapping map() {
    planning.fault(member.accessFault(!mapping.getOnly && !member.isComponent()));
    mapping.holder = types.follow(member.type(), member.ownContract());
    Repetition collection = Repetition.of(mapping.holder.end());
    XmlArray wrapper = member.annotation(XmlArray.class);
    if (collection != null
        && (wrapper == null || !wrapper.isOptional())
        && !collection.isArray()
        && !mapping.isInOptional()
        && !mapping.holder.converts()) {
      mapping.emptyIfAbsent = collection;
    }
    mapPlace(collection);
    mapping.specified = findSpecified();
    mapping.shouldSerialize = findShouldSerialize();
    mapChoice();
    DefaultValue byDefault = member.annotation(DefaultValue.class);
    if (byDefault != null) {
      mapDefault(byDefault.value());
    }
    return mapping;
  }

  private void mapPlace(@Nullable Repetition collection) {
    XmlAttribute attribute = member.annotation(XmlAttribute.class);
    boolean isAnyAttribute = member.has(XmlAnyAttribute.class);
    mapping.holdsDeclarations = member.has(XmlNamespaceDeclarations.class);
    boolean isContent =
        member.has(XmlElement.class)
            || member.has(XmlText.class)
            || member.has(XmlAnyElement.class);
    boolean isWrapped = member.has(XmlArray.class) || member.has(XmlArrayItem.class);
    if (Stream.of(
                attribute != null, isAnyAttribute, mapping.holdsDeclarations, isContent, isWrapped)
            .filter(given -> given)
            .count()
        > 1) {
      planning.fault(
          "has annotations that exclude each other; it is an attribute, a wrapped collection, or elements and text");
    }
    if (isWrapped && collection == null) {
      planning.fault("is no collection; mark it @XmlElement, not @XmlArray or @XmlArrayItem");
    }
    if (attribute == null && !isAnyAttribute && !mapping.holdsDeclarations && !isContent) {
      mapSingleElement();
      return;
    }
    mapping.repetition = collection;
    planning.fault(collection == null ? null : collection.readFault());
    if (attribute != null) {
      mapAttribute(attribute);
    } else if (isContent) {
      mapContent();
    } else if (mapping.holdsDeclarations) {
      planning.fault(
          isMapOfStringsBy(String.class)
              ? null
              : "must be a Map<String, String> to hold @XmlNamespaceDeclarations");
    } else if (!isMapOfStringsBy(QName.class)) {
      planning.fault("must be a Map<QName, String> to be an @XmlAnyAttribute");
    }
  }

  /** Maps a member with no annotation, or a wrapped collection. */
  private void mapSingleElement() {
    Indirection value = mapping.holder;
    XmlArray given = member.annotation(XmlArray.class);
    String namespace = given == null ? ownerNamespace : namespaceOr(given.namespace());
    Mapping type =
        types.mapping(
            value.end(),
            namespace,
            "",
            new ArrayImporter.Wrapper(member.annotations(XmlArrayItem.class), 0, namespace));
    Accessor element =
        given == null
            ? Accessor.element(
                member.name(), namespace, XmlSchemaForm.NONE, value, type, value.isNullableValue())
            : Accessor.element(
                nameOr(given.name()), namespace, given.form(), value, type, given.isNullable());
    mapping.content = Content.of(List.of(element));
    mapping.order = given == null ? -1 : given.order();
  }

  private void mapAttribute(XmlAttribute given) {
    String name = nameOr(given.name());
    String namespace = namespaceOr(given.namespace());
    if (name.startsWith(XML_PREFIX)) {
      name = name.substring(XML_PREFIX.length());
      namespace = XMLConstants.XML_NS_URI;
    } else if (given.form() == XmlSchemaForm.UNQUALIFIED
        || (given.form() == XmlSchemaForm.NONE && namespace.equals(ownerNamespace))) {
      namespace = "";
    }
    Indirection value = valueOf(void.class);
    mapping.attribute =
        new Accessor(
            XmlNames.encode(name).intern(),
            namespace.intern(),
            value,
            simpleType(value, given.dataType()),
            false);
  }

  private void mapContent() {
    List<XmlElement> given = member.annotations(XmlElement.class);
    List<Accessor> elements = new ArrayList<>();
    for (XmlElement element : given) {
      elements.add(element(element, given.size() > 1));
      mapping.order = Math.max(mapping.order, element.order());
    }
    XmlText text = member.annotation(XmlText.class);
    XmlAnyElement any = member.annotation(XmlAnyElement.class);
    mapping.content =
        new Content(
            List.copyOf(elements),
            text == null ? null : text(text),
            any == null ? null : wildcard(any));
  }

  private Accessor element(XmlElement given, boolean isChoice) {
    Indirection value = valueOf(given.type());
    String namespace = namespaceOr(given.namespace());
    Mapping type =
        types.mapping(value.end(), namespace, given.dataType(), ArrayImporter.Wrapper.NONE);
    String name =
        isChoice && given.name().isEmpty() ? type.name().getLocalPart() : nameOr(given.name());
    boolean nillable = given.isNullable() || (value.isNullableValue() && !given.isOptional());
    return Accessor.element(name, namespace, given.form(), value, type, nillable);
  }

  private Accessor text(XmlText given) {
    boolean isUntyped = given.type() == void.class && declaredType().rawClass() == Object.class;
    Indirection value = valueOf(isUntyped ? String.class : given.type());
    if (DomContent.canHoldText(value.end().type().rawClass())) {
      return Accessor.unnamed(
          value,
          types.mapping(value.end(), ownerNamespace, given.dataType(), ArrayImporter.Wrapper.NONE));
    }
    return Accessor.unnamed(value, simpleType(value, given.dataType()));
  }

  private Content.Wildcard wildcard(XmlAnyElement given) {
    if (!valueOf(void.class).type().rawClass().isAssignableFrom(Element.class)) {
      planning.fault("must be a DOM Element, or a collection of them, to be an @XmlAnyElement");
    }
    mapping.order = Math.max(mapping.order, given.order());
    if (!given.name().isEmpty()) {
      return new Content.Wildcard(XmlNames.encode(given.name()), namespaceOr(given.namespace()));
    }
    return new Content.Wildcard(
        null, given.namespace().equals(DataContract.DEFAULT_NAMESPACE) ? null : given.namespace());
  }

  /** Returns the type of the member, or of its items if each stands by itself. */
  private DataType declaredType() {
    return mapping.repetition == null ? member.type() : mapping.repetition.itemType();
  }

  /** Follows that type, or the one that an annotation narrows it to. */
  private Indirection valueOf(Class<?> given) {
    DataType type = types.narrowed(declaredType(), given);
    return mapping.repetition == null && type.equals(member.type())
        ? mapping.holder
        : types.follow(type, null);
  }

  private Mapping simpleType(Indirection value, String dataType) {
    if (value.end() instanceof ScalarContract || value.end() instanceof EnumContract) {
      return types.mapping(value.end(), ownerNamespace, dataType, ArrayImporter.Wrapper.NONE);
    }
    planning.fault(
        value.type()
            + " is not text, so it cannot be an @XmlAttribute or @XmlText; make it an element, or give it a surrogate");
    return new AnyMapping(value.type());
  }

  private void mapChoice() {
    XmlChoiceIdentifier given = member.annotation(XmlChoiceIdentifier.class);
    String ambiguity = mapping.content == null ? null : mapping.content.ambiguity();
    if (given != null) {
      try {
        mapping.choice = ChoiceIdentifier.of(given.value(), mapping, owner, types);
      } catch (InvalidContractException e) {
        planning.fault(e.getMessage());
      }
    } else if (ambiguity != null) {
      planning.fault(ambiguity + "; add an @XmlChoiceIdentifier");
    }
  }

  private @Nullable Operation findShouldSerialize() {
    Operation method = DataMembers.shouldSerialize(member, owner);
    planning.fault(method == null ? null : method.accessFault());
    return method;
  }

  private @Nullable Member findSpecified() {
    for (Member other : owner.members()) {
      if (other.name().equals(member.name() + "Specified")
          && other.type().boxedClass() == Boolean.class
          && other.canGet()) {
        planning.fault(other.accessFault(!other.isComponent()));
        return other;
      }
    }
    return null;
  }

  private void mapDefault(String text) {
    Accessor only = mapping.onlyAccessor();
    if (only == null
        || mapping.repetition != null
        || !(only.mapping() instanceof SimpleMapping simple)) {
      planning.fault(
          "has a @DefaultValue, which is for one scalar or enum in an element or attribute; remove it");
      return;
    }
    try {
      mapping.defaultValue =
          only.value().fromHeld(simple.parse(text, QName::valueOf, Limits.DEFAULT));
    } catch (SerializationException e) {
      planning.fault("its @DefaultValue is not valid: " + e.getMessage());
    }
  }

  private String nameOr(String given) {
    return given.isEmpty() ? member.name() : given;
  }

  private String namespaceOr(String given) {
    return TypeNames.orElse(given, ownerNamespace);
  }

  private boolean isMapOfStringsBy(Class<?> key) {
    return mapping.holder.end() instanceof MapContract map
        && map.keyType().rawClass() == key
        && map.valueType().rawClass() == String.class;
  }
}
