package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.ScalarKind;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A {@code CustomSerializable}: named values out, a constructor in. */
public final class BagShape extends Shape {
  private final ObjectContract contract;
  final @Nullable Operation constructor;

  BagShape(QName name, ObjectContract contract) {
    super(name, contract);
    this.contract = contract;
    this.constructor = contract.constructor(SerializationInfo.class);
  }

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

  public Object build(SerializationInfo info) {
    Object value = Objects.requireNonNull(constructor).create(info);
    contract.call(Callback.DESERIALIZING, value);
    contract.call(Callback.DESERIALIZED, value);
    return value;
  }

  /** Converts between scalars by way of their text, so that an int can be asked for as a long. */
  public static Object convert(Object value, DataType wanted, Limits limits) {
    ScalarKind from = ScalarKind.of(DataType.ofValue(value));
    ScalarKind to = ScalarKind.of(wanted);
    if (from == null || to == null || from == to) {
      return value;
    }
    return Spelling.XML.read(to, Cursor.of(Spelling.XML.format(from, value, limits)), limits);
  }
}
