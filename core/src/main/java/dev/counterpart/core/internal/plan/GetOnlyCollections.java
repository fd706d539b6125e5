package dev.counterpart.core.internal.plan;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.Objects;

/** Members with no setter, which are read by adding to the collection that they already hold. */
public final class GetOnlyCollections {
  private GetOnlyCollections() {}

  /** Returns whether an existing value of a type can take more items. */
  public static boolean canFill(Contract contract) {
    return contract instanceof MapContract
        || (contract instanceof ListContract list
            && (list.canAdd() || list.type().rawClass().isArray()));
  }

  /** Adds the content of a collection that was read to the one that a member holds. */
  public static void fill(Member member, Object owner, Object read) {
    Contract contract = Contract.of(member.type());
    Object target = member.get(owner);
    if (target == null) {
      throw new SerializationException(
          member + " has no setter and holds no collection to fill; give it one, or a setter");
    }
    try {
      addAll(member, contract, target, read);
    } catch (SerializationException e) {
      throw e.getCause() instanceof UnsupportedOperationException refusal
          ? new SerializationException(
              member
                  + " has no setter and its collection cannot be changed; give it a setter, or a mutable collection",
              refusal)
          : e;
    }
    Object again = member.get(owner);
    if (again != target && !Objects.deepEquals(again, target)) {
      throw new SerializationException(
          member
              + " has no setter and its getter returns a copy, so what was read would be lost; give it a setter");
    }
  }

  private static void addAll(Member member, Contract contract, Object target, Object read) {
    if (contract instanceof MapContract map) {
      map.entries(read).forEach((key, value) -> map.put((Map<?, ?>) target, key, value));
    } else if (target.getClass().isArray()) {
      if (Array.getLength(read) > Array.getLength(target)) {
        throw new SerializationException(
            member
                + " has no setter, and its array is too short for "
                + Array.getLength(read)
                + " items");
      }
      System.arraycopy(read, 0, target, 0, Array.getLength(read));
    } else {
      for (Object item : (Iterable<?>) read) {
        ((ListContract) contract).add(target, item);
      }
    }
  }
}
