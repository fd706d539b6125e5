package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates XmlSerializer's attributes. */
final class XmlAnnotations {
  /** The property that holds the name, for each attribute that places a member. */
  private static final Map<String, String> NAME_PROPERTIES =
      Map.of(
          AttributeNames.XML_ELEMENT, "ElementName",
          AttributeNames.XML_ARRAY, "ElementName",
          AttributeNames.XML_ARRAY_ITEM, "ElementName",
          AttributeNames.XML_ATTRIBUTE, "AttributeName",
          AttributeNames.XML_ANY_ELEMENT, "Name",
          AttributeNames.XML_TEXT, "");

  private static final ClassName FORM =
      ClassName.get("dev.counterpart.annotations.xml", "XmlSchemaForm");

  private final Plan plan;
  private final TypeDef type;
  private final Warnings.Site site;

  XmlAnnotations(Plan plan, TypeDef type, Warnings.Site site) {
    this.plan = plan;
    this.type = type;
    this.site = site;
  }

  List<Mark> ofType() {
    List<Mark> marks = new ArrayList<>();
    for (Attribute root : type.attributes(AttributeNames.XML_ROOT)) {
      marks.add(
          Mark.xml("XmlRoot")
              .name("name", root.propertyOrArgument("ElementName", String.class), xmlName())
              .text("namespace", root.text("Namespace")));
    }
    for (Attribute named : type.attributes(AttributeNames.XML_TYPE)) {
      String byDefault = type.typeParameters().isEmpty() ? type.name().simpleName() : "";
      marks.add(
          Mark.xml("XmlType")
              .name("name", named.propertyOrArgument("TypeName", String.class), byDefault)
              .text("namespace", named.text("Namespace")));
    }
    for (Attribute include : type.attributes(AttributeNames.XML_INCLUDE)) {
      TypeRef included = include.propertyOrArgument("Type", TypeRef.class);
      if (included != null && !plan.forms().permits(type, included)) {
        marks.add(Mark.xml("XmlInclude").code("value", literal(included)));
      }
    }
    marks.removeIf(Mark::isBare);
    return marks;
  }

  List<Mark> ofMember(Member member) {
    if (member.has(AttributeNames.XML_IGNORE) || isPassedOver(member)) {
      return List.of(Mark.xml("XmlIgnore"));
    }
    List<Mark> marks = new ArrayList<>();
    for (Attribute attribute : member.attributes()) {
      switch (attribute.type()) {
        case AttributeNames.XML_ANY_ATTRIBUTE, AttributeNames.XML_NAMESPACES ->
            marks.add(Mark.xml(attribute.simpleName()));
        case AttributeNames.XML_CHOICE_IDENTIFIER ->
            marks.add(
                Mark.xml("XmlChoiceIdentifier")
                    .text("value", attribute.propertyOrArgument("MemberName", String.class)));
        case AttributeNames.DEFAULT_VALUE ->
            DefaultValues.inXml(attribute, member, plan.model())
                .ifPresent(text -> marks.add(Mark.xml("DefaultValue").text("value", text)));
        default -> {
          String nameProperty = NAME_PROPERTIES.get(attribute.type());
          if (nameProperty != null) {
            Mark mark = place(attribute, nameProperty, member);
            if (!mark.isBare() || changesShape(attribute, member)) {
              marks.add(mark);
            }
          }
        }
      }
    }
    return marks;
  }

  Optional<Mark> ofConstant(Constant constant) {
    Attribute named = constant.attribute(AttributeNames.XML_ENUM);
    if (constant.has(AttributeNames.XML_IGNORE)) {
      return Optional.of(Mark.xml("XmlIgnore"));
    }
    return named == null || DefaultValues.nameOf(constant).equals(constant.name())
        ? Optional.empty()
        : Optional.of(Mark.xml("XmlEnum").text("value", DefaultValues.nameOf(constant)));
  }

  /** A property with no setter has one in Java, so a type for XmlSerializer has to leave it out. */
  private boolean isPassedOver(Member member) {
    return type.hasAnyIn(AttributeNames.XML)
        && Exposure.of(type, member).isReadWrite()
        && !member.is(Member.Trait.SETTABLE)
        && !member.hasAnyIn(AttributeNames.XML)
        && !isCollection(member.type());
  }

