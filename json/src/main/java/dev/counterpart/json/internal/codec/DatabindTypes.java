package dev.counterpart.json.internal.codec;

import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.rules.DatabindAnnotations;
import dev.counterpart.json.internal.rules.Style;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies {@code @JsonSerialize} and {@code @JsonDeserialize} where they are on a type. */
final class DatabindTypes {
  private DatabindTypes() {}

  /**
   * Returns the codec of a type.
   *
   * @param usual gives the codec that the type has without those annotations
   */
  static Codec codecOf(
      ObjectContract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    DataType type = contract.type();
    DatabindAnnotations reading = DatabindAnnotations.forReading(contract);
    DatabindAnnotations writing = DatabindAnnotations.forWriting(contract);
    // The annotation is inherited, so it may name this very class, or one of its siblings.
    Class<?> implementation = reading.as();
    boolean readsOther =
        implementation != null
            && implementation != type.rawClass()
            && type.rawClass().isAssignableFrom(implementation);
    Class<?> face = writing.as();
    boolean writesOther =
        face != null && face != type.rawClass() && face.isAssignableFrom(type.rawClass());
    String customReader = customCode(contract, reading, planner);
    String customWriter = customCode(contract, writing, planner);
    planner.planning.readFault(customReader);
    if (customReader != null && customWriter != null) {
      return new SplitCodec(
          type,
          new UnwritableCodec(type, customWriter),
          new UntypedCodec(DataType.OBJECT, planner.codecs));
    }

    Codec own =
        planner.planning.within("", !readsOther && customReader == null, () -> usual.apply(style));
    if (!readsOther && !writesOther && customWriter == null) {
      return own;
    }
    Codec writer =
        customWriter != null
            ? new UnwritableCodec(type, customWriter)
            : writesOther
                ? planner.part(
                    "",
                    false,
                    Objects.requireNonNull(type.supertype(Objects.requireNonNull(face))),
                    style.writingAsDeclared())
                : own;
    Codec reader =
        readsOther && planner.planning.reads()
            ? planner.part(
                " (as " + Objects.requireNonNull(implementation).getSimpleName() + ")",
                true,
                type.subtype(implementation),
                style)
            : own;
    return new SplitCodec(type, writer, reader);
  }

  /**
   * Describes custom code that a type names, or returns null. A converter for its items or keys
   * answers what concerns those.
   */
  static @Nullable String customCode(
      ObjectContract contract, DatabindAnnotations annotation, CodecPlanner planner) {
    DataType type = contract.type();
    return annotation.unansweredCode(
        type, served -> !served.equals(type) && planner.isConverted(served));
  }
}
