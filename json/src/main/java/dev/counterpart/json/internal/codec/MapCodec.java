package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.json.internal.rules.Inclusion;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A map, as an object with its keys for names. */
public final class MapCodec extends CompositeCodec {
  public final MapContract contract;
  private final Settings settings;
  private final Supplier<Map<?, ?>> buffers;
  private final boolean writesId;
  private final boolean omitsCycles;
  private final UnaryOperator<String> keyPolicy;
  private final boolean preserves;
  private final boolean ignoresCycles;
  private final boolean lastWins;
  private final @Nullable Predicate<@Nullable Object> omitted;
  private @Nullable Keys keys;
  Codec values = this;

  MapCodec(MapContract contract, Style style, Settings settings) {
    this(contract, style, settings, contract::newBuffer);
  }

  private MapCodec(
      MapContract contract, Style style, Settings settings, Supplier<Map<?, ?>> buffers) {
    super(contract.type());
    this.settings = settings;
    this.buffers = buffers;
    this.writesId = settings.conventions.writesId(contract, settings);
    this.omitsCycles = settings.omitsCycles();
    this.contract = contract;
    this.keyPolicy = settings.dictionaryKeyPolicy;
    this.preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES);
    this.ignoresCycles = settings.has(Settings.Flag.IGNORE_CYCLES);
    this.lastWins = settings.has(Settings.Flag.DUPLICATES);
    JsonInclude inclusion = style.inclusion();
    this.omitted =
        inclusion == null ? null : Inclusion.of(inclusion.content(), inclusion.contentFilter());
  }

  /**
   * Returns a codec for entries that only a document chooses, which reads into the given buffers.
   */
  public static MapCodec of(
      MapContract contract,
      Settings settings,
      @Nullable Keys keys,
      Codec values,
      Supplier<Map<?, ?>> buffers) {
    var codec = new MapCodec(contract, Style.plain(settings), settings, buffers);
    codec.link(keys, values);
    return codec;
  }

  /** Returns a codec that reads like this one, for values of a subtype. */
  public MapCodec withValues(Codec subtype) {
    return of(contract, settings, keys, subtype, buffers);
  }

  void link(@Nullable Keys keyCodec, Codec valueCodec) {
    keys = keyCodec;
    values = valueCodec;
  }

  static SerializationException twice(String what, String name) {
    return new SerializationException(
        Errors.twice(what, name).getMessage()
            + "; the option allowDuplicateProperties lets the last one win");
  }

  @Override
  public Object read(TokenReader in) {
    in.expect(JsonToken.START_OBJECT, type);
    Object target = preserves ? References.readRef(in, type) : null;
    return target != null
        ? target
        : readEntries(in, preserves ? References.define(in, type) : null, null);
  }

  @Override
  public Object readBody(TokenReader in, @Nullable Header header) {
    return readEntries(in, Header.define(header, in, type), header);
  }

  /** Reads from after any id to the object's end. */
  Object readEntries(TokenReader in, ReadObjects.@Nullable Entry entry, @Nullable Header header) {
    Map<?, ?> buffer = buffers.get();
    if (entry != null && contract.fillsInPlace()) {
      entry.exists(buffer);
    }
    // Entries that a constructor put there may be replaced.
    Set<Object> preset = buffer.isEmpty() ? Collections.emptySet() : new HashSet<>(buffer.keySet());
    HashGuard guard = HashGuard.of(buffer, contract, contract.keyType(), in);
    for (String name; (name = in.nextName()) != null; ) {
      try {
        if (header != null && header.accounts(name, in)) {
          in.next();
          in.skipValue();
          continue;
        } else if (preserves && References.isMetadata(name)) {
          throw References.misplaced(name);
        }
        Object key = Objects.requireNonNull(keys).read(name, in.limits());
        in.next();
        if (!contract.put(buffer, HashGuard.checked(guard, key), values.readOrNull(in))
            && !lastWins
            && !preset.remove(key)) {
          throw twice("key", name);
        }
        in.checkKept();
      } catch (RuntimeException e) {
        throw Fault.inMember(ForeignWrappers.inMap(e, name, in), name);
      }
    }
    Object value = contract.build(buffer);
    if (entry != null) {
      in.references().complete(entry, value);
    }
    return value;
  }

  @Override
  public void write(TokenWriter out, Object value) {
    write(out, value, null, null);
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
    Keys names = Objects.requireNonNull(keys);
    // Only the built-in spellings are sure to give distinct keys distinct names.
    Set<String> written =
        keyPolicy == Settings.AS_TYPED
                && typeProperty == null
                && (names instanceof ScalarCodec || names instanceof EnumCodec)
            ? null
            : new HashSet<>();
    if (written != null && typeProperty != null) {
      written.add(typeProperty.text());
    }
    for (Map.Entry<?, ?> entry : contract.entries(value).entrySet()) {
      Object held = entry.getValue();
      if ((omitted == null || !omitted.test(held))
          && !(omitsCycles && held != null && out.isInside(held))) {
        writeEntry(out, names, MapShape.requireKey(entry.getKey()), held, written);
      }
    }
    out.endObject();
  }

  private void writeEntry(
      TokenWriter out,
      Keys names,
      Object key,
      @Nullable Object value,
      @Nullable Set<String> written) {
    String name = names.write(key, out.limits());
    boolean isRenamed =
        keyPolicy != Settings.AS_TYPED
            && (key instanceof String
                || (key instanceof Enum<?>
                    && !(names instanceof EnumCodec constants
                        && constants.isNamedExplicitly(key))));
    name = isRenamed ? keyPolicy.apply(name) : name;
    try {
      if (preserves && References.isMetadata(name)) {
        throw new SerializationException(
            "the key " + name + " is reserved while references are preserved");
      } else if (written != null && !written.add(name)) {
        throw new SerializationException("two keys are both written as " + Errors.quote(name));
      } else if (names.isText(key)) {
        out.name(name);
      } else {
        out.plainName(name);
      }
      values.writeOrNull(out, value);
    } catch (RuntimeException e) {
      throw Fault.inMember(e, name);
    }
  }

  @Override
  public List<Codec> parts() {
    return List.of(values);
  }
}
