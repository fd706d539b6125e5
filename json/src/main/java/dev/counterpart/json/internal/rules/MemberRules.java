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
import java.util.Locale;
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
  private final boolean databind;

  /** Whether no constructor runs, so that a field that is not set would be lost. */
  private final boolean allocates;

  public MemberRules(
      ObjectContract contract, Settings settings, Planning<?> planning, boolean allocates) {
    this.contract = contract;
    this.settings = settings;
    this.planning = planning;
    this.allocates = allocates;
    this.honoursContracts = !settings.has(Settings.Flag.IGNORE_DATA_CONTRACTS);
    this.databind = settings.followsDatabind();
  }

  /** Returns how a member is accessed, or null if JSON does not see it at all. */
  public @Nullable Access accessOf(Member found) {
    DataMembers.Rule rule =
        honoursContracts ? DataMembers.ruleFor(found, contract) : DataMembers.Rule.PUBLIC;
    DataMember mark = rule == DataMembers.Rule.MARKED ? found.annotation(DataMember.class) : null;
    boolean byField =
        settings.has(Settings.Flag.PRIVATE_FIELDS) && found.hasField() && !found.isTransient();
    Member member =
        mark != null ? DataMembers.asMarked(found) : byField ? DataMembers.byField(found) : found;
    boolean optedIn = mark != null || ExplicitNames.optsIn(member);
    boolean visible = optedIn || byField || isExposed(member);
    if (honoursContracts && !visible) {
      planning.fault(member, DataMembers.strayMark(member, rule));
    }
    if (isLeftOut(member, rule, optedIn)) {
      return visible ? new Access(member, null, null, false, null) : null;
    } else if (!visible) {
      refuseStrayMarks(member);
      return null;
    }
    boolean written = member.canGet() && (optedIn || byField || member.isPubliclyReadable());
    boolean settable =
        member.isPubliclyWritable()
            || (member.canSet() && (optedIn || byField || allocates || databind));
    var access = new Access(member, written ? member : null, settable ? member : null, true, mark);
    boolean byParts = mark == null && !byField && (databind || JacksonAccess.isMarked(member));
    return JacksonAccess.restricted(byParts ? JacksonAccess.byParts(access) : access);
  }

  /** Returns a member's name, where no JSON annotation gives one. */
  String nameOf(Access access) {
    DataMember mark = access.dataMember;
    if (mark != null && !mark.name().isEmpty()) {
      return mark.name();
    }
    Member member = access.member;
    return settings.propertyNamingPolicy.apply(
        databind ? member.beanName() : settings.followsGson() ? member.javaName() : member.name());
  }

  /** Returns the name that databind 2 gave a member, if the preset reads one: getURL was url. */
  public List<String> formerNamesOf(Member member) {
    String name = member.beanName();
    int end = 1;
    while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
      end++;
    }
    String former = name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    return databind && end > 1 && member.through(Member.Part.GETTER) != null
        ? List.of(settings.propertyNamingPolicy.apply(former))
        : List.of();
  }

  /** Returns the name of a constructor's parameter that no member has. */
  String nameOfParameter(String javaName) {
    return settings.propertyNamingPolicy.apply(
        settings.has(Settings.Flag.DATABIND)
            ? javaName
            : Character.toUpperCase(javaName.charAt(0)) + javaName.substring(1));
  }

  /** Gson sees no accessor, and databind sees a setter of any visibility. */
  private boolean isExposed(Member member) {
    return !settings.followsGson()
        && (member.isPubliclyReadable()
            || member.isPubliclyWritable()
            || (databind && member.through(Member.Part.SETTER) != null));
  }

  private boolean isLeftOut(Member member, DataMembers.Rule rule, boolean optedIn) {
    // To databind, transient hides a field but not its getter.
    boolean isTransient =
        member.isTransient() && !(databind && member.through(Member.Part.GETTER) != null);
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
