package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Translates the attributes of data contracts and of {@code [Serializable]} for one type. */
final class ContractAnnotations {
  private static final String KNOWN_TYPES_METHOD = "knownTypes";
  private static final ClassName TYPE_TOKEN = ClassName.get("dev.counterpart.core", "TypeToken");

  private final Plan plan;
  private final TypeDef type;
  private final Form form;
  private final boolean marksNoMember;
  private final boolean usesAutoProperties;

  ContractAnnotations(Plan plan, TypeDef type) {
    this.plan = plan;
    this.type = type;
    this.form = plan.forms().of(type);
    // A record whose components are all plain data members need not say so.
    this.marksNoMember = form == Form.RECORD && hasOnlyPlainMembers(type);
    this.usesAutoProperties = hasMostlyAutoProperties(type);
  }

  void annotate(TypeSpec.Builder spec) {
    Attribute contract = type.attribute(AttributeNames.DATA_CONTRACT);
    if ((contract != null && !isImplied()) || form == Form.BASE_INTERFACE) {
      spec.addAnnotation(named("DataContract", contract).build());
    }
    Attribute collection = type.attribute(AttributeNames.COLLECTION_CONTRACT);
    if (collection != null) {
      spec.addAnnotation(
          named("CollectionDataContract", collection)
              .name("itemName", collection.text("ItemName"), "")
              .name("keyName", collection.text("KeyName"), "Key")
              .name("valueName", collection.text("ValueName"), "Value")
              .build());
    }
    if (type.is(TypeDef.Trait.SERIALIZABLE)) {
      spec.addAnnotation(
          Mark.own("RuntimeSerializable")
              .flag("autoProperties", usesAutoProperties, false)
              .build());
    }
    if (type.kind() == TypeDef.Kind.STRUCT) {
      spec.addAnnotation(Mark.own("ValueType").build());
    }
    declareKnownTypes(spec);
  }

  List<Mark> ofMember(Member member, String javaName, Warnings.Site site) {
    List<Mark> marks = new ArrayList<>();
    // A private field that only [Serializable] takes needs no name but its field's.
    boolean isOnlyStored =
        Exposure.of(type, member) == Exposure.HIDDEN
            && member.attributes().stream()
                .noneMatch(each -> AttributeNames.isForSerializer(each.type()));
    String name = isOnlyStored ? Words.capitalized(javaName) : member.name();
    Mark clrName = Mark.own("ClrName").name("value", name, Words.capitalized(javaName));
    if (isStored(member) && member.field() != null) {
      String plain = clrName.isBare() ? javaName : name;
      clrName.name("field", member.field(), usesAutoProperties ? Member.backingField(name) : plain);
    }
    if (!clrName.isBare()) {
      marks.add(clrName);
    }
    Attribute data = member.attribute(AttributeNames.DATA_MEMBER);
    boolean isContract = type.has(AttributeNames.DATA_CONTRACT);
    if (data != null && isContract && !marksNoMember) {
      marks.add(dataMember(data, member));
    } else if (isContract
        ? type.members().stream().noneMatch(each -> each.has(AttributeNames.DATA_MEMBER))
        : member.has(AttributeNames.IGNORE_DATA_MEMBER)) {
      // The runtime takes all the members of a contract that marks none, and .NET takes none.
      marks.add(Mark.own("IgnoreDataMember"));
    }
    marks.addAll(storage(member, site));
    return marks;
  }

  private List<Mark> storage(Member member, Warnings.Site site) {
    if (type.is(TypeDef.Trait.SERIALIZABLE)
        && member.is(Member.Trait.NOT_SERIALIZED)
        && !member.is(Member.Trait.FIELD)) {
      site.warn(
          "Its field is [NonSerialized], so it is transient here, which leaves it out of every"
              + " format. Remove that modifier if JSON or XmlSerializer should have it.");
    }
    boolean lacksField = isStored(member) && member.field() == null;
    if (lacksField && !type.has(AttributeNames.DATA_CONTRACT)) {
      site.warn(
          "No field was found for this property, so .NET's formats for [Serializable] types lack it"
              + " or use another name. Give that name in @ClrName(field = ...), if there is one.");
    }
    return lacksField || (isStored(member) && member.has(AttributeNames.OPTIONAL_FIELD))
        ? List.of(Mark.own("OptionalField"))
        : List.of();
  }

