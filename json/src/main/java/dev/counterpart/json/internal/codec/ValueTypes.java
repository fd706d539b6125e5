package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.ExplicitNames;
import dev.counterpart.json.internal.rules.ForeignAnnotations;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.rules.ValueMarks;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Types that Jackson's {@code @JsonValue} or a delegating {@code @JsonCreator} turns into another
 * value.
 */
final class ValueTypes {
  private final ObjectContract contract;
  private final CodecPlanner planner;
  private final Planning<Codec> planning;
  private final @Nullable Member value;
  private final List<Operation> creators;
  private final @Nullable Operation delegate;

  private ValueTypes(ObjectContract contract, CodecPlanner planner) {
    this.contract = contract;
    this.planner = planner;
    this.planning = planner.planning;
    this.value = ValueMarks.valueOf(contract);
    this.creators = Creators.marked(contract);
    this.delegate = ValueMarks.delegateOf(contract);
  }

  /**
   * Returns the codec of such a type, or null if it is none.
   *
   * @param usual the codec for the direction that no annotation covers
   */
  static @Nullable Codec codecOf(
      ObjectContract contract, CodecPlanner planner, Supplier<Codec> usual) {
    var type = new ValueTypes(contract, planner);
    type.check();
    return type.value == null && type.delegate == null ? null : type.codec(usual);
  }

  private void check() {
    boolean hasProperties = Contract.of(contract.type()) instanceof ObjectContract;
    if (ValueMarks.valuesOf(contract).size() > 1) {
      planning.fault(contract + " has more than one @JsonValue; keep one");
    }
    if (delegate != null && creators.size() > 1) {
      planning.readFault(contract + " has a delegating @JsonCreator and another creator; keep one");
    } else if (delegate == null
        && !hasProperties
        && !creators.isEmpty()
        && creators.get(0).has(JsonCreator.class)) {
      planning.readFault(
          contract
              + " has no properties for its @JsonCreator to take; give that one parameter, and mode = DELEGATING");
    }
    JsonTypeInfo info = Annotations.inherited(contract, JsonTypeInfo.class);
    if (info != null
        && info.use() != JsonTypeInfo.Id.NONE
        && (value != null || delegate != null || !hasProperties)) {
      planning.fault(
          "@JsonTypeInfo is not honoured on "
              + contract
              + ", which is not an object with properties; remove it, or use @JsonConverter");
    }
  }

  private Codec codec(Supplier<Codec> usual) {
    boolean byConstant = delegate == null && contract.type().rawClass().isEnum();
    Codec written;
    Function<Object, @Nullable Object> toStandIn;
    if (value == null) {
      Style plain = Style.plain(planner.settings);
      written =
          planning.within(
              "",
              false,
              () ->
                  Formats.apply(Contract.of(contract.type()), plain, planner, same -> usual.get()));
      toStandIn = self -> self;
    } else {
      planning.fault(value.accessFault(false));
      written =
          planner.part(
              "." + value.javaName(), byConstant, value.type(), planner.styleOf(value, contract));
      toStandIn = value::get;
    }
    Codec read = written;
    Function<Object, @Nullable Object> fromStandIn = self -> self;
    Operation from = delegate != null ? delegate : constructorTakingValue();
    if (byConstant) {
      fromStandIn = constantsBy(Objects.requireNonNull(value));
    } else if (delegate == null && !creators.isEmpty()) {
      read = usual.get();
    } else if (from == null || from.parameterCount() != 1) {
      planning.readFault(contract + " needs a @JsonCreator that takes its one value, to be read");
    } else {
      planning.readFault(Creators.faultOf(from));
      read = codecOf(from.parameters().get(0));
      fromStandIn = standIn -> from.invoke(null, standIn);
    }
    return new StandInCodec(
        contract.type(), written, toStandIn, read, fromStandIn, planner.settings);
  }

  private Codec codecOf(Operation.Parameter parameter) {
    ForeignAnnotations.check(parameter, planning);
    Annotated marks = parameter.annotations().isEmpty() && value != null ? value : parameter;
    return planner.part("", true, parameter.type(), planner.styleOf(marks, contract));
  }

  private @Nullable Operation constructorTakingValue() {
    if (value == null || contract.type().rawClass().isEnum()) {
      return null;
    }
    for (Operation constructor : contract.constructors()) {
      if (constructor.parameterCount() == 1
          && constructor.parameters().get(0).type().boxedClass() == value.type().boxedClass()) {
        return constructor;
      }
    }
    return null;
  }

  private Function<Object, @Nullable Object> constantsBy(Member member) {
    Map<@Nullable Object, Object> constants = new LinkedHashMap<>();
    Map<String, Object> aliases = new HashMap<>();
    Object marked = null;
    for (EnumContract.Constant constant :
        ((EnumContract) Contract.of(contract.type())).constants()) {
      if (member.accessFault(false) == null) {
        constants.putIfAbsent(member.get(constant.value()), constant.value());
      }
      for (String alias : ExplicitNames.aliasesOf(constant)) {
        aliases.putIfAbsent(alias, constant.value());
      }
      marked = constant.has(JsonEnumDefaultValue.class) ? constant.value() : marked;
    }
    Object fallback = marked;
    return standIn -> {
      Object constant = constants.get(standIn);
      constant = constant != null ? constant : aliases.getOrDefault(standIn.toString(), fallback);
      if (constant == null) {
        throw Errors.misspelled(
            "a value of " + contract + " " + Errors.abridged(constants.keySet().toString()),
            standIn.toString());
      }
      return constant;
    };
  }
}
