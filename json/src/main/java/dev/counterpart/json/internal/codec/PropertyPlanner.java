package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.json.internal.rules.Claim;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.ExplicitNames;
import dev.counterpart.json.internal.rules.IgnoredNames;
import dev.counterpart.json.internal.rules.Inclusion;
import dev.counterpart.json.internal.rules.MemberRules;
import dev.counterpart.json.internal.rules.MemberRules.Access;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.versions.JacksonBridge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns each {@link Claim} of one type into a {@link Property}, with its codecs and its rules. */
final class PropertyPlanner {
  private final ObjectContract contract;

  private final Planning<Codec> planning;
  private final Settings settings;
  private final Dialect dialect;
  private final List<Operation.Parameter> parameters;
  private final boolean buildable;
  private final MemberRules rules;
  private final IgnoredNames ignored;
  private final ObjectView view;
  private final PropertyValues values;

  PropertyPlanner(
      ObjectContract contract,
      CodecPlanner planner,
      Creators.Choice creator,
      MemberRules rules,
      IgnoredNames ignored,
      ObjectView view) {
    this.view = view;
    this.values = new PropertyValues(contract, planner, view, !creator.parameters().isEmpty());
    this.contract = contract;

    this.planning = planner.planning;
    this.settings = planner.settings;
    this.dialect = planner.codecs.dialect;
    this.parameters = creator.parameters();
    this.buildable = !contract.isAbstract() && creator.fault() == null;
    this.rules = rules;
    this.ignored = ignored;
  }

  Property plan(Claim claim) {
    Access access = claim.access();
    Property property = access == null ? ofParameter(claim) : ofMember(claim, access);
    property.aliases = property.aliases.stream().map(view::nameOf).toList();
    property.isSetByBuilder =
        claim.parameter() >= 0
            && parameters.get(claim.parameter()).isOptional()
            && contract.kotlinConstructor() == null;
    return property;
  }

  private Property ofParameter(Claim claim) {
    var property = new Property(view.nameOf(claim.name()), null, claim);
    if (ignored.allowsReading(claim)) {
      property.use = Property.Use.SET;
      property.parameter = claim.parameter();
      values.plan(property, "." + claim.name(), null, parameters.get(claim.parameter()).type());
      applyRules(property, null);
    }
    return property;
  }

  private Property ofMember(Claim claim, Access access) {
    boolean read = access.read() && ignored.allowsReading(claim);
    int parameter = read ? claim.parameter() : Assembler.NO_PARAMETER;
    Property.Use use =
        !read ? Property.Use.SKIP : parameter >= 0 ? Property.Use.SET : useOf(access);
    Member source =
        ignored.allowsWriting(claim) && !isDropped(access, use) ? access.source() : null;
    Member target = use == Property.Use.SKIP || parameter >= 0 ? null : access.target();
    Member member = joined(access, source, target);
    var property = new Property(view.nameOf(claim.name()), member, claim);
    property.parameter = parameter;
    property.use = use;
    property.isKeptAsExtra =
        read
            && source != null
            && use == Property.Use.SKIP
            && dialect.has(Dialect.Habit.KEEPS_READ_ONLY_AS_EXTRA);
    if (source == null && use == Property.Use.SKIP) {
      return property;
    }
    DataType readType =
        parameter >= 0
            ? parameters.get(parameter).type()
            : (target != null ? target : member).type();
    planCodecs(property, member, source != null, readType);
    boolean isReplaced =
        dialect.has(Dialect.Habit.JSON_NAME_REPLACES_DATA_MEMBER)
            && claim.has(JsonPropertyName.class);
    applyRules(property, isReplaced ? null : access.dataMember());
    property.omitsCycles = settings.omitsCycles();
    property.writeCondition = source == null ? null : dialect.writeCondition(member, contract);
    planning.fault(
        member, property.writeCondition == null ? null : property.writeCondition.accessFault());
    if (ExplicitNames.nameOf(claim) == null) {
      property.aliases.addAll(rules.otherNamesOf(member));
    }
    property.omitted =
        source == null
            ? null
            : Inclusion.of(claim, property.omitsDefault, member, contract, settings);
    property.refusesNull |=
        settings.has(Settings.Flag.RESPECT_NULLNESS)
            && member.isNonNull()
            && !(Contract.of(member.type()) instanceof OptionalContract);
    return property;
  }

  @SuppressWarnings("ReferenceEquality") // Most members serve both directions themselves.
  private static Member joined(Access access, @Nullable Member source, @Nullable Member target) {
    if (source == null || target == null || source == target) {
      return source != null ? source : target != null ? target : access.member();
    }
    return source.setThrough(target);
  }

