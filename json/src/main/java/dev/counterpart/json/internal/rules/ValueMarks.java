package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds Jackson's {@code @JsonValue} and delegating {@code @JsonCreator} in a type. */
public final class ValueMarks {
  private ValueMarks() {}

  /** Returns the member that stands for the whole object, or null. */
  public static @Nullable Member valueOf(ObjectContract contract) {
    List<Member> marked = valuesOf(contract);
    if (marked.isEmpty()) {
      return null;
    }
    Member member = marked.get(0);
    boolean onGetter = member.annotationsOn(Member.Part.GETTER).has(JsonValue.class);
    return member.through(onGetter ? Member.Part.GETTER : Member.Part.FIELD);
  }

  /** Returns the creator that takes the whole JSON value, or null. */
  public static @Nullable Operation delegateOf(ObjectContract contract) {
    for (Operation creator : Creators.marked(contract)) {
      if (Creators.delegates(creator, contract)) {
        return creator;
      }
    }
    return null;
  }

  /** Returns whether a member's format would be lost on such a type, or on one that it holds. */
  static boolean ignores(JsonFormat format, DataType type) {
    for (DataType argument : type.arguments()) {
      if (ignores(format, argument)) {
        return true;
      }
    }
    if (type.rawClass().getClassLoader() == null || type.rawClass().isArray()) {
      return false;
    }
    ObjectContract contract = ObjectContract.viewOf(type);
    Member value = valueOf(contract);
    boolean isText = value == null || value.type().rawClass() == String.class;
    return (value != null || delegateOf(contract) != null)
        && !(isText && format.pattern().isEmpty() && Style.allowsText(format.shape()));
  }

  public static List<Member> valuesOf(ObjectContract contract) {
    List<Member> marked = new ArrayList<>();
    for (Member member : contract.members()) {
      JsonValue mark = member.annotation(JsonValue.class);
      if (mark != null && mark.value()) {
        marked.add(member);
      }
    }
    return marked;
  }
}
