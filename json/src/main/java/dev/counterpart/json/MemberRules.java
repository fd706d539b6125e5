package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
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
import org.jspecify.annotations.Nullable;

/** Says which of a type's members JSON has, in which directions, and under what names. */
final class MemberRules {
  /** Annotations that can only be meant for a property. */
  private static final List<Class<? extends Annotation>> PROPERTY_MARKS =
      List.of(
          JsonRequired.class,
          JsonConverter.class,
          JsonNumberHandling.class,
          JsonObjectCreationHandling.class);

  /** A member as JSON accesses it. One that is neither written nor read is ignored. */
  record Access(
      Member member,
      boolean written,
      boolean read,
      boolean settable,
      @Nullable DataMember dataMember) {}

  private final ObjectContract contract;
  private final Settings settings;
  private final Planning<?> planning;
  private final boolean honoursContracts;

  /** Whether no constructor runs, so that a field that is not set would be lost. */
  private final boolean allocates;

  MemberRules(ObjectContract contract, Settings settings, Planning<?> planning, boolean allocates) {
    this.contract = contract;
    this.settings = settings;
    this.planning = planning;
    this.allocates = allocates;
    this.honoursContracts = !settings.has(Settings.Flag.IGNORE_DATA_CONTRACTS);
  }

  /** Returns how a member is accessed, or null if JSON does not see it at all. */
  @Nullable Access accessOf(Member found) {
    DataMembers.Rule rule =
        honoursContracts ? DataMembers.ruleFor(found, contract) : DataMembers.Rule.PUBLIC;
    DataMember mark = rule == DataMembers.Rule.MARKED ? found.annotation(DataMember.class) : null;
    boolean byField =
        settings.has(Settings.Flag.PRIVATE_FIELDS) && found.hasField() && !found.isTransient();
    Member member =
        mark != null ? DataMembers.asMarked(found) : byField ? found.throughField() : found;
    boolean optedIn = mark != null || ExplicitNames.optsIn(member);
    boolean visible =
        optedIn || byField || member.isPubliclyReadable() || member.isPubliclyWritable();
    if (honoursContracts && !visible) {
      planning.fault(member, DataMembers.strayMark(member, rule));
    }
    if (isLeftOut(member, rule, optedIn)) {
      return visible ? new Access(member, false, false, false, null) : null;
    } else if (!visible) {
      refuseStrayMarks(member);
      return null;
    }
    boolean written = member.canGet() && (optedIn || byField || member.isPubliclyReadable());
    boolean settable =
        member.isPubliclyWritable()
            || (member.canSet()
                && (optedIn || byField || allocates || settings.has(Settings.Flag.DATABIND)));
    JsonProperty jackson = member.annotation(JsonProperty.class);
    JsonProperty.Access direction = jackson == null ? JsonProperty.Access.AUTO : jackson.access();
    return new Access(
        member,
        written
            && direction != JsonProperty.Access.WRITE_ONLY
            && !isIgnored(member, Member.Part.GETTER),
        direction != JsonProperty.Access.READ_ONLY && !isIgnored(member, Member.Part.SETTER),
        settable,
        mark);
  }

  /** Returns a member's name, where no JSON annotation gives one. */
  String nameOf(Access access) {
    DataMember mark = access.dataMember;
    if (mark != null && !mark.name().isEmpty()) {
      return mark.name();
    }
    Member member = access.member;
    return settings.propertyNamingPolicy.convertName(
        !settings.has(Settings.Flag.DATABIND)
            ? member.name()
            : settings.has(Settings.Flag.PRIVATE_FIELDS) ? member.javaName() : member.beanName());
  }

  /** Returns the name of a constructor's parameter that no member has. */
  String nameOfParameter(String javaName) {
    return settings.propertyNamingPolicy.convertName(
        settings.has(Settings.Flag.DATABIND)
            ? javaName
            : Character.toUpperCase(javaName.charAt(0)) + javaName.substring(1));
  }

  private boolean isLeftOut(Member member, DataMembers.Rule rule, boolean optedIn) {
    JsonIgnoreType ignoredType = member.type().rawClass().getAnnotation(JsonIgnoreType.class);
    return member.type().rawClass() == ExtensionData.class
        || (ignoredType != null && ignoredType.value())
        || (honoursContracts && member.has(IgnoreDataMember.class))
        || (!optedIn && (rule == DataMembers.Rule.MARKED || member.isTransient()));
  }

  /**
   * As in Jackson, an ignored part takes the others with it, unless one is marked as a property.
   */
  private static boolean isIgnored(Member member, Member.Part accessor) {
    JsonIgnore ignore = member.annotation(JsonIgnore.class);
    if (ignore == null || !ignore.value()) {
      return false;
    }
    boolean markedHere =
        member.has(JsonProperty.class, accessor)
            || member.has(
                accessor == Member.Part.GETTER ? JsonGetter.class : JsonSetter.class, accessor);
    boolean markedOnField =
        member.has(JsonProperty.class, Member.Part.FIELD)
            && !member.has(JsonIgnore.class, Member.Part.FIELD);
    return member.has(JsonIgnore.class, accessor) || !(markedHere || markedOnField);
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