  private boolean isDropped(Access access, Property.Use use) {
    return use == Property.Use.SKIP
        && settings.has(Settings.Flag.IGNORE_READ_ONLY)
        && !access.member().has(JsonInclude.class)
        && !GetOnlyCollections.canFill(Contract.of(access.member().type()));
  }

  private void planCodecs(Property property, Member member, boolean written, DataType readType) {
    boolean read = property.use != Property.Use.SKIP;
    boolean sets = read && property.parameter < 0 && property.use != Property.Use.POPULATE;
    planning.fault(member, member.accessFault(sets && planning.reads()));
    values.plan(
        property, "." + member.javaName(), written ? member.type() : null, read ? readType : null);
    CompositeCodec filled = property.reader == null ? null : property.reader.composite();
    boolean canFill =
        filled instanceof ObjectCodec || filled instanceof ListCodec || filled instanceof MapCodec;
    if (property.use == Property.Use.SET || property.use == Property.Use.SKIP || canFill) {
      return;
    }
    if (property.use == Property.Use.POPULATE_OR_SET) {
      property.use = Property.Use.SET;
    } else {
      property.use = Property.Use.SKIP;
      property.reader = null;
    }
  }

  private void applyRules(Property property, @Nullable DataMember mark) {
    boolean isArgument = property.parameter >= 0;
    boolean byOption =
        isArgument
            && settings.has(Settings.Flag.REQUIRE_PARAMETERS)
            && !parameters.get(property.parameter).isOptional()
            && !(Contract.of(parameters.get(property.parameter).type())
                instanceof OptionalContract);
    boolean byUs = property.marks.has(JsonRequired.class) || (mark != null && mark.isRequired());
    // Databind checks only a creator's parameters, so what it stored may lack the others.
    boolean byJackson =
        isRequiredByJackson(property.marks)
            && (dialect.has(Dialect.Habit.REQUIRES_ONLY_ARGUMENTS)
                ? isArgument && !parameters.get(property.parameter).isOptional()
                : property.use != Property.Use.SKIP);
    property.required = byUs || byOption || byJackson;
    property.refusesNull =
        property.marks.has(JsonRequired.class) && dialect.has(Dialect.Habit.REQUIRED_REFUSES_NULL);
    property.order = mark == null ? -1 : mark.order();
    property.omitsDefault = mark != null && !mark.emitDefaultValue();
    property.aliases = ExplicitNames.aliasesOf(property.marks);
    if ((byUs || mark != null)
        && property.use == Property.Use.SKIP
        && property.member != null
        && buildable
        && planning.reads()
        && !property.marks.has(JsonProperty.class)) {
      planning.fault(
          property.member,
          "is marked to be read, but cannot be set; give it a setter, a field or a constructor's parameter");
    }
  }

  private static boolean isRequiredByJackson(Annotated marks) {
    for (JsonProperty mark : marks.annotations(JsonProperty.class)) {
      if (JacksonBridge.isRequired(mark)) {
        return true;
      }
    }
    return false;
  }

  /** A getter with no field computes its value, so there is nothing to fill. */
  private boolean isFilledByDialect(Member member) {
    return dialect.has(Dialect.Habit.FILLS_GETTER_ONLY)
        && member.hasField()
        && (!(Contract.of(member.type()) instanceof ObjectContract held)
            || held.constructor() != null);
  }

  private Property.Use useOf(Access access) {
    Member member = access.member();
    boolean settable = access.target() != null;
    JsonObjectCreationHandling given = member.annotation(JsonObjectCreationHandling.class);
    JsonObjectCreationHandling handling =
        given != null ? given : contract.annotation(JsonObjectCreationHandling.class);
    boolean wanted =
        handling != null
            ? handling.value() == JsonObjectCreationHandling.Mode.POPULATE
            : settings.has(Settings.Flag.POPULATE)
                || (!settable && (access.dataMember() != null || isFilledByDialect(member)));
    Contract held = Contract.of(member.type());
    boolean fillable =
        held instanceof ObjectContract object
            ? !object.isAbstract() && !object.type().rawClass().isRecord()
            : GetOnlyCollections.canFill(held) && !held.type().rawClass().isArray();
    boolean possible = fillable && member.canGet() && parameters.isEmpty();
    if (given != null && wanted && !possible) {
      planning.fault(
          member,
          "cannot be populated: that takes a getter, a mutable collection or object, and an owner with a no-argument constructor");
    }
    if (wanted && possible) {
      return settable ? Property.Use.POPULATE_OR_SET : Property.Use.POPULATE;
    }
    return settable ? Property.Use.SET : Property.Use.SKIP;
  }
}