  private boolean changesShape(Attribute attribute, Member member) {
    return switch (attribute.type()) {
      case AttributeNames.XML_ARRAY, AttributeNames.XML_ARRAY_ITEM -> false;
      case AttributeNames.XML_ELEMENT ->
          isCollection(member.type())
              || member.has(AttributeNames.XML_TEXT)
              || member.has(AttributeNames.XML_ANY_ELEMENT)
              || member.attributes(AttributeNames.XML_ELEMENT).size() > 1;
      default -> true;
    };
  }

  private Mark place(Attribute given, String nameProperty, Member member) {
    boolean isItem = given.type().equals(AttributeNames.XML_ARRAY_ITEM);
    boolean isOneOfSeveral = member.attributes(given.type()).size() > 1;
    boolean isNamedAsMember =
        !isItem && !isOneOfSeveral && !given.type().equals(AttributeNames.XML_ANY_ELEMENT);
    Mark mark =
        Mark.xml(given.simpleName())
            .name(
                "name",
                given.propertyOrArgument(nameProperty, String.class),
                isNamedAsMember ? member.name() : "")
            .text("namespace", namespaceOf(given));
    long form = given.number("Form", 0);
    if (form != 0) {
      mark.code("form", CodeBlock.of("$T.$L", FORM, form == 1 ? "QUALIFIED" : "UNQUALIFIED"));
    }
    TypeRef narrowed = given.propertyOrArgument("Type", TypeRef.class);
    if (narrowed != null && !isDeclared(narrowed, member.type())) {
      mark.code("type", literal(narrowed));
    }
    return mark.name("dataType", given.text("DataType"), "")
        .number("order", given.number("Order", -1), -1)
        .number("nestingLevel", given.number("NestingLevel", 0), 0)
        .flag("isNullable", given.flag("IsNullable", isItem), isItem)
        .flag("isOptional", given.flag("IsOptional", false), false);
  }

  private static @Nullable String namespaceOf(Attribute given) {
    boolean isSecondArgument =
        given.type().equals(AttributeNames.XML_ANY_ELEMENT) && given.arguments().size() == 2;
    return isSecondArgument && given.arguments().get(1) instanceof String namespace
        ? namespace
        : given.text("Namespace");
  }

  /** Returns whether an attribute only repeats the type of its member or of the member's items. */
  private static boolean isDeclared(TypeRef given, TypeRef declared) {
    TypeRef item = itemOf(declared);
    return sameType(given, declared) || (item != null && isDeclared(given, item));
  }

  private static boolean sameType(TypeRef a, TypeRef b) {
    if (a instanceof TypeRef.Array first && b instanceof TypeRef.Array second) {
      return sameType(first.item(), second.item());
    }
    return a.getClass() == b.getClass()
        && a.namedTypes()
            .map(TypeRef.Named::name)
            .toList()
            .equals(b.namedTypes().map(TypeRef.Named::name).toList());
  }

  private static @Nullable TypeRef itemOf(TypeRef type) {
    CollectionTypes.Shape shape = CollectionTypes.shapeOf(type);
    if (shape != null) {
      return CollectionTypes.contentOf((TypeRef.Named) type, shape).get(0);
    }
    return type instanceof TypeRef.Array array && !array.item().is("System.Byte")
        ? array.item()
        : null;
  }

  private boolean isCollection(TypeRef member) {
    TypeDef declared = plan.model().find(member);
    return itemOf(member) != null
        || (declared != null && plan.forms().of(declared) == Form.COLLECTION);
  }

  /** A class literal has no type arguments, but a list and an array are the same in this XML. */
  private @Nullable CodeBlock literal(TypeRef named) {
    TypeRef item = itemOf(named);
    CodeBlock literal =
        plan.types()
            .in(type, site)
            .literal(item == null ? named : new TypeRef.Array(item, 1, Nullness.NOT_NULL));
    if (literal == null) {
      site.warn(
          "An annotation cannot name "
              + named
                  .namedTypes()
                  .map(each -> each.name().toString())
                  .collect(Collectors.joining(" of "))
              + ", which is generic, unsigned or a set of flags. Wrap it in a record with @XmlText,"
              + " or add it with the setting knownTypes.");
    }
    return literal;
  }

  private String xmlName() {
    Attribute named = type.attribute(AttributeNames.XML_TYPE);
    String given = named == null ? null : named.propertyOrArgument("TypeName", String.class);
    if (given != null && !given.isEmpty()) {
      return given;
    }
    return type.typeParameters().isEmpty() ? type.name().simpleName() : "";
  }
}
