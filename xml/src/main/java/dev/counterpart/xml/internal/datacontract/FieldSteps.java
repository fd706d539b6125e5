package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.MemberReader;
import dev.counterpart.core.internal.plan.MemberWriter;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.core.internal.plan.WriteChain;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class's members as the chains that write and read them. */
record FieldSteps(WriteChain<ContractWriter> writing, @Nullable ReadChain<ContractReader> reading) {
  /** A class that is abstract, or has a collection with no setter, has no chain to read it. */
  static FieldSteps of(ClassShape shape) {
    List<Step> steps = new ArrayList<>();
    boolean setsAll = true;
    for (DataField field : shape.fields()) {
      ContractWriter.Place place =
          field.getOnly()
              ? ContractWriter.Place.GET_ONLY
              : field.alwaysTyped()
                  ? ContractWriter.Place.ALWAYS_TYPED
                  : ContractWriter.Place.ORDINARY;
      ScalarKind scalar =
          place == ContractWriter.Place.ORDINARY && field.isDefault() == null
              ? field.site().bareScalar()
              : null;
      steps.add(
          new Step(
              field,
              field.name(),
              field.namespace(),
              place,
              scalar,
              scalar != null && scalar == Bits.kindOf(field.member().type())));
      setsAll &= !field.getOnly();
    }
    Assembler assembler = shape.assembler();
    return new FieldSteps(
        new WriteChain<>(steps),
        assembler == null || !setsAll
            ? null
            : new ReadChain<>(assembler, () -> steps, reader -> reader.in.takesEnd()));
  }

  /**
   * @param scalar the member's kind, if it is always written and has no Optional or surrogate
   */
  private record Step(
      DataField field,
      String name,
      String namespace,
      ContractWriter.Place place,
      @Nullable ScalarKind scalar,
      boolean isBits)
      implements MemberWriter<ContractWriter>, MemberReader<ContractReader> {
    @Override
    public Member member() {
      return field.member();
    }

    @Override
    public void write(ContractWriter writer, @Nullable Object value) {
      if (!(scalar != null && value != null && writer.writeLeaf(name, namespace, scalar, value))
          && !field.omits(value)) {
        writer.writeElement(name, namespace, field.site(), value, place, true);
      }
    }

    @Override
    public boolean takesBits() {
      return isBits;
    }

    @Override
    public void writeBits(ContractWriter writer, long bits) {
      writer.out.leafOfBits(name, namespace, Objects.requireNonNull(scalar), bits);
    }

    @Override
    public boolean isNext(ContractReader reader) {
      if (reader.in.nextElement() && reader.isAt(name, namespace)) {
        return true;
      }
      reader.in.unread();
      return false;
    }

    @Override
    public @Nullable Object read(ContractReader reader) {
      return scalar != null && reader.in.attributeCount() == 0
          ? reader.in.readValue(scalar)
          : reader.read(field.site());
    }

    @Override
    public boolean givesBits() {
      return isBits;
    }

    @Override
    public long readBits(ContractReader reader) {
      ScalarKind kind = Objects.requireNonNull(scalar);
      return reader.in.attributeCount() == 0
          ? reader.in.readBits(kind)
          : Bits.of(kind, Objects.requireNonNull(reader.read(field.site())));
    }
  }
}
