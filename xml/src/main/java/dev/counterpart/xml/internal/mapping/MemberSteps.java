package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.MemberReader;
import dev.counterpart.core.internal.plan.MemberWriter;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.core.internal.plan.WriteChain;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A class's members as the chains that write and read them.
 *
 * @param written the members in the order of writing: attributes first
 * @param needsOwner whether writing some member depends on others
 * @param reading null unless each member is one element that is simply set
 */
record MemberSteps(
    List<MemberMapping> written,
    WriteChain<MappingWriter> writing,
    boolean needsOwner,
    @Nullable ReadChain<MappingReader> reading) {
  static MemberSteps of(StructMapping struct, @Nullable Assembler assembler) {
    List<MemberMapping> written = new ArrayList<>(List.of(struct.members));
    written.sort(Comparator.comparing(member -> member.content != null));
    List<Step> steps = written.stream().map(member -> stepOf(struct, member)).toList();
    boolean simple =
        steps.stream()
            .allMatch(
                step ->
                    step.element != null
                        && !step.mapping.getOnly
                        && step.mapping.specified == null
                        && step.mapping.choice == null);
    return new MemberSteps(
        written,
        new WriteChain<>(steps),
        written.stream().anyMatch(MemberMapping::needsOwner),
        assembler == null || !simple
            ? null
            : new ReadChain<>(assembler, () -> steps, reader -> reader.in.takesEnd()));
  }

  private static Step stepOf(StructMapping struct, MemberMapping member) {
    Content content = member.content;
    Accessor element =
        content != null && content.isOneElement() && member.repetition == null
            ? content.elements().get(0)
            : null;
    ScalarKind scalar =
        element != null && member.holder.isDirect() && member.defaultValue == null
            ? element.bareScalar()
            : null;
    return new Step(
        struct,
        member,
        member.step(),
        element,
        scalar,
        scalar != null && scalar == Bits.kindOf(member.member.type()));
  }

  /**
   * @param element the member's element, if it has just that one
   * @param scalar the member's kind, if that element is its bare text
   */
  private record Step(
      StructMapping struct,
      MemberMapping mapping,
      String name,
      @Nullable Accessor element,
      @Nullable ScalarKind scalar,
      boolean isBits)
      implements MemberWriter<MappingWriter>, MemberReader<MappingReader> {
    @Override
    public Member member() {
      return mapping.member;
    }

    @Override
    public void write(MappingWriter writer, @Nullable Object value) {
      if (scalar != null && value != null) {
        writer.out.leaf(name, namespace(), scalar, value);
      } else {
        writer.writeMember(struct, mapping, value);
      }
    }

    @Override
    public boolean takesBits() {
      return isBits;
    }

    @Override
    public void writeBits(MappingWriter writer, long bits) {
      writer.out.leafOfBits(name, namespace(), Objects.requireNonNull(scalar), bits);
    }

    @Override
    public boolean isNext(MappingReader reader) {
      if (reader.in.nextElement() && reader.isAt(Objects.requireNonNull(element))) {
        return true;
      }
      reader.in.unread();
      return false;
    }

    @Override
    public @Nullable Object read(MappingReader reader) {
      return scalar != null && reader.in.attributeCount() == 0
          ? reader.in.readValue(scalar)
          : mapping.holder.wrap(reader.read(Objects.requireNonNull(element), mapping));
    }

    @Override
    public boolean givesBits() {
      return isBits;
    }

    @Override
    public long readBits(MappingReader reader) {
      ScalarKind kind = Objects.requireNonNull(scalar);
      return reader.in.attributeCount() == 0
          ? reader.in.readBits(kind)
          : Bits.of(kind, Objects.requireNonNull(read(reader)));
    }

    private String namespace() {
      return Objects.requireNonNull(element).namespace();
    }
  }
}
