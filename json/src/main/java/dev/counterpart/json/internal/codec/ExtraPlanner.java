package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.Inclusion;
import dev.counterpart.json.internal.rules.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and plans an object's {@link ExtraProperties}. */
final class ExtraPlanner {
  private ExtraPlanner() {}

  /** An any-setter's map with a getter, and no any-getter, is also written as a property. */
  static boolean isOnlyExtra(Member member) {
    return writes(member)
        || (reads(member) && (member.isComponent() || member.through(Member.Part.GETTER) == null));
  }

  /** Returns whether a type keeps the properties that match no member. */
  static boolean keepsUnknown(ObjectContract contract) {
    return contract.members().stream().anyMatch(ExtraPlanner::reads)
        || contract.methods().stream().anyMatch(ExtraPlanner::reads);
  }

  static @Nullable ExtraProperties plan(
      ObjectContract contract, List<Operation.Parameter> parameters, CodecPlanner planner) {
    var extra = new ExtraProperties();
    Planning<Codec> planning = planner.planning;
    for (Member member : contract.members()) {
      if (!writes(member) && !reads(member)) {
        continue;
      }
      Style style = planner.styleOf(member, contract);
      Codec values =
          valuesOf(member.type(), "." + member.javaName(), reads(member), style, planner);
      if (writes(member) && style.inclusion() != null) {
        extra.omitted =
            Inclusion.of(style.inclusion().content(), style.inclusion().contentFilter());
      }
      if ((writes(member) && extra.source != null) || (reads(member) && extra.target != null)) {
        planning.fault(member, "is a second member for extension data; keep one");
      }
      planning.fault(
          member,
          member.canGet()
              ? member.accessFault(false)
              : "needs a getter or a field to hold extension data");
      planning.fault(member, writes(member) ? PropertyOrder.faultOfExtra(member, contract) : null);
      extra.source = writes(member) ? member : extra.source;
      extra.writer = writes(member) ? values : extra.writer;
      extra.target = reads(member) ? member : extra.target;
      extra.reader = reads(member) ? values : extra.reader;
    }
    for (int i = 0; i < parameters.size(); i++) {
      Operation.Parameter parameter = parameters.get(i);
      if (reads(parameter)
          || (extra.target != null && extra.target.javaName().equals(parameter.name()))) {
        extra.parameter = i;
        extra.reader =
            valuesOf(parameter.type(), "", true, planner.styleOf(parameter, contract), planner);
        extra.argument = Contract.of(parameter.type()) instanceof MapContract map ? map : null;
      }
    }
    for (Operation method : contract.methods()) {
      // A record's accessor has its component's annotation too.
      if (reads(method) && method.parameterCount() > 0) {
        boolean fits =
            method.parameterCount() == 2
                && method.parameters().get(0).type().rawClass() == String.class;
        planning.fault(
            fits
                ? method.accessFault()
                : method + " must take a String and a value to be a @JsonAnySetter");
        extra.setter = method;
        extra.reader =
            fits
                ? planner.part(
                    "", true, method.parameters().get(1).type(), planner.styleOf(method, contract))
                : null;
      }
    }
    return extra.writer == null && extra.reader == null ? null : extra;
  }

  private static @Nullable Codec valuesOf(
      DataType type, String step, boolean read, Style style, CodecPlanner planner) {
    if (Contract.of(type) instanceof MapContract map
        && map.keyType().rawClass().isAssignableFrom(String.class)) {
      return planner.part(step + "[]", read, map.valueType(), style);
    }
    planner.planning.fault("extension data needs a Map with String keys, not " + type);
    return null;
  }

  private static boolean writes(Annotated member) {
    JsonAnyGetter getter = member.annotation(JsonAnyGetter.class);
    return member.has(JsonExtensionData.class) || (getter != null && getter.enabled());
  }

  private static boolean reads(Annotated member) {
    JsonAnySetter setter = member.annotation(JsonAnySetter.class);
    return member.has(JsonExtensionData.class) || (setter != null && setter.enabled());
  }
}
