package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.ScalarKind;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A {@code CustomSerializable}: named values out, a constructor in. */
public final class BagShape extends Shape {
  private final ObjectContract contract;
  final @Nullable Operation constructor;

  /** Every field of an object, or null if they cannot all be copied to another. */
  private final @Nullable List<Member> state;

  BagShape(QName name, ObjectContract contract) {
    super(name, contract);
    this.contract = contract;
    this.constructor = contract.constructor(SerializationInfo.class);
    this.state = stateOf(contract);
  }

  private static @Nullable List<Member> stateOf(ObjectContract contract) {
    Class<?> base = contract.type().rawClass();
    while (base != null && base.getClassLoader() != null && !base.getName().startsWith("java.")) {
      base = base.getSuperclass();
    }
    List<Member> fields =
        contract.members().stream().filter(Member::hasField).map(DataMembers::byField).toList();
    return base == Object.class
            && !contract.isAbstract()
            && fields.stream().allMatch(field -> field.accessFault(true) == null)
        ? fields
        : null;
  }

  @Override
  public boolean isBuiltLast() {
    return state == null;
  }

  public ObjectContract contract() {
    return contract;
  }

  /** Returns an object on which no constructor has run, for the values in a cycle to refer to. */
  public Object newPlaceholder() {
    return contract.allocator().get();
  }

  /** Returns an empty bag for a format that states the type of each value. */
  public static SerializationInfo newInfo(Limits limits) {
    return new SerializationInfo((value, type) -> convert(value, DataType.of(type), limits));
  }

  /**
   * Adds a value that holds an unknown type. That is an error only if the constructor asks for it.
   */
  public static void addUnread(
      SerializationInfo info, String name, SerializationException problem) {
    info.addValue(name, new Unread(problem));
  }

  private record Unread(SerializationException problem) {}

  /** Gives each of an object's values to a writer, between its callbacks. */
  public void write(Object value, BiConsumer<String, @Nullable Object> writer) {
    contract.call(Callback.SERIALIZING, value);
    var info = new SerializationInfo();
    ((CustomSerializable) value).getObjectData(info);
    for (String name : info.names()) {
      try {
        writer.accept(XmlNames.encode(name), info.getValue(name, Object.class));
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    contract.call(Callback.SERIALIZED, value);
  }

  /**
   * Returns the finished object.
   *
   * @param placeholder what a cycle has referred to in the object's place, or null
   */
  public Object build(SerializationInfo info, @Nullable Object placeholder) {
    Object value = construct(info, placeholder);
    contract.call(Callback.DESERIALIZED, value);
    return value;
  }

  /** The same as {@link #build}, but leaves the last callback to the caller. */
  public Object construct(SerializationInfo info, @Nullable Object placeholder) {
    Object value = Objects.requireNonNull(constructor).create(info);
    if (placeholder != null) {
      // Java cannot run a constructor on an existing object as .NET does, so the fields move there.
      for (Member field : Objects.requireNonNull(state)) {
        Object held = field.get(value);
        field.set(placeholder, held == value ? placeholder : held);
      }
      value = placeholder;
    }
    contract.call(Callback.DESERIALIZING, value);
    return value;
  }

  /** Converts between scalars by way of their text, so that an int can be asked for as a long. */
  private static Object convert(Object value, DataType wanted, Limits limits) {
    if (value instanceof Unread unread) {
      throw unread.problem;
    }
    ScalarKind from = ScalarKind.of(DataType.ofValue(value));
    ScalarKind to = ScalarKind.of(wanted);
    if (from == null || to == null || from == to) {
      return value;
    }
    return Spelling.XML.read(to, Cursor.of(Spelling.XML.format(from, value, limits)), limits);
  }
}
