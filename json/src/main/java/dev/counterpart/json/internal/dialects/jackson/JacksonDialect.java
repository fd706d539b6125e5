package dev.counterpart.json.internal.dialects.jackson;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.Dialect;
import dev.counterpart.json.internal.codec.PropertyOrder;
import dev.counterpart.json.internal.rules.Constructors;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.Escaping;
import dev.counterpart.json.internal.tokens.Untyped;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** The rules of Jackson databind 3, which also read what version 2 wrote. */
public sealed class JacksonDialect implements Dialect permits GsonDialect {
  public static final Dialect INSTANCE = new JacksonDialect();

  JacksonDialect() {}

  /** Returns the options that databind starts with. */
  public static Settings defaults() {
    var settings = new Settings(INSTANCE);
    settings.set(Settings.Flag.LATE_METADATA, true);
    settings.escaping = Escaping.MINIMAL;
    settings.numberModes =
        Set.of(
            JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING,
            JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS);
    return settings;
  }

  @Override
  public final Dialect configuredBy(Settings settings) {
    return settings.has(Settings.Flag.PRIVATE_FIELDS) ? new GsonDialect() : INSTANCE;
  }

  @Override
  public String nameOf(Member member) {
    return member.beanName();
  }

  @Override
  public final String nameOfParameter(String javaName) {
    return javaName;
  }

  /** Databind 2 lowered all the leading capitals: getURL was url. */
  @Override
  public List<String> otherNamesOf(Member member) {
    String name = member.beanName();
    int end = 1;
    while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
      end++;
    }
    return end > 1 && member.through(Member.Part.GETTER) != null
        ? List.of(name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end))
        : List.of();
  }

  @Override
  public final boolean allowsJavaNames() {
    return false;
  }

  /** A setter of any visibility counts. */
  @Override
  public boolean exposes(Member member) {
    return Dialect.super.exposes(member) || member.through(Member.Part.SETTER) != null;
  }

  /** It hides a field, but not its getter. */
  @Override
  public boolean isTransient(Member member) {
    return member.isTransient() && member.through(Member.Part.GETTER) == null;
  }

  @Override
  public boolean readsThroughAnyPart() {
    return true;
  }

  /** A constructor whose parameters have names comes before the one with no arguments. */
  @Override
  public List<List<Operation>> constructorPreferences(Constructors candidates) {
    return List.of(
        candidates.withAnnotatedParameters(),
        candidates.withConstructorProperties(),
        implied(candidates),
        candidates.withoutParameters(),
        candidates.withParameters(),
        candidates.publicWithParameters());
  }

  @Override
  public Comparator<PropertyOrder.Facts> propertyOrder(boolean alphabetic) {
    return Comparator.comparingInt(PropertyOrder.Facts::parameter)
        .thenComparing(PropertyOrder.BY_NAME);
  }

  @Override
  public Function<EnumContract.Constant, String> enumNames() {
    return constant -> constant.value().toString();
  }

  @Override
  public final Codec codecOf(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    if (contract instanceof ListContract list && IterableBeanCodec.isBean(list)) {
      return IterableBeanCodec.of(list, style, planner, usual);
    }
    return DatabindCodecs.of(contract, style, planner, usual);
  }

  @Override
  public final boolean writesOwnClass(ObjectContract declared) {
    return !Modifier.isFinal(declared.type().rawClass().getModifiers());
  }

  @Override
  public final Object untypedNumber(Number number) {
    return Untyped.asDoubleIfExact(number);
  }

  @Override
  public final boolean has(Habit habit) {
    return switch (habit) {
      case DEFERS_ABSTRACT_MEMBERS,
          SKIPS_UNKNOWN_REF,
          KEEPS_READ_ONLY_AS_EXTRA,
          REQUIRES_ONLY_ARGUMENTS,
          TRUSTS_EXISTING_PROPERTY ->
          true;
      default -> false;
    };
  }

  /** Returns the only constructor with parameters, if databind would use it unasked. */
  private static List<Operation> implied(Constructors candidates) {
    List<Operation> taking = candidates.withParameters();
    if (taking.size() != 1 || !taking.get(0).isPublic()) {
      return List.of();
    }
    List<Operation.Parameter> parameters = taking.get(0).parameters();
    boolean named =
        parameters.size() > 1
            ? parameters.get(0).name() != null
            : candidates.namesMember(parameters.get(0));
    return named ? taking : List.of();
  }
}