  /** Without {@code [DataContract]}, .NET's data contracts ignore {@code [EnumMember]}. */
  Optional<Mark> ofConstant(Constant constant) {
    Attribute given = constant.attribute(AttributeNames.ENUM_MEMBER);
    return given == null || !type.has(AttributeNames.DATA_CONTRACT) || isImplied()
        ? Optional.empty()
        : Optional.of(enumMember(given, constant));
  }

  /** Returns whether the type has the same contract with no annotation at all. */
  private boolean isImplied() {
    if (!named("DataContract", type.attribute(AttributeNames.DATA_CONTRACT)).isBare()) {
      return false;
    } else if (form == Form.ENUM) {
      return type.constants().stream()
          .allMatch(
              constant -> {
                Attribute given = constant.attribute(AttributeNames.ENUM_MEMBER);
                return given != null && enumMember(given, constant).isBare();
              });
    }
    return marksNoMember && type.base() == null && !type.is(TypeDef.Trait.SERIALIZABLE);
  }

  private static boolean hasOnlyPlainMembers(TypeDef type) {
    return type.members().stream()
        .allMatch(
            member -> {
              Attribute data = member.attribute(AttributeNames.DATA_MEMBER);
              return member.isExtensionData()
                  || (data != null && dataMember(data, member).isBare());
            });
  }

  private Mark named(String annotation, @Nullable Attribute contract) {
    Mark mark = Mark.own(annotation);
    if (contract == null) {
      return mark;
    }
    boolean isPlain = type.name().enclosing() == null && type.typeParameters().isEmpty();
    String namespace = contract.text("Namespace");
    if (namespace == null) {
      namespace = type.origin().contractNamespace();
    }
    boolean isDefault = plan.packages().of(type.name()).contractNamespace().equals(namespace);
    return mark.name("name", contract.text("Name"), isPlain ? type.name().simpleName() : "")
        .text("namespace", isDefault ? null : namespace)
        .flag("isReference", contract.flag("IsReference", false), false);
  }

  private static Mark dataMember(Attribute data, Member member) {
    return Mark.own("DataMember")
        .name("name", data.text("Name"), member.name())
        .number("order", data.number("Order", -1), -1)
        .flag("isRequired", data.flag("IsRequired", false), false)
        .flag("emitDefaultValue", data.flag("EmitDefaultValue", true), true);
  }

  private static Mark enumMember(Attribute given, Constant constant) {
    return Mark.own("EnumMember").name("value", given.text("Value"), constant.name());
  }

  private boolean isStored(Member member) {
    return type.is(TypeDef.Trait.SERIALIZABLE) && !member.is(Member.Trait.NOT_SERIALIZED);
  }

  private static boolean hasMostlyAutoProperties(TypeDef type) {
    long auto =
        type.members().stream()
            .filter(member -> Member.backingField(member.name()).equals(member.field()))
            .count();
    return auto * 2 > type.members().size();
  }

  private void declareKnownTypes(TypeSpec.Builder spec) {
    Warnings.Site site = plan.warnings().at(type);
    JavaTypes.Use use = plan.types().in(type, site);
    List<CodeBlock> classes = new ArrayList<>();
    List<CodeBlock> tokens = new ArrayList<>();
    for (Attribute attribute : type.attributes(AttributeNames.KNOWN_TYPE)) {
      TypeRef known = attribute.argument(TypeRef.class);
      if (known == null) {
        site.warn(
            "The method "
                + attribute.argument(String.class)
                + " lists known types in code, which is not run. Unless they are permitted"
                + " subclasses, add them with the setting knownTypes.");
      } else if (!FrameworkTypes.isScalar(known) && !plan.forms().permits(type, known)) {
        CodeBlock literal = use.literal(known);
        if (literal != null) {
          classes.add(literal);
        } else {
          tokens.add(CodeBlock.of("new $T<$T>() {}", TYPE_TOKEN, use.argument(known)));
        }
      }
    }
    classes.forEach(
        literal -> spec.addAnnotation(Mark.own("KnownType").code("value", literal).build()));
    if (!tokens.isEmpty()) {
      spec.addAnnotation(Mark.own("KnownType").text("method", KNOWN_TYPES_METHOD).build());
      TypeName anyToken =
          ParameterizedTypeName.get(TYPE_TOKEN, WildcardTypeName.subtypeOf(Object.class));
      spec.addMethod(
          MethodSpec.methodBuilder(KNOWN_TYPES_METHOD)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(ParameterizedTypeName.get(FrameworkTypes.LIST, anyToken))
              .addStatement(
                  "return $T.of(\n$L)", FrameworkTypes.LIST, CodeBlock.join(tokens, ",\n"))
              .build());
    }
  }
}
