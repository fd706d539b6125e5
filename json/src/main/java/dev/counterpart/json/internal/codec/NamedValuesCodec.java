package dev.counterpart.json.internal.codec;

import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.Tape;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A {@code CustomSerializable}, as an object of the values that it lists. */
public final class NamedValuesCodec extends CompositeCodec {
  private final ObjectContract contract;
  private final Codecs codecs;
  private final @Nullable Operation constructor;
  private final boolean preserves;
  private final boolean writesId;

  public NamedValuesCodec(ObjectContract contract, CodecPlanner planner) {
    super(contract.type());
    this.contract = contract;
    this.codecs = planner.codecs;
    this.constructor = contract.constructor(SerializationInfo.class);
    this.preserves = codecs.settings.has(Settings.Flag.PRESERVE_REFERENCES);
    this.writesId = codecs.dialect.writesId(contract, codecs.settings);
    planner.planning.readFault(
        contract.constructorFault(
            constructor, "a constructor that takes a SerializationInfo, as a CustomSerializable"));
  }

  @Override
  public Object read(TokenReader in) {
    in.expect(JsonToken.START_OBJECT, type);
    Object target = preserves ? References.readRef(in, type) : null;
    return target != null
        ? target
        : readBody(in, preserves ? Header.read(in, codecs.settings, null) : null);
  }

  /**
   * JSON does not say what type a value has, so each is kept as tokens until the constructor asks
   * for it.
   */
  @Override
  public Object readBody(TokenReader in, @Nullable Header header) {
    ReadObjects.Entry entry = Header.define(header, in, type);
    Map<List<Object>, @Nullable Object> converted = new HashMap<>();
    var info =
        new SerializationInfo(
            (tape, wanted) ->
                converted.computeIfAbsent(
                    List.of(tape, DataType.of(wanted)),
                    key -> convert((Tape) tape, DataType.of(wanted), in)));
    for (String name; (name = in.nextName()) != null; ) {
      boolean isMetadata = header != null && header.accounts(name, in);
      in.next();
      if (isMetadata) {
        in.skipValue();
      } else {
        info.addValue(name, in.token() == JsonToken.VALUE_NULL ? null : in.capture());
      }
    }
    if (constructor == null) {
      throw new SerializationException(
          type + " is abstract, and the document does not say which subtype this is");
    }
    Object value = constructor.create(info);
    contract.call(Callback.DESERIALIZED, value);
    if (entry != null) {
      in.references().complete(entry, value);
    }
    return value;
  }

  private @Nullable Object convert(Tape tape, DataType wanted, TokenReader document) {
    try {
      return codecs.forPart(wanted, true).readOrNull(document.replaying(tape));
    } catch (Fault e) {
      throw codecs.syntax().report(e, null);
    }
  }

  @Override
  public void write(TokenWriter out, Object value) {
    write(out, value, null, null);
  }

  @Override
  public void write(
      TokenWriter out, Object value, @Nullable Name typeProperty, @Nullable Object discriminator) {
    if (!References.begin(out, value, writesId)) {
      return;
    }
    writeDiscriminator(out, typeProperty, discriminator);
    contract.call(Callback.SERIALIZING, value);
    var info = new SerializationInfo();
    ((CustomSerializable) value).getObjectData(info);
    for (String name : info.names()) {
      try {
        out.name(name);
        codecs.forPart(DataType.OBJECT, false).writeOrNull(out, info.getValue(name, Object.class));
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    contract.call(Callback.SERIALIZED, value);
    out.endObject();
  }
}
