package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.Dialect;
import dev.counterpart.json.internal.codec.EmptyAsNullCodec;
import dev.counterpart.json.internal.codec.EnumCodec;
import dev.counterpart.json.internal.codec.PropertyOrder;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.Escaping;
import dev.counterpart.json.internal.tokens.Syntax;
import dev.counterpart.json.internal.tokens.Untyped;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules of Json.NET 13. */
public final class NewtonsoftDialect implements Dialect {
  public static final Dialect INSTANCE = new NewtonsoftDialect();

  private NewtonsoftDialect() {}

  /** Returns the options that Json.NET starts with. */
  public static Settings defaults() {
    var settings = new Settings(INSTANCE);
    settings.set(Settings.Flag.CASE_INSENSITIVE, true);
    settings.set(Settings.Flag.COMMENTS, true);
    settings.set(Settings.Flag.TRAILING_COMMAS, true);
    settings.set(Settings.Flag.MICROSOFT_DATES, true);
    settings.escaping = Escaping.LINE_BREAKS;
    settings.numberModes =
        Set.of(
            JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING,
            JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS);
    return settings;
  }

  @Override
  public Set<Syntax.Leniency> leniencies() {
    return Set.of(Syntax.Leniency.JAVASCRIPT);
  }

  /** One {@code @DataContract} makes the members of all the classes in a hierarchy opt in. */
  @Override
  public DataMembers.Rule ruleFor(Member member, ObjectContract owner) {
    boolean optsIn =
        dataContractOf(owner) != null
            && !DataMembers.contractHaving(member, owner).has(DataContract.class)
            && owner.members().stream().anyMatch(each -> each.has(DataMember.class));
    return optsIn ? DataMembers.Rule.MARKED : DataMembers.ruleFor(member, owner);
  }

  @Override
  public @Nullable Operation writeCondition(Member member, ObjectContract owner) {
    return DataMembers.shouldSerialize(member, owner);
  }

  /** Unlike in System.Text.Json, a capital that comes before a digit starts a word. */
  @Override
  public String separateWords(String name, char separator) {
    var out = new StringBuilder();
    boolean afterSpace = false;
    char previous = separator;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == ' ') {
        afterSpace |= previous != separator;
        continue;
      }
      char next = i + 1 < name.length() ? name.charAt(i + 1) : separator;
      boolean startsWord =
          Character.isUpperCase(c)
              && previous != separator
              && (!Character.isUpperCase(previous)
                  || (!Character.isUpperCase(next) && next != separator));
      if (c != separator && (afterSpace || startsWord)) {
        out.append(separator);
      }
      out.append(c);
      previous = c;
      afterSpace = false;
    }
    return out.toString();
  }

  @Override
  public Comparator<PropertyOrder.Facts> propertyOrder(boolean alphabetic) {
    return Comparator.comparingInt(PropertyOrder.Facts::order)
        .thenComparing(Dialect.super.propertyOrder(alphabetic));
  }

  /** This is {@code PreserveReferencesHandling.Objects}, under which a list has no id. */
  @Override
  public boolean writesId(Contract contract, Settings settings) {
    DataContract declared =
        contract instanceof ObjectContract object
                && !settings.has(Settings.Flag.IGNORE_DATA_CONTRACTS)
            ? dataContractOf(object)
            : null;
    return (declared != null && declared.isReference())
        || (!(contract instanceof ListContract) && Dialect.super.writesId(contract, settings));
  }

  @Override
  public String cycleRemedyWithReferences() {
    return "Json.NET gives a list no $id, so put an object in the cycle";
  }

  @Override
  public boolean omitsCycles() {
    return true;
  }

  @Override
  public Codec codecOf(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    return NewtonsoftCodecs.of(contract, style, planner, usual);
  }

  @Override
  public Codec codecAt(DataType declared, Codec codec, Settings settings) {
    return declared.isNullable()
            && !codec.isConverter()
            && settings.contractOf(declared).isValueType()
        ? new EmptyAsNullCodec(codec)
        : codec;
  }

  @Override
  public EnumCodec adapt(EnumCodec codec) {
    return codec.withEnumMemberNames();
  }

  @Override
  public boolean writesOwnClass(ObjectContract declared) {
    return true;
  }

  @Override
  public Object untypedNumber(Number exact) {
    return Untyped.asDoubleIfExact(exact);
  }

  @Override
  public boolean has(Habit habit) {
    return switch (habit) {
      case FILLS_GETTER_ONLY,
          JSON_NAME_REPLACES_DATA_MEMBER,
          REQUIRED_REFUSES_NULL,
          USES_TYPE_NAMES ->
          true;
      default -> false;
    };
  }

  private static @Nullable DataContract dataContractOf(ObjectContract contract) {
    return Annotations.inherited(contract, DataContract.class);
  }
}
