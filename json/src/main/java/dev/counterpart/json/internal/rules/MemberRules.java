package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Says which of a type's members JSON has, in which directions, and under what names. */
public final class MemberRules {
  /** Annotations that can only be meant for a property. */
  private static final List<Class<? extends Annotation>> PROPERTY_MARKS =
      List.of(
          JsonRequired.class,
          JsonConverter.class,
          JsonNumberHandling.class,
          JsonObjectCreationHandling.class);

  /**
   * A member as JSON accesses it. One that is neither written nor read is ignored.
   *
   * @param source what gives the value, or null if it is not written
   * @param target what takes the value, or null if only a constructor or populating can
   */
  public record Access(
      Member member,
      @Nullable Member source,
      @Nullable Member target,
      boolean read,
      @Nullable DataMember dataMember) {}

  private final ObjectContract contract;
  private final Settings settings;
  private final Planning<?> planning;
  private final boolean honoursContracts;
  private final Conventions conventions;
  private final @Nullable Visibility visibility;

  /** The strategy that the type's own {@code @JsonNaming} gives, or null. */
  private final @Nullable UnaryOperator<String> ownNaming;

  /** Whether no constructor runs, so that a field that is not set would be lost. */
  private final boolean allocates;

  public MemberRules(
      ObjectContract contract, Settings settings, Planning<?> planning, boolean allocates) {
    this.contract = contract;
    this.settings = settings;
    this.planning = planning;
    this.allocates = allocates;
    this.honoursContracts = !settings.has(Settings.Flag.IGNORE_DATA_CONTRACTS);
    this.conventions = settings.conventions;
    this.visibility = Visibility.declaredBy(contract);
    this.ownNaming = DatabindNaming.declaredBy(contract);
  }

  /** Returns how a member is accessed, or null if JSON does not see it at all. */
  public @Nullable Access accessOf(Member found) {
    DataMembers.Rule rule =
        honoursContracts ? conventions.ruleFor(found, contract) : DataMembers.Rule.PUBLIC;
    DataMember mark = rule == DataMembers.Rule.MARKED ? found.annotation(DataMember.class) : null;
    boolean byField =
        settings.has(Settings.Flag.PRIVATE_FIELDS) && found.hasField() && !found.isTransient();
    Member member =
        mark != null ? DataMembers.asMarked(found) : byField ? DataMembers.byField(found) : found;
    boolean optedIn = mark != null || ExplicitNames.optsIn(member);
    boolean detects = visibility != null && mark == null && !byField;
    boolean visible =
        optedIn
            || byField
            || (visibility != null ? visibility.exposes(member) : conventions.exposes(member));
    if (honoursContracts && !visible) {
      planning.fault(member, DataMembers.strayMark(member, rule));
    }
    if (isLeftOut(member, rule, optedIn)) {
      return visible ? new Access(member, null, null, false, null) : null;
    } else if (!visible) {
      refuseStrayMarks(member);
      return null;
    }
    if (detects && !optedIn) {
      return JacksonAccess.restricted(Objects.requireNonNull(visibility).accessOf(member));
    }
    boolean written = member.canGet() && (optedIn || byField || member.isPubliclyReadable());
    boolean settable =
        member.isPubliclyWritable()
            || (member.canSet()
                && (optedIn || byField || allocates || conventions.readsThroughAnyPart()));
    var access = new Access(member, written ? member : null, settable ? member : null, true, mark);
    boolean byParts =
        mark == null
            && !byField
            && (conventions.readsThroughAnyPart()
                || JacksonAccess.isMarked(member)
                || hasTwoTypes(member));
    return JacksonAccess.restricted(byParts ? JacksonAccess.byParts(access) : access);
  }

  /** Returns a member's name, where no JSON annotation gives one. */
  String nameOf(Access access) {
    DataMember mark = access.dataMember;
    if (mark != null && !mark.name().isEmpty()) {
      return specifiedName(mark.name());
    }
    Member member = access.member;
    return ownNaming != null
        ? ownNaming.apply(member.beanName())
        : settings.nameBy(conventions.nameOf(member));
  }

  String specifiedName(String name) {
    return settings.specifiedName(name);
  }

  /** Returns the names that the dialect reads besides a member's own. */
  public List<String> otherNamesOf(Member member) {
    return conventions.otherNamesOf(member).stream()
        .map(ownNaming != null ? ownNaming : settings::nameBy)
        .toList();
  }

  /** Returns the name of a constructor's parameter that no member has. */
  String nameOfParameter(String javaName) {
    return ownNaming != null
        ? ownNaming.apply(javaName)
        : settings.nameBy(conventions.nameOfParameter(javaName));
  }

  /**
   * Returns whether a getter and a setter of different types each serve their direction as they
   * are. They do unless the getter only hides the type that its field and its setter have.
   */
  private static boolean hasTwoTypes(Member member) {
    Member getter = member.through(Member.Part.GETTER);
    Member field = member.through(Member.Part.FIELD);
    if (getter == null || !member.convertsGetter()) {
      return false;
    }
    boolean hidesType =
        field != null
            && field.type().rawClass() == member.type().rawClass()
            && getter.type().rawClass().isAssignableFrom(member.type().boxedClass());
    return !hidesType;
  }

  private boolean isLeftOut(Member member, DataMembers.Rule rule, boolean optedIn) {
    boolean isTransient = conventions.isTransient(member);
    return member.type().rawClass() == ExtensionData.class
        || JacksonAccess.isIgnoredType(member.type())
        || (honoursContracts && member.has(IgnoreDataMember.class))
        || (!optedIn && (rule == DataMembers.Rule.MARKED || isTransient));
  }

  private void refuseStrayMarks(Member member) {
    for (Class<? extends Annotation> mark : PROPERTY_MARKS) {
      if (member.has(mark) && !member.has(JsonIgnore.class)) {
        planning.fault(
            member,
            "has @"
                + mark.getSimpleName()
                + ", but is not public; give it public accessors, or include it with @JsonPropertyName");
      }
    }
  }
}
