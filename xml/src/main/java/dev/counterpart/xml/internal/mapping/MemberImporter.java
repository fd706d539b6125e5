package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.annotations.xml.XmlText;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.ScalarContract;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Maps the members that one class declares. */
final class MemberImporter {
  private static final String OUR_PACKAGE = XmlElement.class.getPackageName();

  private final TypeImporter types;
  private final Planning<Mapping> planning;
  private final ObjectContract contract;
  private final String namespace;

  MemberImporter(TypeImporter types, StructMapping struct) {
    this.types = types;
    this.planning = types.planning;
    this.contract = struct.contract;
    this.namespace = struct.name().getNamespaceURI();
  }

  /** Returns the fault of a JAXB annotation with none of ours beside it, or null. */
  static @Nullable String jaxbFault(Annotated part) {
    for (Annotation annotation : hasOurs(part) ? List.<Annotation>of() : part.annotations()) {
      String name = annotation.annotationType().getName();
      if (name.startsWith("jakarta.xml.bind.") || name.startsWith("javax.xml.bind.")) {
        return "@"
            + name
            + " is JAXB's, and has no effect here; import its twin from "
            + OUR_PACKAGE
            + ", or put that beside it";
      }
    }
    return null;
  }

  private static boolean hasOurs(Annotated part) {
    return part.annotations().stream()
        .anyMatch(annotation -> annotation.annotationType().getPackageName().equals(OUR_PACKAGE));
  }

  /** Returns the members in .NET's order: fields, then properties, unless they state one. */
  List<MemberMapping> members() {
    List<MemberMapping> mapped = new ArrayList<>();
    boolean hasHiddenState = false;
    for (Member member : contract.members()) {
      if (member.declaringClass() == contract.type().rawClass()
          && !member.declaringClass().isInterface()) {
        planning.fault(member, jaxbFault(member));
        boolean wanted =
            !member.has(XmlIgnore.class)
                && !member.isTransient()
                && member.type().rawClass() != ExtensionData.class;
        MemberMapping mapping =
            wanted
                ? planning
                    .within("." + member.javaName(), true, () -> Optional.ofNullable(map(member)))
                    .orElse(null)
                : null;
        hasHiddenState |= wanted && member.hasField();
        if (mapping != null) {
          mapped.add(mapping);
        }
      }
    }
    if (mapped.isEmpty()
        && hasHiddenState
        && contract.members().stream().noneMatch(Member::isPubliclyWritable)) {
      planning.fault(
          contract
              + " has fields, but none can be both read and set in public, so nothing would be serialized; give them public accessors, or make it a record");
    }
    mapped.sort(Comparator.comparing((MemberMapping member) -> !member.member.isPlainField()));
    List<MemberMapping> elements =
        mapped.stream()
            .filter(
                member ->
                    member.content != null
                        && (member.content.text() == null || !member.content.elements().isEmpty()))
            .toList();
    if (elements.stream().anyMatch(member -> member.order >= 0)) {
      elements.forEach(
          member ->
              planning.fault(
                  member.member,
                  member.order >= 0
                      ? null
                      : "has no order, while other elements of its type do; give it one"));
      mapped.sort(Comparator.comparingInt(member -> member.order));
    }
    return mapped;
  }

