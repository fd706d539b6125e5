package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.model.AttributeNames.JSON;
import static dev.counterpart.generator.internal.model.AttributeNames.JSON_NET;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Attributed;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Translates the attributes of System.Text.Json and Json.NET, which share our annotations. */
final class JsonAnnotations {
  // System.Text.Json's JsonIgnoreCondition.
  private static final long NEVER = 0;
  private static final long ALWAYS = 1;
  private static final long WHEN_DEFAULT = 2;
  private static final long WHEN_NULL = 3;

  // Json.NET's Required and MemberSerialization, and the bit for Ignore in its ...Handling enums.
  private static final long REQUIRED_ALLOW_NULL = 1;
  private static final long REQUIRED_ALWAYS = 2;
  private static final long OPT_IN = 1;
  private static final long IGNORE = 1;

  private static final String PROPERTY = JSON_NET + "JsonProperty";
  private static final String OBJECT = JSON_NET + "JsonObject";
  private static final Attribute ABSENT = Attribute.of("");

  private static final Set<String> ENUM_CONVERTERS =
      Set.of(JSON + "JsonStringEnumConverter", JSON_NET + "Converters.StringEnumConverter");

  /** The converters that write what the serializers write without them. */
  private static final Set<String> USUAL_CONVERTERS =
      Set.of(JSON + "JsonNumberEnumConverter", JSON_NET + "Converters.IsoDateTimeConverter");

  private final Plan plan;
  private final TypeDef type;
  private final Warnings.Site site;

  JsonAnnotations(Plan plan, TypeDef type, Warnings.Site site) {
    this.plan = plan;
    this.type = type;
    this.site = site;
  }

  static boolean isExtensionData(Member member) {
    return member.has(JSON + "JsonExtensionData") || member.has(JSON_NET + "JsonExtensionData");
  }

  static boolean omitsDefault(Member member) {
    return ignoreCondition(member) == WHEN_DEFAULT
        || (get(member, PROPERTY).number("DefaultValueHandling", 0) & IGNORE) != 0;
  }

  List<Mark> ofType() {
    List<Mark> marks = shared(type);
    Attribute polymorphic = get(type, JSON + "JsonPolymorphic");
    if (type.has(JSON + "JsonPolymorphic")) {
      Mark mark =
          Mark.own("JsonPolymorphic")
              .name(
                  "typeDiscriminatorPropertyName",
                  polymorphic.text("TypeDiscriminatorPropertyName"),
                  "$type")
              .flag(
                  "ignoreUnrecognizedTypeDiscriminators",
                  polymorphic.flag("IgnoreUnrecognizedTypeDiscriminators", false),
                  false);
      long unknown = polymorphic.number("UnknownDerivedTypeHandling", 0);
      if (unknown != 0) {
        mark.constant(
            "unknownDerivedTypeHandling",
            "UnknownDerivedTypeHandling",
            unknown == 1 ? "FALL_BACK_TO_BASE_TYPE" : "FALL_BACK_TO_NEAREST_ANCESTOR");
      }
      marks.add(mark);
    }
    type.attributes(JSON + "JsonDerivedType").forEach(derived -> addDerivedType(derived, marks));
    Attribute object = get(type, OBJECT);
    if (firstNumber(type, JSON + "JsonUnmappedMemberHandling") == 1
        || object.number("MissingMemberHandling", 0) == 1) {
      marks.add(Mark.own("JsonUnmappedMemberHandling").constant("value", "Mode", "DISALLOW"));
    }
    if (object.number("ItemNullValueHandling", 0) == IGNORE) {
      marks.add(include("NON_NULL"));
    }
    if (memberSerialization() > OPT_IN) {
      site.warn(
          "MemberSerialization.Fields is not carried over, so the properties are written. Rename"
              + " them with @JsonPropertyName to match the fields.");
    }
    JsonOrder.of(type, plan.model()).ifPresent(marks::add);
    return marks;
  }

