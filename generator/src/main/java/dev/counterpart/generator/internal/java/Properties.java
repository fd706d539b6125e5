package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.TypeName;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out the name, type and annotations of each member of one type. */
final class Properties {
  private static final Doc COMPUTED =
      Doc.of(".NET computes it; here it holds what was read or given.");

  private final Plan plan;
  private final TypeDef owner;
  private final IdentityHashMap<Member, String> names;
  private final Set<String> clrNames;
  private final ContractAnnotations contracts;

  Properties(Plan plan, TypeDef owner, ContractAnnotations contracts) {
    this.plan = plan;
    this.owner = owner;
    this.names = MemberNames.inLineage(owner, plan.model());
    this.clrNames = owner.members().stream().map(Member::name).collect(Collectors.toSet());
    this.contracts = contracts;
  }

  List<Property> all() {
    owner.members().forEach(this::checkOverride);
    return MemberNames.declaredBy(owner, plan.model()).stream().map(this::of).toList();
  }

  private Property of(Member member) {
    String name = Objects.requireNonNull(names.get(member));
    Warnings.Site site = plan.warnings().at(owner, member.name());
    JavaTypes.Use use = plan.types().in(owner, site);
    Exposure exposure = Exposure.of(owner, member);
    TypeName type = typeOf(member, use);
    List<Mark> marks = new ArrayList<>();
    if (!member.isExtensionData()) {
      marks.addAll(contracts.ofMember(member, name, site));
      marks.addAll(new JsonAnnotations(plan, owner, site).ofMember(member, type, exposure));
      marks.addAll(new XmlAnnotations(plan, owner, site).ofMember(member));
    }
    UnreadAttributes.report(member, site);
    boolean isComputed = member.field() == null && !member.is(Member.Trait.SETTABLE);
    Doc doc = site.marked(isComputed ? member.doc().plus(COMPUTED) : member.doc());
    return new Property(
        member, name, type, exposure, marks.stream().map(Mark::build).toList(), doc);
  }

  private TypeName typeOf(Member member, JavaTypes.Use use) {
    TypeRef text = TypeRef.of("System.String");
    TypeRef type = member.type();
    if (member.has(AttributeNames.XML_ANY_ATTRIBUTE)) {
      type = map(TypeRef.of("System.Xml.XmlQualifiedName"), text, type);
    } else if (JsonAnnotations.isExtensionData(member)) {
      type = map(text, TypeRef.of("System.Object").with(Nullness.NULLABLE), type);
    } else if (member.isExtensionData()) {
      type = type.with(Nullness.NULLABLE);
    }
    TypeName declared = use.declared(type);
    // Where .NET keeps a zero for an absent value, a Java object is null.
    return !declared.isPrimitive() && plan.types().isValueType(type) && mayBeLeftOut(member)
        ? use.declared(type.with(Nullness.NULLABLE))
        : declared;
  }

  private boolean mayBeLeftOut(Member member) {
    Attribute data = member.attribute(AttributeNames.DATA_MEMBER);
    return (data != null && !data.flag("EmitDefaultValue", true))
        || JsonAnnotations.omitsDefault(member)
        || clrNames.contains(member.name() + "Specified");
  }

  private static TypeRef map(TypeRef key, TypeRef value, TypeRef replaced) {
    return TypeRef.of(CollectionTypes.DICTIONARY, key, value).with(replaced.nullness());
  }

  private void checkOverride(Member member) {
    Member inherited = MemberNames.overridden(member, owner, plan.model());
    if (inherited != null
        && member.attributes().stream()
            .anyMatch(
                each ->
                    AttributeNames.isForSerializer(each.type())
                        && !inherited.attributes().contains(each))) {
      plan.warnings()
          .at(owner)
          .warn(
              "The override of "
                  + member.name()
                  + " has attributes that the base's member lacks. Java has the base's alone, so"
                  + " annotate that one if they are needed.");
    }
  }
}
