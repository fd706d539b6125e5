package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.Claim;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.ForeignAnnotations;
import dev.counterpart.json.internal.rules.IgnoredNames;
import dev.counterpart.json.internal.rules.MemberRules;
import dev.counterpart.json.internal.rules.ParameterBinding;
import dev.counterpart.json.internal.rules.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Links an {@link ObjectCodec}: finds the creator and the properties, and puts those in order. */
final class ObjectPlanner {
  private final ObjectContract contract;
  private final CodecPlanner planner;
  private final Planning<Codec> planning;
  private final Settings settings;
  private final Creators.Choice creator;
  private final MemberRules rules;
  private final IgnoredNames ignored;

  private final ObjectView view;

  ObjectPlanner(ObjectContract contract, CodecPlanner planner, ObjectView view) {
    this.view = view;
    this.contract = contract;
    this.planner = planner;
    this.planning = planner.planning;
    this.settings = planner.settings;
    this.creator =
        view.madeByHolder() ? new Creators.Choice(null, null) : Creators.choose(contract, settings);
    this.rules = new MemberRules(contract, settings, planning, allocates() && !view.madeByHolder());
    this.ignored = new IgnoredNames(contract, view.ignored(), settings);
  }

  void link(ObjectCodec codec) {
    planning.readFault(creator.fault());
    List<Operation.Parameter> parameters = creator.parameters();
    for (Operation.Parameter parameter : parameters) {
      ForeignAnnotations.check(parameter, planning);
    }
    ExtraProperties extra = ExtraPlanner.plan(contract, parameters, planner);
    var propertyPlanner = new PropertyPlanner(contract, planner, creator, rules, ignored, view);
    Map<String, Claim> claims = claims(parameters, extra);
    List<Property> properties = new ArrayList<>();
    for (Claim claim : claims.values()) {
      properties.add(propertyPlanner.plan(claim));
    }
    if (creator.operation() != null && extra == null && isOnlyWritten(properties)) {
      planning.readFault(DataMembers.onlyGetters(contract, Creators.HOW_TO_CHOOSE));
    }
    PropertyOrder.sort(properties, contract, planner.codecs.dialect);
    for (Property property : properties) {
      property.isKeptAsExtra &= extra != null && extra.reader != null;
      if (settings.has(Settings.Flag.PRESERVE_REFERENCES)
          && References.isMetadata(property.name.text())
          && (property.writer != null || property.reader != null)) {
        planning.fault(
            "a member is named "
                + property.name
                + ", which is reserved while references are preserved; rename it with @JsonPropertyName");
      }
    }
    if (properties.stream().anyMatch(property -> property.unwrapped != null)) {
      planning.last(() -> refuseNamesakes(codec));
    }
    // A name that is only ignored is known, and so is neither refused nor kept as extension data.
    for (String name : new LinkedHashSet<>(ignored.names())) {
      if (!claims.containsKey(name)) {
        properties.add(new Property(view.nameOf(name), null, List::of));
      }
    }
    codec.link(
        properties,
        extra,
        refusesUnknown(),
        !parameters.isEmpty(),
        planning.reads() ? assembler(properties, extra) : null);
  }

  private Map<String, Claim> claims(
      List<Operation.Parameter> parameters, @Nullable ExtraProperties extra) {
    List<MemberRules.Access> members = new ArrayList<>();
    for (Member member : contract.members()) {
      MemberRules.Access access = ExtraPlanner.isOnlyExtra(member) ? null : rules.accessOf(member);
      if (access != null) {
        members.add(access);
      }
    }
    if (members.isEmpty()
        && extra == null
        && !contract.has(DataContract.class)
        && !contract.isAbstract()) {
      planning.fault(DataMembers.allHidden(contract));
    }
    var binding =
        new ParameterBinding(
            parameters, rules, extra == null ? Assembler.NO_PARAMETER : extra.parameter);
    Map<String, Claim> byName = new LinkedHashMap<>();
    for (Claim claim : binding.claims(members)) {
      Claim rival = byName.get(claim.name());
      Claim joined = rival == null ? claim : rival.joinedWith(claim);
      if (joined != null) {
        byName.put(claim.name(), joined);
      } else {
        planning.fault(
            rival
                + " and "
                + claim
                + " are both named \""
                + claim.name()
                + "\"; rename one with @JsonPropertyName");
      }
    }
    return byName;
  }

  /**
   * Returns whether none is read, though one is written that Jackson's annotation does not direct.
   */
  private static boolean isOnlyWritten(List<Property> properties) {
    return properties.stream().allMatch(each -> each.reader == null)
        && properties.stream()
            .anyMatch(each -> each.writer != null && !each.marks.has(JsonProperty.class));
  }

  private void refuseNamesakes(ObjectCodec codec) {
    Set<String> names = new HashSet<>();
    for (Property property : codec.flattenedProperties()) {
      if (property.writer != null && !names.add(property.name.text())) {
        planning.fault(
            "two properties are named \""
                + property.name
                + "\" once they are unwrapped; give @JsonUnwrapped a prefix");
      }
    }
  }

  private boolean allocates() {
    return creator.operation() == null && creator.fault() == null && !contract.isAbstract();
  }

  private boolean refusesUnknown() {
    JsonUnmappedMemberHandling own = contract.annotation(JsonUnmappedMemberHandling.class);
    if (own != null) {
      return own.value() == JsonUnmappedMemberHandling.Mode.DISALLOW;
    }
    return settings.has(Settings.Flag.REFUSE_UNKNOWN) && !ignored.allowsUnknown();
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