  private @Nullable MemberMapping map(Member member) {
    var mapping = new MemberMapping(member);
    boolean settable = member.isComponent() || member.isPubliclyWritable();
    mapping.getOnly =
        !settable
            && !contract.type().rawClass().isRecord()
            && !member.type().rawClass().isArray()
            && GetOnlyCollections.canFill(Contract.of(member.type()));
    if (!(member.isComponent() || member.isPubliclyReadable()) || !(settable || mapping.getOnly)) {
      planning.fault(
          hasOurs(member)
              ? "is marked for XmlSerializer, which needs it to be public, or to have a public getter and setter"
              : null);
      return null;
    }
    planning.fault(member.accessFault(settable && !member.isComponent()));
    Indirection value = types.follow(member.type(), member.ownContract());
    boolean isContent =
        member.has(XmlElement.class)
            || member.has(XmlText.class)
            || member.has(XmlAnyElement.class);
    boolean isWrapped = member.has(XmlArray.class) || member.has(XmlArrayItem.class);
    if (Stream.of(
                isContent,
                isWrapped,
                member.has(XmlAttribute.class),
                member.has(XmlAnyAttribute.class))
            .filter(given -> given)
            .count()
        > 1) {
      planning.fault(
          "has annotations that exclude each other; it is an attribute, a wrapped collection, or elements and text");
    }
    Repetition repetition = Repetition.of(value.end());
    mapping.holder = value;
    mapping.emptyIfAbsent =
        repetition == null
                || repetition.isArray()
                || value.type() != member.type()
                || value.converts()
            ? null
            : repetition;
    if (member.has(XmlAnyAttribute.class)) {
      boolean fits =
          value.end() instanceof MapContract map
              && map.keyType().rawClass() == QName.class
              && map.valueType().rawClass() == String.class;
      planning.fault(fits ? null : "must be a Map<QName, String> to be an @XmlAnyAttribute");
      mapping.repetition = repetition;
    } else if (isContent || member.has(XmlAttribute.class)) {
      mapping.repetition = repetition;
      planning.fault(repetition == null ? null : repetition.readFault());
      mapValues(
          mapping,
          repetition == null ? value : types.follow(repetition.itemType(), null),
          repetition == null ? member.type() : repetition.itemType());
    } else {
      planning.fault(
          isWrapped && repetition == null
              ? "is no collection; mark it @XmlElement, not @XmlArray or @XmlArrayItem"
              : null);
      mapElement(mapping, value);
    }
    mapping.specified = specifiedOf(member);
    mapDefault(mapping);
    return mapping;
  }

  /** Maps a member with no annotation, or a wrapped collection. */
  private void mapElement(MemberMapping mapping, Indirection value) {
    Member member = mapping.member;
    XmlArray given = member.annotation(XmlArray.class);
    String home = TypeNames.orElse(given == null ? null : given.namespace(), namespace);
    Mapping type =
        types.mapping(
            value.end(),
            home,
            "",
            new TypeImporter.ItemNames(member.annotations(XmlArrayItem.class), 0));
    String name = given == null || given.name().isEmpty() ? member.name() : given.name();
    boolean nillable = value.isNullableValue() || (given != null && given.isNullable());
    mapping.content =
        new Content(
            List.of(
                TypeImporter.element(
                    name,
                    home,
                    given == null ? XmlSchemaForm.NONE : given.form(),
                    value,
                    type,
                    nillable)),
            null,
            null);
    mapping.order = given == null ? -1 : given.order();
  }

