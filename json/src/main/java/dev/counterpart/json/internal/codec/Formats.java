package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.rules.ExplicitNames;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.rules.ValueMarks;
import dev.counterpart.json.internal.times.TimeKind;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies {@code @JsonFormat}, and chooses between an enum's names and its numbers. */
final class Formats {
  private Formats() {}

  /**
   * Returns the codec of a type in its format.
   *
   * @param usual gives the codec that the type has with no format
   */
  static Codec apply(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    // A surrogate from the options takes the place of the type, in every dialect.
    if (contract instanceof CustomContract && planner.hasGivenSurrogate(contract.type())) {
      return usual.apply(style);
    }
    return planner.codecs.dialect.codecOf(
        contract, style, planner, given -> formatted(contract, given, planner, usual));
  }

  private static Codec formatted(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    JsonFormat format = style.format();
    TimeKind time = format == null ? null : TimeKind.of(contract.type().rawClass());
    if (contract instanceof MapContract
        && style.ignored() != null
        && style.ignored().value().length > 0) {
      throw new InvalidContractException(
          "@JsonIgnoreProperties is not honoured on a map; put it on the type of the values, or remove the keys in the getter");
    } else if (contract instanceof EnumContract enumeration) {
      return ofEnum(enumeration, format, planner, () -> usual.apply(style));
    } else if (time != null) {
      return new TimeCodec(
          contract.type(), time, format, false, usual.apply(style.withoutFormat()));
    }
    return usual.apply(format == null ? style : withFormat(style, format, contract));
  }

  /** A collection or a stand-in passes the format on to what it holds. */
  private static Style withFormat(Style style, JsonFormat format, Contract contract) {
    if (!(contract instanceof ScalarContract || contract instanceof ObjectContract)) {
      return style;
    }
    boolean asString = format.shape() == JsonFormat.Shape.STRING;
    if (!(contract instanceof ScalarContract scalar)
        || !format.pattern().isEmpty()
        || !(Style.allowsText(format.shape())
            || (format.shape() == JsonFormat.Shape.NUMBER && scalar.kind().isNumber()))
        || (asString && scalar.kind() == ScalarKind.BOOLEAN)) {
      throw new InvalidContractException(
          "@JsonFormat is honoured on times and enums, and as STRING on numbers, but not so on "
              + contract
              + "; use @JsonConverter");
    }
    return asString
        ? style.withNumbers(
            JsonNumberHandling.Mode.WRITE_AS_STRING,
            JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING)
        : style;
  }

  private static Codec ofEnum(
      EnumContract contract,
      @Nullable JsonFormat onMember,
      CodecPlanner planner,
      Supplier<Codec> usual) {
    JsonFormat format = onMember != null ? onMember : contract.annotation(JsonFormat.class);
    JsonFormat.Shape shape = format == null ? JsonFormat.Shape.ANY : format.shape();
    if (!(shape.isNumeric() || Style.allowsText(shape))
        || (format != null && !format.pattern().isEmpty())) {
      throw new InvalidContractException(
          "this @JsonFormat is not honoured on an enum; use the shape STRING or NUMBER, or @JsonConverter");
    }
    Function<EnumContract.Constant, String> naming = planner.codecs.dialect.enumNames();
    if (naming == null && isReadFromText(contract)) {
      naming = constant -> constant.value().toString();
    }
    boolean byName = naming != null || shape == JsonFormat.Shape.STRING;
    for (EnumContract.Constant constant : contract.constants()) {
      byName |= ExplicitNames.nameOf(constant) != null;
    }
    if (!byName || shape.isNumeric()) {
      return usual.get();
    }
    EnumCodec codec =
        EnumCodec.byName(contract, naming != null ? naming : EnumContract.Constant::name, true);
    planner.planning.faults(codec.faults());
    return codec;
  }

  /** Such an enum's creator expects the names that databind writes. */
  private static boolean isReadFromText(EnumContract contract) {
    if (contract.isFlags() || contract.enumClass().getClassLoader() == null) {
      return false;
    }
    Operation creator = ValueMarks.delegateOf(ObjectContract.viewOf(contract.type()));
    return creator != null
        && creator.parameterCount() == 1
        && creator.parameters().get(0).type().rawClass() == String.class;
  }
}
