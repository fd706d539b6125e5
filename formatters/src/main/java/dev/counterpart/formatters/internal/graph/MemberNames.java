package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.FieldAccess;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.formatters.internal.clr.ClrNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches the members of a document with a class's fields. .NET writes an inherited field that is
 * not public as {@code Base+name}, and a protected one under its plain name too.
 */
public final class MemberNames {
  /** The slot of a member that the class does not have. */
  public static final int UNKNOWN = -1;

  /** The names to write, each with its field and the .NET type of that field. */
  record Written(List<String> names, List<DataField> fields, List<ClrType> types) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Matched(ClassShape shape, int[] slots) {}

  private final ClrNames names;
  private final IdentityHashMap<List<String>, Matched> matched = new IdentityHashMap<>();
  private final Map<ClassShape, Written> written = new HashMap<>();

  public MemberNames(ClrNames names) {
    this.names = names;
  }

  Written writtenFor(ClassShape shape) {
    return written.computeIfAbsent(shape, this::plan);
  }

  /** Returns the index of each name's field. */
  public int[] slotsOf(List<String> members, ClassShape shape) {
    Matched known = matched.get(members);
    if (known == null || known.shape != shape) {
      known = new Matched(shape, match(members, shape));
      matched.put(members, known);
    }
    return known.slots;
  }

  private Written plan(ClassShape shape) {
    var plan = new Written(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (DataField field : shape.fields()) {
      Class<?> owner = field.member().declaringClass();
      FieldAccess access = FieldAccess.of(field);
      boolean inherited = owner != shape.type().rawClass();
      if (!inherited || access != FieldAccess.PRIVATE) {
        plan.names.add(field.plainName());
        plan.fields.add(field);
      }
      if (inherited && access != FieldAccess.PUBLIC) {
        plan.names.add(names.ofClass(owner).simpleName() + "+" + field.plainName());
        plan.fields.add(field);
      }
    }
    plan.fields.forEach(field -> plan.types.add(names.of(field.site().shape())));
    return plan;
  }

  /**
   * Names that say their class choose first, then plain ones, then those of a class with no twin.
   */
  private int[] match(List<String> members, ClassShape shape) {
    int[] slots = new int[members.size()];
    Arrays.fill(slots, UNKNOWN);
    var taken = new BitSet();
    Set<String> qualified = new HashSet<>();
    for (int i = 0; i < slots.length; i++) {
      String member = members.get(i);
      String owner = ownerIn(member);
      if (owner != null) {
        if (!qualified.add(member)) {
          throw Errors.twice("member", member);
        }
        slots[i] = claim(shape, member, owner, taken);
      }
    }
    for (int i = 0; i < slots.length; i++) {
      String member = members.get(i);
      if (ownerIn(member) == null) {
        slots[i] = claim(shape, member, null, taken);
        if (slots[i] == UNKNOWN && isTwice(members, slots, i, shape)) {
          throw Errors.twice("member", member);
        }
      }
    }
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] == UNKNOWN && ownerIn(members.get(i)) != null) {
        slots[i] = claim(shape, members.get(i), null, taken);
      }
    }
    return slots;
  }

  /** Returns the {@code name} of {@code Base+name}, and a plain name as it is. */
  public static String withoutOwner(String member) {
    return member.substring(member.lastIndexOf('+') + 1);
  }

  /** Returns the {@code Base} of {@code Base+name}, or null for a plain name. */
  private static @Nullable String ownerIn(String member) {
    int plus = member.lastIndexOf('+');
    return plus < 0 ? null : member.substring(0, plus);
  }

  private int claim(ClassShape shape, String member, @Nullable String owner, BitSet taken) {
    int slot = find(shape, withoutOwner(member), owner, taken);
    if (slot != UNKNOWN) {
      taken.set(slot);
    }
    return slot;
  }

  /** Returns whether a plain name's field went to another plain name. */
  private boolean isTwice(List<String> members, int[] slots, int index, ClassShape shape) {
    int field = find(shape, members.get(index), null, new BitSet());
    for (int i = 0; field != UNKNOWN && i < index; i++) {
      if (slots[i] == field && ownerIn(members.get(i)) == null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the free field of a name, a subclass's before a base's, and an exact name before an
   * alias.
   */
  private int find(ClassShape shape, String name, @Nullable String owner, BitSet taken) {
    DataField[] fields = shape.fields();
    if (shape.plainlyNamed(name).length == 0) {
      return UNKNOWN;
    }
    String encoded = XmlNames.encode(name);
    int found = UNKNOWN;
    for (int i = fields.length - 1; i >= 0; i--) {
      boolean exact = fields[i].plainName().equals(name);
      if (!taken.get(i)
          && (exact || (found == UNKNOWN && fields[i].aliases().contains(encoded)))
          && (owner == null || owns(owner, fields[i]))) {
        if (exact) {
          return i;
        }
        found = i;
      }
    }
    return found;
  }

  /** .NET gives the full name where two bases have the same simple one. */
  private boolean owns(String owner, DataField field) {
    ClrType type = names.ofClass(field.member().declaringClass());
    return owner.equals(type.simpleName()) || owner.equals(type.name());
  }
}
