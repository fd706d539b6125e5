package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Defaults;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.OptionalContract;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Links an {@link ObjectCodec}: pairs members with the creator's parameters, and plans each
 * property.
 */
final class ObjectPlanner {
  private record Marks(List<Annotation> annotations) implements Annotated {}

  private final ObjectContract contract;
  private final CodecPlanner planner;
  private final Planning<Codec> planning;
  private final Settings settings;
  private final Creators.Choice creator;
  private final List<Operation.Parameter> parameters;
  private final MemberRules rules;
  private final List<JsonIgnoreProperties> ignorals = new ArrayList<>();
  private final BitSet bound = new BitSet();

  /**
   * @param ignored what the member that holds the object says to ignore in it, or null
   */
  ObjectPlanner(
      ObjectContract contract, CodecPlanner planner, @Nullable JsonIgnoreProperties ignored) {
    this.contract = contract;
    this.planner = planner;
    this.planning = planner.planning;
    this.settings = planner.settings;
    boolean buildable = !contract.isAbstract() || !Creators.marked(contract).isEmpty();
    this.creator =
        buildable ? Creators.choose(contract, settings) : new Creators.Choice(null, null);
    this.parameters = creator.operation() == null ? List.of() : creator.operation().parameters();
    this.rules = new MemberRules(contract, settings, planning, allocates());
    for (JsonIgnoreProperties given :
        Arrays.asList(CodecPlanner.inherited(contract, JsonIgnoreProperties.class), ignored)) {
      if (given != null) {
        ignorals.add(given);
      }
    }
  }

  private boolean allocates() {
    return creator.operation() == null && creator.fault() == null && !contract.isAbstract();
  }

  void link(ObjectCodec codec) {
    planning.readFault(creator.fault());
    ExtraProperties extra = ExtraPlanner.plan(contract, parameters, planner);
    if (extra != null && extra.parameter >= 0) {
      bound.set(extra.parameter);
    }
    List<Property> properties = new ArrayList<>();
    for (Member member : contract.members()) {
      MemberRules.Access access = ExtraPlanner.isExtra(member) ? null : rules.accessOf(member);
      if (access != null) {
        add(properties, propertyOf(access));
      }
    }
    if (properties.isEmpty()
        && extra == null
        && !contract.has(DataContract.class)
        && !contract.isAbstract()) {
      planning.fault(DataMembers.allHidden(contract));
    }
    for (int i = 0; i < parameters.size(); i++) {
      ForeignAnnotations.check(parameters.get(i), planning);
      if (!bound.get(i)) {
        add(properties, propertyOfParameter(i));
      }
    }
    PropertyOrder.sort(properties, contract, settings);
    boolean refusesUnknown = refusesUnknown();
    for (JsonIgnoreProperties ignoral : ignorals) {
      for (String name : ignoral.value()) {
        add(properties, new Property(name, null, new Marks(List.of())));
      }
    }
    codec.link(
        properties,
        extra,
        refusesUnknown,
        !parameters.isEmpty(),
        planning.reads() ? assembler(properties, extra) : null);
  }

  /** A subclass's member hides its base's, and any property hides one that is only ignored. */
  private void add(List<Property> properties, Property added) {
    for (int i = 0; i < properties.size(); i++) {
      Property rival = properties.get(i);
      if (rival.name.text().equals(added.name.text())) {
        boolean hides =
            rival.member != null
                && added.member != null
                && rival.member.javaName().equals(added.member.javaName());
        if (rival.writer != null
            && rival.use == Property.Use.SKIP
            && added.writer == null
            && added.use != Property.Use.SKIP) {
          planning.fault(
              added.member
                  + " is read, and "
                  + rival.member
                  + " written, as \""
                  + added.name
                  + "\"; give their accessors one name");
        } else if (isIdle(rival) || hides) {
          properties.set(i, added);
        } else if (!isIdle(added)) {
          planning.fault(
              rival.member
                  + " and "
                  + added.member
                  + " are both named \""
                  + added.name
                  + "\"; rename one with @JsonPropertyName");
        }
        return;
      }
    }
    properties.add(added);
  }

  private static boolean isIdle(Property property) {
    return property.writer == null && property.use == Property.Use.SKIP;
  }