  List<Mark> ofMember(Member member, TypeName javaType, Exposure exposure) {
    if (isIgnored(member)) {
      return exposure == Exposure.HIDDEN ? List.of() : List.of(Mark.jackson("JsonIgnore"));
    } else if (isExtensionData(member)) {
      return List.of(Mark.own("JsonExtensionData"));
    }
    List<Mark> marks = new ArrayList<>();
    Attribute property = get(member, PROPERTY);
    String name = nameOf(member);
    if (name != null) {
      marks.add(Mark.own("JsonPropertyName").text("value", name));
    }
    long required = property.number("Required", get(type, OBJECT).number("ItemRequired", 0));
    Mark optIn =
        Mark.jackson("JsonProperty").flag("required", required == REQUIRED_ALLOW_NULL, false);
    if (!optIn.isBare() || (name == null && needsOptIn(member, exposure))) {
      marks.add(optIn);
    }
    if (required == REQUIRED_ALWAYS
        || member.has(JSON + "JsonRequired")
        || member.has(JSON_NET + "JsonRequired")
        || member.has(AttributeNames.REQUIRED_MEMBER)) {
      marks.add(Mark.own("JsonRequired"));
    }
    addInclusion(member, javaType, marks);
    marks.addAll(shared(member));
    return marks;
  }

  /** Json.NET names constants by {@code [EnumMember]}, which data contracts here may not use. */
  Optional<Mark> ofConstant(Constant constant) {
    String name = get(constant, JSON + "JsonStringEnumMemberName").argument(String.class);
    if (name == null
        && !type.has(AttributeNames.DATA_CONTRACT)
        && !type.has(JSON + "JsonConverter")) {
      name = get(constant, AttributeNames.ENUM_MEMBER).text("Value");
    }
    return Optional.of(Mark.own("JsonStringEnumMemberName").name("value", name, constant.name()))
        .filter(mark -> !mark.isBare());
  }

  private boolean isIgnored(Member member) {
    return ignoreCondition(member) == ALWAYS
        || member.has(JSON_NET + "JsonIgnore")
        || (memberSerialization() == OPT_IN
            && !member.has(PROPERTY)
            && !member.has(JSON_NET + "JsonRequired")
            && !member.has(AttributeNames.DATA_MEMBER)
            && !isExtensionData(member));
  }

  private boolean needsOptIn(Member member, Exposure exposure) {
    boolean isOutsideContract =
        type.has(AttributeNames.DATA_CONTRACT) && !member.has(AttributeNames.DATA_MEMBER);
    return exposure == Exposure.READ_ONLY
        || (exposure == Exposure.HIDDEN && member.has(JSON + "JsonInclude"))
        || ((exposure == Exposure.HIDDEN || isOutsideContract) && member.has(PROPERTY));
  }

  private @Nullable String nameOf(Member member) {
    String name = get(member, JSON + "JsonPropertyName").argument(String.class);
    String inJsonNet = get(member, PROPERTY).propertyOrArgument("PropertyName", String.class);
    if (name != null && inJsonNet != null && !name.equals(inJsonNet)) {
      site.warn(
          "Json.NET names this member \""
              + inJsonNet
              + "\", but Java has one JSON name, which is System.Text.Json's. Change it with a"
              + " mix-in to talk to Json.NET.");
    }
    return name != null ? name : inJsonNet;
  }

  private void addInclusion(Member member, TypeName javaType, List<Mark> marks) {
    long condition = ignoreCondition(member);
    long nulls = get(member, PROPERTY).number("NullValueHandling", -1);
    if (omitsDefault(member)) {
      // Jackson's NON_DEFAULT would also leave out an empty string or list, which .NET writes.
      marks.add(include(javaType.isPrimitive() ? "NON_DEFAULT" : "NON_NULL"));
    } else if (condition == WHEN_NULL || nulls == IGNORE) {
      marks.add(include("NON_NULL"));
    } else if (condition == NEVER || nulls == 0) {
      marks.add(include("ALWAYS"));
    } else if (condition > WHEN_NULL) {
      site.warn(
          "[JsonIgnore] for one direction is not carried over. Use Jackson's @JsonProperty(access = ...).");
    }
    if (get(member, PROPERTY).number("DefaultValueHandling", 0) != 0
        && member.has(AttributeNames.DEFAULT_VALUE)) {
      site.warn(
          "Json.NET's use of [DefaultValue] is not carried over, so an absent member is null or"
              + " zero. Apply the default where the member is used.");
    }
  }