  /** Maps the member's value, or each of its items, as an attribute or as content. */
  private void mapValues(MemberMapping mapping, Indirection value, DataType declared) {
    Member member = mapping.member;
    XmlAttribute attribute = member.annotation(XmlAttribute.class);
    if (attribute != null) {
      String home = TypeNames.orElse(attribute.namespace(), namespace);
      boolean qualified =
          attribute.form() == XmlSchemaForm.QUALIFIED
              || (attribute.form() == XmlSchemaForm.NONE && !home.equals(namespace));
      String name = attribute.name().isEmpty() ? member.name() : attribute.name();
      boolean inXml = name.startsWith("xml:");
      mapping.attribute =
          simple(
              inXml ? name.substring("xml:".length()) : name,
              inXml ? XMLConstants.XML_NS_URI : qualified ? home : "",
              value,
              attribute.dataType(),
              home);
      return;
    }
    List<XmlElement> given = member.annotations(XmlElement.class);
    List<Accessor> elements = new ArrayList<>();
    for (XmlElement element : given) {
      Indirection own = narrowed(value, declared, element.type());
      String home = TypeNames.orElse(element.namespace(), namespace);
      Mapping type =
          types.mapping(own.end(), home, element.dataType(), TypeImporter.ItemNames.NONE);
      String name =
          !element.name().isEmpty()
              ? element.name()
              : given.size() > 1 ? type.name().getLocalPart() : member.name();
      elements.add(
          TypeImporter.element(
              name,
              home,
              element.form(),
              own,
              type,
              element.isNullable() || (own.isNullableValue() && !element.isOptional())));
      mapping.order = Math.max(mapping.order, element.order());
    }
    XmlText text = member.annotation(XmlText.class);
    Class<?> textClass =
        text == null
            ? void.class
            : text.type() == void.class && declared.rawClass() == Object.class
                ? String.class
                : text.type();
    mapping.content =
        new Content(
            List.copyOf(elements),
            text == null
                ? null
                : simple("", "", narrowed(value, declared, textClass), text.dataType(), namespace),
            wildcardOf(mapping, value));
  }

  private Indirection narrowed(Indirection value, DataType declared, Class<?> given) {
    DataType type = types.narrowed(declared, given);
    return type == declared ? value : types.follow(type, null);
  }

  private Content.@Nullable Wildcard wildcardOf(MemberMapping mapping, Indirection value) {
    XmlAnyElement any = mapping.member.annotation(XmlAnyElement.class);
    if (any == null) {
      return null;
    }
    planning.fault(
        value.type().rawClass().isAssignableFrom(Element.class)
            ? null
            : "must be a DOM Element, or a collection of them, to be an @XmlAnyElement");
    mapping.order = Math.max(mapping.order, any.order());
    boolean anywhere =
        any.name().isEmpty() && any.namespace().equals(DataContract.DEFAULT_NAMESPACE);
    return new Content.Wildcard(
        any.name().isEmpty() ? null : any.name(),
        anywhere ? null : TypeNames.orElse(any.namespace(), namespace));
  }

  private Accessor simple(
      String name, String inNamespace, Indirection value, String dataType, String home) {
    boolean isSimple = value.end() instanceof ScalarContract || value.end() instanceof EnumContract;
    planning.fault(
        isSimple
            ? null
            : value.type()
                + " is not text, so it cannot be an @XmlAttribute or @XmlText; make it an element, or give it a surrogate");
    return new Accessor(
        name.isEmpty() ? "" : XmlNames.encode(name).intern(),
        inNamespace.intern(),
        value,
        isSimple
            ? types.mapping(value.end(), home, dataType, TypeImporter.ItemNames.NONE)
            : new AnyMapping(value.type()),
        false);
  }

  private @Nullable Member specifiedOf(Member member) {
    for (Member other : contract.members()) {
      if (other.name().equals(member.name() + "Specified")
          && other.type().boxedClass() == Boolean.class
          && other.canGet()) {
        planning.fault(other.accessFault(!other.isComponent()));
        return other;
      }
    }
    return null;
  }

  private void mapDefault(MemberMapping mapping) {
    DefaultValue given = mapping.member.annotation(DefaultValue.class);
    Accessor only =
        mapping.content != null && mapping.content.elements().size() == 1
            ? mapping.content.elements().get(0)
            : mapping.attribute;
    if (given == null) {
      return;
    } else if (only == null
        || mapping.repetition != null
        || !(only.mapping() instanceof SimpleMapping)) {
      planning.fault(
          "has a @DefaultValue, which is for one scalar or enum in an element or attribute; remove it");
      return;
    }
    try {
      mapping.defaultValue =
          only.value().fromHeld(only.simple().parse(given.value(), QName::valueOf, Limits.DEFAULT));
      mapping.defaultText = given.value();
    } catch (SerializationException e) {
      planning.fault("its @DefaultValue is not valid: " + e.getMessage());
    }
  }
}
