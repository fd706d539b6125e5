package dev.counterpart.json.internal.codec;

import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.MemberReader;
import dev.counterpart.core.internal.plan.MemberWriter;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.core.internal.plan.WriteChain;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.NameMatcher;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A property as a link in the chains that write and read its object. */
final class PropertySteps {
  private PropertySteps() {}

  static WriteChain<TokenWriter> writing(List<Property> properties, boolean ignoresCycles) {
    List<Writing> steps = new ArrayList<>();
    for (Property property : properties) {
      if (property.writer != null) {
        boolean plain =
            property.omitted == null
                && !property.refusesNull
                && !ignoresCycles
                && property.unwrapped == null
                && property.writeFault == null;
        steps.add(
            new Writing(
                property,
                property.name,
                property.writer,
                plain,
                plain ? bitsOf(property.writer) : null,
                ignoresCycles));
      }
    }
    return new WriteChain<>(steps);
  }

  /** Returns null if some property is read by filling what its member holds. */
  static @Nullable ReadChain<TokenReader> reading(List<Property> properties, Assembler assembler) {
    for (Property property : properties) {
      if ((property.use != Property.Use.SET && property.use != Property.Use.SKIP)
          || property.innerConstructor != null) {
        return null;
      }
    }
    return new ReadChain<>(assembler, () -> readers(properties), TokenReader::takesEnd);
  }

  private static List<Reading> readers(List<Property> properties) {
    List<Reading> steps = new ArrayList<>();
    for (Property property : properties) {
      steps.add(
          new Reading(
              property,
              NameMatcher.of(property.name),
              property.refusesNull ? null : property.reader,
              bitsOf(property.reader)));
    }
    return steps;
  }

  private static @Nullable ScalarKind bitsOf(@Nullable Codec codec) {
    return codec instanceof ScalarCodec scalar ? scalar.bareKind() : null;
  }

  /**
   * @param plain whether every value is written, with no more to check
   */
  private record Writing(
      Property property,
      Name encoded,
      Codec codec,
      boolean plain,
      @Nullable ScalarKind bits,
      boolean ignoresCycles)
      implements MemberWriter<TokenWriter> {
    @Override
    public Member member() {
      return Objects.requireNonNull(property.member);
    }

    @Override
    public String name() {
      return encoded.text();
    }

    @Override
    public void write(TokenWriter out, @Nullable Object value) {
      if (!plain) {
        property.write(out, value, ignoresCycles);
        return;
      }
      out.name(encoded);
      if (value == null) {
        out.nul();
      } else {
        codec.write(out, value);
      }
    }

    @Override
    public boolean takesBits() {
      return bits != null;
    }

    @Override
    public void writeBits(TokenWriter out, long value) {
      out.name(encoded);
      if (bits == ScalarKind.BOOLEAN) {
        out.bool(value != 0);
      } else if (bits == ScalarKind.INT32) {
        out.number((int) value);
      } else if (bits == ScalarKind.INT64) {
        out.number(value);
      } else {
        ((ScalarCodec) codec).writeDouble(out, Double.longBitsToDouble(value));
      }
    }
  }

  /**
   * @param codec null if the property has more to it than its codec
   */
  private record Reading(
      Property property, NameMatcher name, @Nullable Codec codec, @Nullable ScalarKind bits)
      implements MemberReader<TokenReader> {
    @Override
    public boolean isNext(TokenReader in) {
      return in.nextIsValueOf(name);
    }

    @Override
    public @Nullable Object read(TokenReader in) {
      // Not readOrNull, so that the codec is a constant where it is called.
      return codec == null
          ? property.readValue(in)
          : in.token() == JsonToken.VALUE_NULL ? codec.readNull() : codec.read(in);
    }

    @Override
    public boolean givesBits() {
      return bits != null;
    }

    @Override
    public long readBits(TokenReader in) {
      ScalarKind kind = Objects.requireNonNull(bits);
      JsonToken token = in.token();
      if (kind == ScalarKind.BOOLEAN && token.isBoolean()) {
        return token == JsonToken.VALUE_TRUE ? 1 : 0;
      } else if (kind != ScalarKind.BOOLEAN && token.isNumeric()) {
        return in.numberBits(kind);
      }
      return Bits.of(kind, Objects.requireNonNull(property.readValue(in)));
    }
  }
}
