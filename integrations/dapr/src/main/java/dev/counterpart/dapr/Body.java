package dev.counterpart.dapr;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.annotations.VerbatimNames;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import java.lang.reflect.AnnotatedType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method's parameters, or its result, as one document. As in the .NET SDK, a class with a field
 * for each is made at run time, so that the serializers treat it as they do any other.
 */
final class Body {
  private final String description;
  private final Class<?> holder;
  private final List<Member> fields;
  private final ObjectSerializer<Twins.Envelope> serializer;

  /**
   * @param name the contract's name, such as {@code AddReqBody}
   * @param members the types by their C# names, in the order of declaration
   */
  Body(String name, String description, Map<String, AnnotatedType> members, BodyFormat format) {
    this.description = description;
    this.holder = holderOf(name, members, format.json() == null);
    this.fields = ObjectContract.viewOf(DataType.of(holder)).members();
    this.serializer = format.serializerFor(holder);
  }

  /**
   * A misspelt name must not pass as null. XML always has every member, so each is required. JSON
   * may omit nulls and defaults, so it refuses unknown names instead.
   */
  private static Class<?> holderOf(String name, Map<String, AnnotatedType> members, boolean isXml) {
    var file = new ClassFile();
    var mark = new ClassFile.Mark(DataMember.class, Map.of("isRequired", isXml));
    members.forEach((member, type) -> file.addField(member, type, mark));
    return file.define(
        name,
        List.of(
            new ClassFile.Mark(DataContract.class, Map.of("namespace", Twins.NAMESPACE)),
            new ClassFile.Mark(VerbatimNames.class, Map.of()),
            new ClassFile.Mark(
                JsonUnmappedMemberHandling.class,
                Map.of("value", JsonUnmappedMemberHandling.Mode.DISALLOW))));
  }

  byte[] write(@Nullable Object[] values) {
    try {
      Object instance = holder.getConstructor().newInstance();
      for (int i = 0; i < values.length; i++) {
        fields.get(i).set(instance, values[i]);
      }
      return serializer.toBytes(new Twins.Envelope(instance));
    } catch (SerializationException e) {
      throw fault("written. " + e.getMessage(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  @Nullable Object[] read(byte[] document) {
    if (document.length == 0) {
      throw fault("read. It is empty", null);
    }
    Twins.Envelope envelope;
    try {
      envelope = serializer.fromBytes(document);
    } catch (SerializationException e) {
      throw fault("read. " + e.getMessage(), e);
    }
    Object instance = envelope == null ? null : envelope.value();
    if (instance == null || !holder.isInstance(instance)) {
      throw fault("read. It holds no " + holder.getName(), null);
    }
    return fields.stream().map(field -> valueOf(field, instance)).toArray();
  }

  /** An {@code Optional} that the document omits is empty, as a record's component would be. */
  private static @Nullable Object valueOf(Member field, Object instance) {
    Object value = field.get(instance);
    return value == null && Contract.of(field.type()) instanceof OptionalContract optional
        ? optional.wrap(null)
        : value;
  }

  private SerializationException fault(String ending, @Nullable SerializationException cause) {
    return new SerializationException(
        description + " cannot be " + ending, cause == null ? "$" : cause.path(), cause);
  }
}