  private Property propertyOf(MemberRules.Access access) {
    Member member = access.member();
    String name = Objects.requireNonNullElse(ExplicitNames.nameOf(member), rules.nameOf(access));
    int index = parameterFor(member, name);
    List<Annotation> annotations = new ArrayList<>(member.annotations());
    if (index >= 0) {
      bound.set(index);
      annotations.addAll(parameters.get(index).annotations());
    }
    var marks = new Marks(annotations);
    var property =
        new Property(Objects.requireNonNullElse(ExplicitNames.nameOf(marks), name), member, marks);
    boolean read = access.read() && isAllowed(property, false);
    property.parameter = read ? index : Assembler.NO_PARAMETER;
    property.use = !read ? Property.Use.SKIP : index >= 0 ? Property.Use.SET : useOf(access);
    boolean readOnly =
        property.use == Property.Use.SKIP
            && !GetOnlyCollections.canFill(Contract.of(member.type()));
    boolean written =
        access.written()
            && isAllowed(property, true)
            && !(readOnly && settings.has(Settings.Flag.IGNORE_READ_ONLY));
    if (written || property.use != Property.Use.SKIP) {
      planParts(
          property, member, written, index >= 0 ? parameters.get(index).type() : member.type());
      applyRules(property, access.dataMember());
      property.omitted = omitted(property, member);
      property.refusesNull =
          settings.has(Settings.Flag.RESPECT_NULLNESS)
              && member.isNonNull()
              && !(Contract.of(member.type()) instanceof OptionalContract);
    }
    return property;
  }

  private void planParts(Property property, Member member, boolean written, DataType readType) {
    boolean read = property.use != Property.Use.SKIP;
    planning.fault(
        member,
        member.accessFault(
            read
                && property.parameter < 0
                && property.use != Property.Use.POPULATE
                && planning.reads()));
    String step = "." + member.javaName();
    Style style = planner.styleOf(property.marks, contract);
    // A parameter of the member's class has the member's type, marks such as @Unsigned included.
    boolean sameType = readType.rawClass() == member.type().rawClass();
    Codec own =
        written || sameType
            ? planning.within(step, read && sameType, () -> planner.member(member, style))
            : null;
    property.writer = written ? own : null;
    property.reader = !read ? null : sameType ? own : planner.part(step, true, readType, style);
    if (property.use != Property.Use.SET
        && !(own instanceof ObjectCodec || own instanceof ListCodec || own instanceof MapCodec)) {
      property.use =
          property.use == Property.Use.POPULATE_OR_SET ? Property.Use.SET : Property.Use.SKIP;
      property.reader = property.use == Property.Use.SKIP ? null : own;
    }
  }

  private Property propertyOfParameter(int index) {
    Operation.Parameter parameter = parameters.get(index);
    String given = ExplicitNames.nameOf(parameter);
    var property =
        new Property(
            given != null ? given : rules.nameOfParameter(Objects.requireNonNull(parameter.name())),
            null,
            parameter);
    if (isAllowed(property, false)) {
      property.use = Property.Use.SET;
      property.parameter = index;
      property.reader =
          planner.part(
              "." + property.name, true, parameter.type(), planner.styleOf(parameter, contract));
      applyRules(property, null);
    }
    return property;
  }

  private void applyRules(Property property, @Nullable DataMember mark) {
    JsonProperty jackson = property.marks.annotation(JsonProperty.class);
    boolean asParameter =
        property.parameter >= 0
            && settings.has(Settings.Flag.REQUIRE_PARAMETERS)
            && !(Contract.of(parameters.get(property.parameter).type())
                instanceof OptionalContract);
    boolean ours = property.marks.has(JsonRequired.class) || (mark != null && mark.isRequired());
    property.required =
        ours
            || asParameter
            || (property.use != Property.Use.SKIP
                && jackson != null
                && (jackson.required() || jackson.isRequired() == OptBoolean.TRUE));
    property.omitsDefault = mark != null && !mark.emitDefaultValue();
    property.aliases = ExplicitNames.aliasesOf(property.marks);
    if ((ours || mark != null)
        && property.use == Property.Use.SKIP
        && property.member != null
        && !contract.isAbstract()
        && creator.fault() == null
        && jackson == null) {
      planning.fault(
          property.member,
          planning.reads()
              ? "is marked to be read, but cannot be set; give it a setter, a field or a constructor's parameter"
              : null);
    }
  }

