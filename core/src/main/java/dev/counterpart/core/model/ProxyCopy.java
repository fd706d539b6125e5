package dev.counterpart.core.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.SerializationException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a generated subclass that does not give its target away. It may forward its getters, and
 * leave its own fields empty.
 */
final class ProxyCopy {
  private ProxyCopy() {}

  /**
   * Returns the proxy if its fields hold its state, and otherwise a new object with what its
   * getters return.
   */
  static Object of(Object proxy, Class<?> entityClass) {
    ObjectContract contract = ObjectContract.viewOf(DataType.of(entityClass));
    Map<Member, @Nullable Object> values = new LinkedHashMap<>();
    Member unreachable = null;
    boolean forwards = false;
    for (Member member : contract.members()) {
      Member field = member.isTransient() ? null : member.through(Member.Part.FIELD);
      if (field == null || field.accessFault(true) != null) {
        continue;
      }
      Object own = field.get(proxy);
      boolean hasGetter =
          member.through(Member.Part.GETTER) != null
              && field.type().boxedClass().isAssignableFrom(member.type().boxedClass());
      Object value = hasGetter ? member.get(proxy) : own;
      forwards |= !Objects.deepEquals(value, own);
      values.put(field, value);
      unreachable = !hasGetter && isSerialized(member, contract) ? member : unreachable;
    }
    if (!forwards || contract.isAbstract()) {
      return proxy;
    }
    if (unreachable != null) {
      throw new SerializationException(
          unreachable
              + " has no getter, so its value cannot be read through this proxy; serialize the proxy's target instead");
    }
    Object copy = contract.allocator().get();
    values.forEach((field, value) -> field.set(copy, value));
    return copy;
  }

  private static boolean isSerialized(Member member, ObjectContract contract) {
    boolean ignored =
        member.has(IgnoreDataMember.class)
            || member.has(JsonIgnore.class)
            || member.has(XmlIgnore.class);
    return contract.has(RuntimeSerializable.class)
        || (!ignored
            && (member.isPubliclyReadable() || Reflection.speaksToUs(member.annotations())));
  }
}
