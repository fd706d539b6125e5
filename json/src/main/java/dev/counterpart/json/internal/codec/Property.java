package dev.counterpart.json.internal.codec;

import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** One property of an object: how it is named, written and read. */
final class Property {
  /** What reading does with the property's value. */
  enum Use {
    SKIP,
    /** Sets the member, or passes the value to the constructor. */
    SET,
    /** Fills what the member holds, or sets it if it holds nothing. */
    POPULATE_OR_SET,
    POPULATE
  }

  final Name name;
  final @Nullable Member member;

  /** The annotations of the member and of its constructor's parameter. */
  final Annotated marks;

  List<String> aliases = List.of();
  Use use = Use.SKIP;
  int parameter = Assembler.NO_PARAMETER;
  boolean required;
  boolean refusesNull;
  boolean isSetByBuilder;
  boolean omitsCycles;

  /** Its place by the order of its {@code @DataMember}. */
  int order = -1;

  /** The owner's method that says whether it is written, or null. */
  @Nullable Operation writeCondition;

  /** Whether its value is read as extension data, as nothing can set it. */
  boolean isKeptAsExtra;

  /** Why it cannot be written, or null. */
  @Nullable String writeFault;

  @Nullable Unwrapped unwrapped;

  /** For an inner class, the constructor that takes the holder. */
  @Nullable Operation innerConstructor;

  /** Whether a data contract leaves out its default, which absence must then mean. */
  boolean omitsDefault;

  @Nullable Predicate<@Nullable Object> omitted;
  @Nullable Codec writer;
  @Nullable Codec reader;

  Property(String name, @Nullable Member member, Annotated marks) {
    this.name = new Name(name);
    this.member = member;
    this.marks = marks;
  }

  Assembler.Slot slot() {
    boolean sets = use == Use.SET || use == Use.POPULATE_OR_SET;
    return new Assembler.Slot(
        name.text(), sets ? member : null, parameter, required, omitsDefault && use == Use.SET);
  }

  /** Writes the property of an object, if its condition allows. */
  void writeOf(TokenWriter out, Object owner, boolean ignoresCycles) {
    try {
      if (writer != null
          && (writeCondition == null || Objects.equals(writeCondition.invoke(owner), true))) {
        write(out, Objects.requireNonNull(member).get(owner), ignoresCycles);
      }
    } catch (RuntimeException e) {
      throw Fault.inMember(e, name.text());
    }
  }

  void write(TokenWriter out, @Nullable Object held, boolean ignoresCycles) {
    Object value = held;
    if (value == null && refusesNull) {
      throw nullRefused();
    } else if (ignoresCycles && value != null && out.isInside(value)) {
      if (omitsCycles) {
        return;
      }
      value = null;
    }
    if (unwrapped != null) {
      if (value != null) {
        unwrapped.write(out, value);
      }
    } else if (omitted == null || !omitted.test(value)) {
      if (writeFault != null) {
        throw UnwritableCodec.refusal(String.valueOf(member), writeFault);
      }
      out.name(name);
      Objects.requireNonNull(writer).writeOrNull(out, value);
    } else if (required && omitsDefault) {
      throw DataField.requiredButOmitted(Objects.requireNonNull(member));
    }
  }

  /** Reads from the value's first token. */
  void read(TokenReader in, Draft draft, int slot) {
    if (innerConstructor != null
        && reader instanceof ObjectCodec object
        && in.token() != JsonToken.VALUE_NULL) {
      Object inner = innerConstructor.create(draft.instance());
      object.populate(in, inner);
      draft.set(slot, inner);
    } else if (reader == null || use == Use.SET || !populate(in, reader, draft.instance())) {
      draft.set(slot, readValue(in));
    }
  }

  /** Reads from the value's first token, or passes over it and returns null. */
  @Nullable Object readValue(TokenReader in) {
    if (reader == null) {
      in.skipValue();
      return null;
    } else if (refusesNull && in.token() == JsonToken.VALUE_NULL) {
      throw nullRefused();
    }
    return reader.readOrNull(in);
  }

  /** Returns false if the value is to be set instead. */
  private boolean populate(TokenReader in, Codec codec, @Nullable Object owner) {
    Member held = Objects.requireNonNull(member);
    Object existing = owner == null ? null : held.get(owner);
    boolean isNull = in.token() == JsonToken.VALUE_NULL;
    if (owner == null || existing == null || isNull) {
      if (use == Use.POPULATE && (existing != null || !isNull)) {
        throw new SerializationException(
            held
                + " has no setter, so it cannot "
                + (isNull ? "become null" : "be filled while it is null"));
      }
      return use == Use.POPULATE;
    } else if (codec.composite() instanceof ObjectCodec) {
      codec.populate(in, existing);
    } else {
      GetOnlyCollections.fill(held, owner, Objects.requireNonNull(codec.read(in)));
    }
    return true;
  }

  private SerializationException nullRefused() {
    return Errors.expected(
        "a value",
        marks.has(JsonRequired.class)
            ? "null, and " + Objects.requireNonNullElse(member, name) + " is required"
            : "null, which " + member + " is declared never to be; mark it @Nullable");
  }
}
