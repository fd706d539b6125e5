package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Types that Jackson's {@code @JsonValue} or a delegating {@code @JsonCreator} turns into another
 * value.
 */
final class ValueTypes {
  private ValueTypes() {}

  /** Returns the member that stands for the whole object, or null. */
  static @Nullable Member valueOf(ObjectContract contract) {
    for (Member member : contract.members()) {
      JsonValue mark = member.annotation(JsonValue.class);
      if (mark != null && mark.value()) {
        return member;
      }
    }
    return null;
  }

  /**
   * Returns the codec of such a type, or null if it is none.
   *
   * @param usual the codec for the direction that no annotation covers
   */
  static @Nullable Codec codecOf(
      ObjectContract contract, CodecPlanner planner, Supplier<Codec> usual) {
    Member value = valueOf(contract);
    Operation creator = null;
    boolean takesProperties = false;
    for (Operation marked : Creators.marked(contract)) {
      boolean delegates = Creators.delegates(marked, contract);
      creator = delegates ? marked : creator;
      takesProperties |= !delegates;
    }
    if (value == null && (creator == null || takesProperties)) {
      planner.planning.fault(
          creator == null
              ? null
              : contract
                  + " has both a delegating creator and one that takes properties; keep one");
      return null;
    }
    Codec written =
        value == null
            ? planner.planning.within("", false, usual)
            : planner.part(
                "." + value.javaName(),
                creator == null,
                value.type(),
                planner.styleOf(value, contract));
    Function<Object, @Nullable Object> toStandIn = value == null ? self -> self : value::get;
    planner.planning.fault(value == null ? null : value.accessFault(false));
    if (value != null && creator == null && contract.type().rawClass().isEnum()) {
      return new StandInCodec(
          contract.type(),
          written,
          toStandIn,
          written,
          constantsBy(value, contract),
          planner.settings);
    }
    Operation from =
        creator != null || value == null ? creator : constructorTaking(value.type(), contract);
    if (from == null || from.parameterCount() != 1) {
      planner.planning.readFault(
          takesProperties
              ? null
              : contract + " needs a @JsonCreator that takes its one value, to be read");
      return new StandInCodec(
          contract.type(),
          written,
          toStandIn,
          takesProperties ? usual.get() : written,
          self -> self,
          planner.settings);
    }
    planner.planning.readFault(from.accessFault());
    Operation.Parameter parameter = from.parameters().get(0);
    Codec read =
        planner.part(
            "",
            true,
            parameter.type(),
            parameter.annotations().isEmpty() && value != null
                ? planner.styleOf(value, contract)
                : planner.styleOf(parameter, contract));
    return new StandInCodec(
        contract.type(),
        written,
        toStandIn,
        read,
        standIn -> from.invoke(null, standIn),
        planner.settings);
  }

  private static @Nullable Operation constructorTaking(DataType value, ObjectContract contract) {
    for (Operation constructor : contract.constructors()) {
      if (constructor.parameterCount() == 1
          && constructor.parameters().get(0).type().boxedClass() == value.boxedClass()) {
        return constructor;
      }
    }
    return null;
  }

  private static Function<Object, @Nullable Object> constantsBy(
      Member value, ObjectContract contract) {
    Map<@Nullable Object, Object> constants = new LinkedHashMap<>();
    Object marked = null;
    for (EnumContract.Constant constant :
        ((EnumContract) Contract.of(contract.type())).constants()) {
      constants.putIfAbsent(
          value.accessFault(false) == null ? value.get(constant.value()) : null, constant.value());
      marked = constant.has(JsonEnumDefaultValue.class) ? constant.value() : marked;
    }
    Object fallback = marked;
    return standIn -> {
      Object constant = constants.getOrDefault(standIn, fallback);
      if (constant == null) {
        throw Errors.misspelled(
            "a value of " + contract + " " + Errors.abridged(constants.keySet().toString()),
            standIn.toString());
      }
      return constant;
    };
  }
}
