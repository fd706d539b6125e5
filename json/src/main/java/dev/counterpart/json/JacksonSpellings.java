package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values as Jackson databind spells them: where {@code @JsonFormat} or another of its annotations
 * asks, and in its preset.
 */
final class JacksonSpellings {
  private JacksonSpellings() {}

  /**
   * @param usual gives the codec that the type has in .NET's spelling
   */
  static Codec apply(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    boolean databind = planner.settings.has(Settings.Flag.DATABIND);
    JsonFormat format = style.format();
    if (format != null && format.with().length + format.without().length > 0) {
      throw new InvalidContractException(
          "@JsonFormat's with and without are not honoured; remove them, or use @JsonConverter");
    } else if (contract instanceof EnumContract enumeration) {
      return ofEnum(
          enumeration,
          format != null ? format : enumeration.annotation(JsonFormat.class),
          planner,
          () -> usual.apply(style));
    } else if ((databind || format != null)
        && JacksonTimeCodec.serves(contract.type().rawClass())
        && contract == Contract.of(contract.type())) {
      return new JacksonTimeCodec(
          contract.type(), format, databind, usual.apply(style.withoutFormat()));
    } else if (format != null
        && (contract instanceof ScalarContract || contract instanceof ObjectContract)) {
      boolean quotesNumber =
          contract instanceof ScalarContract scalar
              && (scalar.kind().isNumber() || scalar.kind() == ScalarKind.STRING)
              && format.shape() == JsonFormat.Shape.STRING
              && format.pattern().isEmpty();
      if (!quotesNumber) {
        throw new InvalidContractException(
            "@JsonFormat is honoured on times and enums, and as STRING on numbers, but not on "
                + contract
                + "; use @JsonConverter");
      }
      return usual.apply(
          style.withNumbers(
              JsonNumberHandling.Mode.WRITE_AS_STRING,
              JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING));
    }
    Codec codec = usual.apply(style);
    return databind && contract == Contract.of(contract.type())
        ? DatabindCodecs.adapt(contract, codec, style, planner)
        : codec;
  }

  private static Codec ofEnum(
      EnumContract contract,
      @Nullable JsonFormat format,
      CodecPlanner planner,
      Supplier<Codec> usual) {
    boolean databind = planner.settings.has(Settings.Flag.DATABIND);
    JsonFormat.Shape shape = format == null ? JsonFormat.Shape.ANY : format.shape();
    if (shape.isStructured()) {
      throw new InvalidContractException(
          "@JsonFormat(shape = " + shape + ") is not honoured on an enum; use @JsonConverter");
    }
    boolean byName = databind || shape == JsonFormat.Shape.STRING;
    for (EnumContract.Constant constant : contract.constants()) {
      ForeignAnnotations.check(constant, planner.planning);
      byName |= ExplicitNames.nameOf(constant) != null;
    }
    if (!byName || shape.isNumeric()) {
      return usual.get();
    }
    EnumCodec codec =
        EnumCodec.byName(
            contract, constant -> databind ? constant.value().toString() : constant.name(), true);
    planner.planning.faults(codec.faults());
    return codec;
  }
}