  private int parameterFor(Member member, String name) {
    int found = Assembler.NO_PARAMETER;
    for (int i = bound.nextClearBit(0); i < parameters.size(); i = bound.nextClearBit(i + 1)) {
      Operation.Parameter parameter = parameters.get(i);
      String given = ExplicitNames.nameOf(parameter);
      if (member.javaName().equals(parameter.name()) || name.equals(given)) {
        return i;
      }
      // An unnamed getter goes with the parameter that names it in another case.
      boolean loosely =
          given == null
              ? member.javaName().equalsIgnoreCase(parameter.name())
              : member.beanName().equals(given);
      found =
          found < 0
                  && loosely
                  && contract.members().stream()
                      .noneMatch(other -> other.javaName().equals(parameter.name()))
              ? i
              : found;
    }
    return found;
  }

  private Property.Use useOf(MemberRules.Access access) {
    Member member = access.member();
    JsonObjectCreationHandling given = member.annotation(JsonObjectCreationHandling.class);
    JsonObjectCreationHandling handling =
        given != null ? given : contract.annotation(JsonObjectCreationHandling.class);
    boolean wanted =
        handling != null
            ? handling.value() == JsonObjectCreationHandling.Mode.POPULATE
            : settings.has(Settings.Flag.POPULATE)
                || (access.dataMember() != null && !access.settable());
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
      return access.settable() ? Property.Use.POPULATE_OR_SET : Property.Use.POPULATE;
    }
    return access.settable() ? Property.Use.SET : Property.Use.SKIP;
  }

  private @Nullable Predicate<@Nullable Object> omitted(Property property, Member member) {
    JsonInclude own = property.marks.annotation(JsonInclude.class);
    if (own != null && own.value() != JsonInclude.Include.USE_DEFAULTS) {
      return Inclusion.of(own.value(), own.valueFilter());
    } else if (property.omitsDefault) {
      return Defaults.test(member.type());
    }
    JsonInclude shared = CodecPlanner.inherited(contract, JsonInclude.class);
    if (shared == null || shared.value() == JsonInclude.Include.USE_DEFAULTS) {
      return Inclusion.of(settings.ignoreCondition, member.type());
    }
    Operation blank =
        shared.value() == JsonInclude.Include.NON_DEFAULT && property.writer != null
            ? contract.constructor()
            : null;
    if (blank == null || blank.accessFault() != null) {
      return Inclusion.of(shared.value(), shared.valueFilter());
    }
    // On a class, the default is what a new instance has.
    Object initial = member.get(blank.create());
    return value -> Objects.deepEquals(value, initial);
  }

  private boolean isAllowed(Property property, boolean writing) {
    for (JsonIgnoreProperties ignoral : ignorals) {
      List<String> names = List.of(ignoral.value());
      boolean named =
          names.contains(property.name.text())
              || (property.member != null
                  && !settings.has(Settings.Flag.DATABIND)
                  && names.contains(property.member.javaName()));
      if (named && !(writing ? ignoral.allowGetters() : ignoral.allowSetters())) {
        return false;
      }
    }
    return true;
  }

  private boolean refusesUnknown() {
    JsonUnmappedMemberHandling own = contract.annotation(JsonUnmappedMemberHandling.class);
    if (own != null) {
      return own.value() == JsonUnmappedMemberHandling.Mode.DISALLOW;
    }
    return settings.has(Settings.Flag.REFUSE_UNKNOWN)
        && ignorals.stream().noneMatch(JsonIgnoreProperties::ignoreUnknown);
  }

  private @Nullable Assembler assembler(
      List<Property> properties, @Nullable ExtraProperties extra) {
    List<Assembler.Slot> slots = new ArrayList<>();
    for (Property property : properties) {
      slots.add(property.slot());
    }
    if (extra != null) {
      slots.add(new Assembler.Slot("", null, extra.parameter, false, false));
    }
    return creator.operation() != null
        ? Assembler.calling(creator.operation(), contract, slots)
        : allocates() ? Assembler.allocating(contract, slots) : null;
  }
}
