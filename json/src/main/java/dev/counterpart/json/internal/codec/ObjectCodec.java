package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.plan.WriteChain;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** An object with the properties of exactly one type. */
final class ObjectCodec extends CompositeCodec {
  private static final Property[] NONE = {};

  final ObjectContract contract;
  private final Dialect dialect;
  private final Settings settings;
  private final boolean preserves;
  private final boolean ignoresCycles;
  private final boolean writesId;
  private boolean hasConditions;

  /** In the order of writing. A property's index is its slot in a draft. */
  Property[] properties = NONE;

  private WriteChain<TokenWriter> writing = new WriteChain<>(List.of());
  private @Nullable ReadChain<TokenReader> reading;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  boolean refusesUnknown;
  private boolean awaitsArguments;
  private boolean hasUnwrapped;

  /** Whether this is a fallback type, whose extension data holds the discriminator. */
  boolean keepsDiscriminator;

  /** Why a subtype cannot be written, or null. */
  @Nullable String writeFault;

  @Nullable ExtraProperties extra;
  private @Nullable Assembler assembler;

  ObjectCodec(ObjectContract contract, Codecs codecs) {
    super(contract.type());
    this.contract = contract;
    this.settings = codecs.settings;
    this.dialect = codecs.dialect;
    // A key-value pair is a struct, which has no id.
    this.preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES) && !contract.isValueType();
    this.writesId = dialect.writesId(contract, settings);
    this.ignoresCycles = settings.has(Settings.Flag.IGNORE_CYCLES);
  }

  void link(
      List<Property> all,
      @Nullable ExtraProperties extraProperties,
      boolean refusingUnknown,
      boolean takesArguments,
      @Nullable Assembler builder) {
    properties = all.toArray(NONE);
    extra = extraProperties;
    refusesUnknown = refusingUnknown;
    awaitsArguments = takesArguments;
    assembler = builder;
    writing = PropertySteps.writing(all, ignoresCycles);
    for (Property property : properties) {
      hasUnwrapped |= property.unwrapped != null;
      hasConditions |= property.writeCondition != null;
    }
    reading =
        builder == null || preserves || extra != null || hasUnwrapped
            ? null
            : PropertySteps.reading(all, builder);
    for (int i = 0; i < properties.length; i++) {
      if (properties[i].unwrapped == null) {
        exact.putIfAbsent(properties[i].name.text(), i);
      }
    }

    for (int i = 0; i < properties.length; i++) {
      for (String alias : properties[i].aliases) {
        exact.putIfAbsent(alias, i);
      }
    }
    if (settings.has(Settings.Flag.CASE_INSENSITIVE)) {
      for (Map.Entry<String, Integer> entry : exact.entrySet()) {
        Integer rival = folded.get(entry.getKey());
        folded.put(
            entry.getKey(), rival == null ? entry.getValue() : Math.min(rival, entry.getValue()));
      }
    }
  }

  /** Returns the properties, with those of each unwrapped object in its place. */
  List<Property> flattenedProperties() {
    List<Property> all = new ArrayList<>();
    for (Property property : properties) {
      all.addAll(
          property.unwrapped == null
              ? List.of(property)
              : property.unwrapped.codec.flattenedProperties());
    }
    return all;
  }

  /** Returns the property that has exactly a name, or null. */
  @Nullable Property property(String name) {
    Integer index = exact.get(name);
    return index == null ? null : properties[index];
  }

  @Override
  public Object read(TokenReader in) {
    in.expect(JsonToken.START_OBJECT, type);
    Object target = preserves ? References.readRef(in, type) : null;
    return target != null
        ? target
        : readBody(in, preserves ? Header.read(in, settings, null) : null);
  }

  @Override
  public void populate(TokenReader in, Object existing) {
    in.expect(JsonToken.START_OBJECT, type);
    populateBody(in, preserves ? Header.read(in, settings, null) : null, existing);
  }

  @Override
  public void populateBody(TokenReader in, @Nullable Header header, Object existing) {
    readMembers(in, header, assembler().start(existing));
  }

  @Override
  public boolean hasProperty(String name) {
    return exact.containsKey(name);
  }

  @Override
  public Object readBody(TokenReader in, @Nullable Header header) {
    Object read =
        reading == null || (header != null && header.hasId())
            ? assembler().start()
            : reading.read(in, in.depth());
    return read instanceof Draft draft ? readMembers(in, header, draft) : read;
  }

  private Object readMembers(TokenReader in, @Nullable Header header, Draft draft) {
    ReadObjects.Entry entry = Header.define(header, in, type);
    if (entry != null) {
      entry.exists(draft.instance());
    }
    Map<String, @Nullable Object> extras =
        extra == null || extra.reader == null ? null : new LinkedHashMap<>();
    if (extras != null && header != null) {
      header.keepDiscriminatorIn(extras);
    }
    UnwrappedDrafts unwrapped = hasUnwrapped ? new UnwrappedDrafts(this) : null;
    for (int expected = draft.filled(); ; ) {
      boolean asExpected =
          in.nextIs(
              expected < properties.length && !hasUnwrapped ? properties[expected].name : null);
      if (!asExpected && in.token() == JsonToken.END_OBJECT) {
        break;
      }
      String name = asExpected ? properties[expected].name.text() : in.text();
      try {
        int slot = asExpected ? expected : find(name, header);
        if (slot >= 0 && !properties[slot].isKeptAsExtra) {
          readProperty(in, draft, slot, name);
          expected = slot + 1;
        } else if (unwrapped == null || !unwrapped.read(in, name)) {
          readUnknown(in, name, header, extras);
        }
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    if (unwrapped != null) {
      unwrapped.finish(draft);
    }
    Object value =
        extras == null
            ? draft.build()
            : Objects.requireNonNull(extra).build(draft, properties.length, extras);
    contract.call(Callback.DESERIALIZED, value);
    if (entry != null) {
      in.references().complete(entry, value);
    }
    return value;
  }

  Draft startDraft() {
    return assembler().start();
  }

  /** Reads the value after a property's name. */
  void readProperty(TokenReader in, Draft draft, int slot, String name) {
    if (!draft.mark(slot) && !settings.has(Settings.Flag.DUPLICATES)) {
      throw MapCodec.twice("member", name);
    }
    in.next();
    properties[slot].read(in, draft, slot);
  }

  /** Returns the slot of the property with a name, or -1. */
  int find(String name, @Nullable Header header) {
    Integer slot = exact.get(name);
    if (slot == null && (header == null || !header.isDiscriminator(name))) {
      slot = folded.get(name);
    }
    return slot == null ? -1 : slot;
  }

  private void readUnknown(
      TokenReader in,
      String name,
      @Nullable Header header,
      @Nullable Map<String, @Nullable Object> extras) {
    boolean isMetadata = header != null && header.accounts(name, in);
    if (!preserves
        && name.equals(References.REF.text())
        && extras == null
        && !dialect.has(Dialect.Habit.SKIPS_UNKNOWN_REF)) {
      // Passing over it would leave an empty object where the document has a full one.
      throw new SerializationException(
          "found a reference; the option preserveReferences reads those");
    } else if (!isMetadata && extras == null && refusesUnknown) {
      throw new SerializationException(
          type + " has no member " + Errors.quote(name) + ", and unknown members are refused");
    }
    in.next();
    if (isMetadata || extras == null) {
      in.skipValue();
    } else if (extras.containsKey(name) && !settings.has(Settings.Flag.DUPLICATES)) {
      throw MapCodec.twice("member", name);
    } else {
      extras.put(name, Objects.requireNonNull(extra).readValue(in));
    }
  }

  private Assembler assembler() {
    if (assembler == null) {
      throw new SerializationException(
          type
              + (contract.isAbstract()
                  ? " is abstract, and the document does not say which subtype this is; declare its subtypes with the option derivedType, or give it a converter"
                  : " has no constructor that can be used; give it a converter"));
    }
    return assembler;
  }

  @Override
  public void write(TokenWriter out, Object value) {
    write(out, value.getClass() == type.rawClass() ? value : Proxies.entityOf(value), null, null);
  }

  @Override
  public void write(
      TokenWriter out, Object value, @Nullable Name typeProperty, @Nullable Object discriminator) {
    if (ignoresCycles && out.isInside(value)) {
      out.nul();
      return;
    } else if (!References.begin(out, value, writesId)) {
      return;
    }
    writeDiscriminator(out, typeProperty, discriminator);
    boolean unbuildable = writesId && awaitsArguments;
    if (unbuildable) {
      out.references().beginUnbuildable(value);
    }
    writeMembers(out, value, typeProperty);
    if (unbuildable) {
      out.references().endUnbuildable(value);
    }
    out.endObject();
  }

  void writeMembers(TokenWriter out, Object value, @Nullable Name typeProperty) {
    if (writeFault != null) {
      throw UnwritableCodec.refusal(type, writeFault);
    }
    contract.call(Callback.SERIALIZING, value);
    if (hasConditions) {
      for (Property property : properties) {
        property.writeOf(out, value, ignoresCycles);
      }
    } else {
      writing.write(out, value, out.depth());
    }
    if (extra != null) {
      // A discriminator that was kept as extension data has been written first.
      boolean wroteKept =
          keepsDiscriminator
              && typeProperty != null
              && keptDiscriminator(value, typeProperty) != null;
      extra.write(
          out,
          value,
          name ->
              isKeptAsExtra(name)
                  || (wroteKept && name.equals(Objects.requireNonNull(typeProperty).text())),
          name ->
              isWritten(name)
                  || (typeProperty != null && name.equals(typeProperty.text()))
                  || (writesId && References.isMetadata(name)));
    }
    contract.call(Callback.SERIALIZED, value);
  }

  /** Returns the discriminator in an object's extension data, or null. */
  @Nullable Object keptDiscriminator(Object value, Name typeProperty) {
    Object kept = extra == null ? null : extra.valueOf(value, typeProperty.text());
    return kept instanceof String || kept instanceof Integer ? kept : null;
  }

  private boolean isKeptAsExtra(String name) {
    Property property = property(name);
    return property != null && property.isKeptAsExtra;
  }

  private boolean isWritten(String name) {
    Property property = property(name);
    return property != null && property.writer != null && property.name.text().equals(name);
  }

  @Override
  public List<Codec> parts() {
    List<Codec> parts = new ArrayList<>();
    for (Property property : properties) {
      Stream.of(property.reader, property.writer).filter(Objects::nonNull).forEach(parts::add);
    }
    return parts;
  }
}
