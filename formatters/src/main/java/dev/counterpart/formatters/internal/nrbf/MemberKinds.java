package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.Layout;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.formatters.internal.clr.TypeSelector;
import dev.counterpart.formatters.internal.graph.MemberNames;
import dev.counterpart.formatters.internal.graph.Structs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Says which members are primitives where a class's record does not, as with .NET's {@code
 * TypesWhenNeeded}. Their bytes cannot be told from records without knowing the class.
 */
final class MemberKinds {
  private MemberKinds() {}

  /**
   * Returns the kind of each member that is a primitive, and null for the others.
   *
   * @param contracts the declared types, or null if there are none
   */
  static List<@Nullable ScalarKind> of(
      ClrType type, List<String> names, @Nullable RuntimeContracts contracts) {
    ScalarKind scalar = Framework.kindOf(type);
    Shape shape = contracts == null ? null : contracts.selector().shapeNamed(type);
    IntFunction<@Nullable ScalarKind> kindAt;
    if (names.isEmpty() || scalar != null) {
      kindAt = i -> Structs.kindOfMember(Objects.requireNonNull(scalar), names.get(i));
    } else if (Layout.named(type) != null || shape instanceof ListShape) {
      kindAt = i -> Layout.Role.of(names.get(i)) == Layout.Role.ITEMS ? null : ScalarKind.INT32;
    } else if (type.name().equals(Framework.PAIR) && type.arguments().size() == 2) {
      kindAt = i -> Framework.kindOf(type.arguments().get(names.get(i).equals(Layout.KEY) ? 0 : 1));
    } else if (shape instanceof EnumShape enumeration) {
      kindAt = i -> Structs.underlyingKind(enumeration.contract());
    } else if (shape instanceof ClassShape object && contracts != null) {
      int[] slots = new MemberNames(contracts.names()).slotsOf(names, object);
      kindAt = i -> kindOf(object, slots, names, i);
    } else {
      throw undeclared(type.toString());
    }
    List<@Nullable ScalarKind> kinds = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int code = Primitives.codeOf(kindAt.apply(i));
      kinds.add(code == Primitives.NONE ? null : Primitives.kindOf(code));
    }
    return kinds;
  }

  /** A wrapper or an Optional twins a nullable type, whose value has a record. */
  private static @Nullable ScalarKind kindOf(
      ClassShape shape, int[] slots, List<String> names, int index) {
    int[] namesakes = shape.plainlyNamed(MemberNames.withoutOwner(names.get(index)));
    if (namesakes.length == 0) {
      throw undeclared(names.get(index) + " in " + shape);
    }
    DataField field =
        shape.fields()[slots[index] == MemberNames.UNKNOWN ? namesakes[0] : slots[index]];
    DataType type = field.member().type();
    boolean isWrapper = TypeSelector.unboxed(type.rawClass()) != type.rawClass();
    boolean nullable =
        (isWrapper && type.isNullable()) || Contract.of(type) instanceof OptionalContract;
    return !nullable && field.site().shape() instanceof PrimitiveShape primitive
        ? primitive.kind()
        : null;
  }

  private static SerializationException undeclared(String what) {
    return new SerializationException(
        "the document does not state the types of members, so "
            + Errors.abridged(what)
            + " cannot be read until it is declared");
  }
}
