package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.Site;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A class's members as the chains that write and read them. */
record FieldSteps(
    WriteChain<JsonContractWriter> writing, @Nullable ReadChain<JsonContractReader> reading) {
  /**
   * A class that is abstract, has a collection with no setter, or has a name at fault, has no chain
   * to read it.
   */
  static FieldSteps of(ClassShape shape) {
    List<Writing> steps = new ArrayList<>();
    boolean setsAll = true;
    for (DataField field : shape.fields()) {
      boolean hasNamesake = shape.plainlyNamed(field.plainName()).length > 1;
      boolean sound = !hasNamesake && !field.plainName().equals(TypeHints.NAME.text());
      steps.add(
          new Writing(
              field,
              new Name(field.plainName()),
              hasNamesake ? shape : null,
              sound && field.isDefault() == null && isWhole(field)));
      setsAll &= sound && !field.getOnly();
    }
    Assembler assembler = shape.assembler();
    return new FieldSteps(
        new WriteChain<>(steps),
        assembler == null || !setsAll
            ? null
            : new ReadChain<>(
                assembler,
                () -> steps.stream().map(FieldSteps::readingOf).toList(),
                reader -> reader.in.takesEnd()));
  }

  private static Reading readingOf(Writing step) {
    Site site = step.field.site();
    return new Reading(
        site, NameMatcher.of(step.encoded), isWhole(step.field) ? site.bareScalar() : null);
  }

  /** Returns whether a member is an int or a long that is written as itself. */
  private static boolean isWhole(DataField field) {
    ScalarKind kind = field.site().bareScalar();
    return kind != null && kind.isInteger() && kind == Bits.kindOf(field.member().type());
  }

  /**
   * @param ambiguous the class, if it has another member of this name
   */
  private record Writing(
      DataField field, Name encoded, @Nullable ClassShape ambiguous, boolean takesBits)
      implements MemberWriter<JsonContractWriter> {
    @Override
    public Member member() {
      return field.member();
    }

    @Override
    public String name() {
      return encoded.text();
    }

    @Override
    public void write(JsonContractWriter writer, @Nullable Object value) {
      if (ambiguous != null) {
        throw JsonContractWriter.namesakes(ambiguous);
      }
      if (!field.omits(value)) {
        JsonContractWriter.checked(name());
        writer.out.name(encoded);
        writer.write(field.site(), value);
      }
    }

    @Override
    public void writeBits(JsonContractWriter writer, long bits) {
      writer.out.name(encoded);
      writer.out.number(bits);
    }
  }

  private record Reading(Site site, NameMatcher name, @Nullable ScalarKind whole)
      implements MemberReader<JsonContractReader> {
    @Override
    public boolean isNext(JsonContractReader reader) {
      return reader.in.nextIsValueOf(name);
    }

    @Override
    public @Nullable Object read(JsonContractReader reader) {
      return reader.read(site);
    }

    @Override
    public boolean givesBits() {
      return whole != null;
    }

    @Override
    public long readBits(JsonContractReader reader) {
      ScalarKind kind = Objects.requireNonNull(whole);
      return reader.in.token() == JsonToken.VALUE_NUMBER_INT
          ? reader.in.numberBits(kind)
          : Bits.of(kind, Objects.requireNonNull(read(reader)));
    }
  }
}
