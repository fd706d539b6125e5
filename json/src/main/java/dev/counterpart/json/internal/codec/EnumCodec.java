package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.JsonStringEnumMemberName;
import dev.counterpart.core.Limits;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.EnumContract.Constant;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.rules.ExplicitNames;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** An enum or a set of flags, as a number or by name. Either way it reads both. */
public final class EnumCodec extends Codec implements Codec.Keys {
  private final EnumContract contract;
  private final Function<Constant, String> naming;
  private final EnumNames names;
  final boolean writesNames;
  private final boolean readsNumbers;
  private final @Nullable Object fallback;

  /**
   * Whether a set of flags is made up from the highest value down and written from the lowest up,
   * and not from those with most bits.
   */
  private final boolean flagsByValue;

  /** The constants of flags, in the order in which a set is made up from them. */
  private final List<Constant> widestFirst;

  private EnumCodec(
      EnumContract contract,
      Function<Constant, String> naming,
      UnaryOperator<String> keyPolicy,
      boolean writesNames,
      boolean readsNumbers,
      boolean flagsByValue) {
    super(contract.type());
    this.flagsByValue = flagsByValue;
    this.naming = naming;
    this.contract = contract;
    this.names = new EnumNames(contract, constant -> spellings(constant, naming, keyPolicy), true);
    this.writesNames = writesNames;
    this.readsNumbers = readsNumbers;
    Object marked = null;
    for (Constant constant : contract.constants()) {
      marked =
          marked == null
                  && constant.has(JsonEnumDefaultValue.class)
                  && !contract.isFlags()
                  && !contract.isOpen()
              ? constant.value()
              : marked;
    }
    this.fallback = marked;
    this.widestFirst = new ArrayList<>(contract.isFlags() ? contract.constants() : List.of());
    widestFirst.sort(
        flagsByValue
            ? (a, b) -> Long.compareUnsigned(b.number(), a.number())
            : (a, b) ->
                Long.bitCount(a.number()) != Long.bitCount(b.number())
                    ? Long.bitCount(b.number()) - Long.bitCount(a.number())
                    : Long.compareUnsigned(a.number(), b.number()));
  }

  static EnumCodec byNumber(EnumContract contract) {
    return new EnumCodec(contract, Constant::name, Settings.AS_TYPED, false, true, false);
  }

  public static EnumCodec byName(
      EnumContract contract, Function<Constant, String> naming, boolean readsNumbers) {
    return new EnumCodec(contract, naming, Settings.AS_TYPED, true, readsNumbers, false);
  }

  /** Returns this as a map's keys, which are read back as a key policy wrote them. */
  EnumCodec alsoReading(UnaryOperator<String> keyPolicy) {
    return keyPolicy == Settings.AS_TYPED
        ? this
        : new EnumCodec(contract, naming, keyPolicy, writesNames, readsNumbers, flagsByValue);
  }

  /**
   * Returns this with the names that {@code @EnumMember} gives, and with flags in the order of
   * their values.
   */
  public EnumCodec withEnumMemberNames() {
    return new EnumCodec(
        contract,
        constant -> {
          EnumMember member = constant.annotation(EnumMember.class);
          return member == null || member.value().isEmpty()
              ? naming.apply(constant)
              : member.value();
        },
        Settings.AS_TYPED,
        writesNames,
        readsNumbers,
        true);
  }

  private static List<String> spellings(
      Constant constant, Function<Constant, String> naming, UnaryOperator<String> keyPolicy) {
    JsonStringEnumMemberName own = constant.annotation(JsonStringEnumMemberName.class);
    String given = own != null ? own.value() : ExplicitNames.nameOf(constant);
    List<String> all = new ArrayList<>(List.of(given != null ? given : naming.apply(constant)));
    all.addAll(ExplicitNames.aliasesOf(constant));
    if (given == null) {
      all.addAll(
          List.of(constant.name(), constant.value().name(), EnumShape.spellings(constant).get(0)));
    }
    all.add(keyPolicy.apply(all.get(0)));
    return all;
  }

  /** Returns whether an annotation names a constant, so that no policy applies to it. */
  boolean isNamedExplicitly(Object constant) {
    return contract.constants().stream()
        .anyMatch(each -> each.value() == constant && each.has(JsonStringEnumMemberName.class));
  }

  /** Returns the faults that matter once names are written. */
  public List<String> faults() {
    return writesNames ? names.faults() : List.of();
  }

  @Override
  public Object read(TokenReader in) {
    if (in.token() == JsonToken.VALUE_STRING) {
      return read(in.text(), in.limits());
    } else if (in.token() != JsonToken.VALUE_NUMBER_INT || !readsNumbers) {
      throw in.unexpected(
          (readsNumbers ? "a number or a name of " : "a name of ")
              + contract.enumClass().getSimpleName());
    }
    return valueOf(Integers.readBits(ScalarKind.INT64, in.cursor()));
  }

  @Override
  public Object read(String text, Limits limits) {
    Constant constant = names.find(text);
    constant = constant != null ? constant : names.find(text.strip());
    if (constant != null) {
      return contract.valueOf(constant);
    } else if (readsNumbers
        && EnumNames.isNumber(text.strip())
        && text.strip().chars().skip(1).allMatch(Character::isDigit)) {
      return valueOf(Integers.readBits(ScalarKind.INT64, Cursor.of(text.strip())));
    } else if (contract.isFlags() || contract.isOpen()) {
      return names.readList(text);
    } else if (fallback != null) {
      return fallback;
    }
    throw withRemedy(names.unknown(text));
  }

  private Object valueOf(long number) {
    if (fallback != null && contract.valueOf(number) == null) {
      return fallback;
    }
    try {
      return EnumNames.valueOf(contract, number);
    } catch (SerializationException e) {
      throw contract.isFlags() ? e : withRemedy(e);
    }
  }

  private static SerializationException withRemedy(SerializationException unknown) {
    return new SerializationException(
        unknown.getMessage()
            + "; a constant marked @JsonEnumDefaultValue stands for unknown values");
  }

  @Override
  public void write(TokenWriter out, Object value) {
    boolean onlyHasName = value instanceof OpenEnum<?> open && open.unknownName().isPresent();
    String name = writesNames || onlyHasName ? nameOf(value) : null;
    if (name != null) {
      out.string(name);
    } else {
      out.number(contract.numberOf(value));
    }
  }

  @Override
  public String write(Object key, Limits limits) {
    String name = nameOf(key);
    return name != null ? name : Long.toString(contract.numberOf(key));
  }

  @Override
  public Keys keys() {
    return this;
  }

  /** Returns the name or number that each constant is written as; none for flags, which combine. */
  List<Object> allWritten() {
    Set<Object> all = new LinkedHashSet<>();
    for (Constant constant :
        contract.isFlags() || contract.isOpen() ? List.<Constant>of() : contract.constants()) {
      all.add(writesNames ? Objects.requireNonNull(nameOf(constant.value())) : constant.number());
    }
    return List.copyOf(all);
  }

  private @Nullable String nameOf(Object value) {
    String whole = names.wholeNameOf(value);
    if (whole != null || !contract.isFlags() || contract.numberOf(value) == 0) {
      return whole;
    }
    long left = contract.numberOf(value);
    List<String> parts = new ArrayList<>();
    for (Constant constant : widestFirst) {
      if (constant.number() != 0 && (left & constant.number()) == constant.number()) {
        parts.add(flagsByValue ? 0 : parts.size(), names.nameOf(constant.value()));
        left &= ~constant.number();
      }
    }
    return left == 0 ? String.join(", ", parts) : null;
  }
}