  /** Translates what may stand on a type or on a member. */
  private List<Mark> shared(Attributed part) {
    List<Mark> marks = new ArrayList<>();
    converter(part).ifPresent(marks::add);
    if (part.has(JSON + "JsonNumberHandling")) {
      Mark mark = Mark.own("JsonNumberHandling");
      List<String> modes =
          List.of(
              "ALLOW_READING_FROM_STRING",
              "WRITE_AS_STRING",
              "ALLOW_NAMED_FLOATING_POINT_LITERALS");
      long bits = firstNumber(part, JSON + "JsonNumberHandling");
      marks.add(
          mark.array(
              "value",
              IntStream.range(0, modes.size())
                  .filter(bit -> (bits >> bit & 1) != 0)
                  .mapToObj(bit -> mark.nestedConstant("Mode", modes.get(bit)))
                  .toList()));
    }
    if (part.has(JSON + "JsonObjectCreationHandling")) {
      boolean fills = firstNumber(part, JSON + "JsonObjectCreationHandling") == 1;
      marks.add(
          Mark.own("JsonObjectCreationHandling")
              .constant("value", "Mode", fills ? "POPULATE" : "REPLACE"));
    }
    return marks;
  }

  private Optional<Mark> converter(Attributed part) {
    boolean writesNames = false;
    for (String family : List.of(JSON_NET, JSON)) {
      Attribute given = get(part, family + "JsonConverter");
      if (given.argument(TypeRef.class) instanceof TypeRef.Named converter) {
        String name = converter.name().toString();
        boolean hasArguments = given.argument(List.class) != null;
        writesNames |= ENUM_CONVERTERS.contains(name);
        if (hasArguments || !(ENUM_CONVERTERS.contains(name) || USUAL_CONVERTERS.contains(name))) {
          site.warn(
              "The converter "
                  + name
                  + (hasArguments ? ", with its arguments," : "")
                  + " is code, which is not carried over. Write a JsonValueConverter that does the"
                  + " same, and add it with @JsonConverter or in the options.");
        }
      }
    }
    ClassName twin = ClassName.get("dev.counterpart.json", "JsonStringEnumConverter");
    return writesNames
        ? Optional.of(Mark.own("JsonConverter").code("value", CodeBlock.of("$T.class", twin)))
        : Optional.empty();
  }

  private void addDerivedType(Attribute derived, List<Mark> marks) {
    if (!(derived.argument(TypeRef.class) instanceof TypeRef.Named subtype)) {
      return;
    } else if (plan.model().find(subtype) == null) {
      plan.types().in(type, site).argument(subtype);
      return;
    }
    Long id = derived.argument(Long.class);
    marks.add(
        Mark.own("JsonDerivedType")
            .code("value", CodeBlock.of("$T.class", plan.names().of(subtype.name())))
            .text("name", derived.argument(String.class))
            .code("id", id == null ? null : CodeBlock.of("$L", id)));
  }

  private long memberSerialization() {
    Long given = get(type, OBJECT).propertyOrArgument("MemberSerialization", Long.class);
    return given == null ? 0 : given;
  }

  /** Returns -1 if there is no {@code [JsonIgnore]}. */
  private static long ignoreCondition(Member member) {
    Attribute ignore = member.attribute(JSON + "JsonIgnore");
    return ignore == null ? -1 : ignore.number("Condition", ALWAYS);
  }

  private static Mark include(String rule) {
    return Mark.jackson("JsonInclude").constant("value", "Include", rule);
  }

  private static long firstNumber(Attributed part, String attribute) {
    return Objects.requireNonNullElse(get(part, attribute).argument(Long.class), 0L);
  }

  private static Attribute get(Attributed part, String attribute) {
    return Objects.requireNonNullElse(part.attribute(attribute), ABSENT);
  }
}
