package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import dev.counterpart.json.internal.versions.JacksonBridge;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A type whose objects say which subtype they are. */
final class PolymorphicCodec extends Codec {
  private static final int NAMES_SHOWN = 12;

  record Case(CompositeCodec codec, @Nullable Object discriminator, boolean isWritten) {}

  final Hierarchy hierarchy;
  private final Dialect dialect;
  private final Settings settings;
  private final boolean preserves;
  final Map<Class<?>, Case> byClass = new LinkedHashMap<>();
  private final Map<String, CompositeCodec> byName = new LinkedHashMap<>();
  private final Map<String, CompositeCodec> byNumber = new LinkedHashMap<>();

  /** The types that keep the discriminator as extension data, and write it from there. */
  private final Set<CompositeCodec> keepers = new HashSet<>();

  /** For the objects whose only metadata is the discriminator that leads them. */
  private final Header led;

  private final CompositeCodec base;
  private final @Nullable CompositeCodec fallback;

  /**
   * @param codecs gives the codec of exactly one type
   */
  PolymorphicCodec(
      Hierarchy hierarchy,
      Dialect dialect,
      Settings settings,
      Function<DataType, CompositeCodec> codecs) {
    super(hierarchy.declared.type());
    this.hierarchy = hierarchy;
    this.dialect = dialect;
    this.settings = settings;
    this.preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES);
    this.led = Header.afterDiscriminator(hierarchy);
    this.base = codecs.apply(type);
    this.fallback = hierarchy.fallback == null ? null : codecs.apply(hierarchy.fallback);
    for (Hierarchy.Subtype subtype : hierarchy.subtypes) {
      CompositeCodec codec = codecs.apply(subtype.type());
      byClass.putIfAbsent(
          subtype.type().rawClass(),
          new Case(
              codec,
              subtype.discriminators().isEmpty() ? null : subtype.discriminators().get(0),
              true));
      for (Object discriminator : subtype.discriminators()) {
        (discriminator instanceof Integer ? byNumber : byName).put(discriminator.toString(), codec);
      }
    }
    byClass.putIfAbsent(type.rawClass(), new Case(base, null, false));
    if (fallback != null) {
      byClass.putIfAbsent(fallback.type.rawClass(), new Case(fallback, null, false));
    }
  }

  /** Once the subtypes are linked, finds those with a member that has the discriminator's name. */
  void check(Planning<?> planning) {
    if (hierarchy.isWrapped()) {
      return;
    }
    boolean anyMember = false;
    for (Map.Entry<Class<?>, Case> entry : byClass.entrySet()) {
      Case given = entry.getValue();
      Property namesake =
          given.codec instanceof ObjectCodec object
              ? object.property(hierarchy.property.text())
              : null;
      boolean byMember = namesake != null && namesake.writer != null;
      if (namesake != null && byMember && hierarchy.placement == Hierarchy.Placement.PROPERTY) {
        planning.fault(
            namesake.member
                + " has the name of the discriminator; "
                + (hierarchy.jackson != null
                    ? "set include = EXISTING_PROPERTY"
                    : "rename one of them")
                + ", or mark the member @JsonIgnore");
      }
      if (namesake == null && keepsAsExtra(given.codec)) {
        keepers.add(given.codec);
        if (hierarchy.jackson == null && given.codec instanceof ObjectCodec keeper) {
          keeper.keepsDiscriminator = true;
        }
      }
      anyMember |= namesake != null;
      entry.setValue(
          new Case(given.codec, given.discriminator, !byMember && !staysUnnamed(given.codec)));
    }
    hierarchy.isAlsoMember &= anyMember || !keepers.isEmpty();
  }

  private boolean keepsAsExtra(CompositeCodec codec) {
    // Our own fallback type has no discriminator to write but the one that it was read with.
    boolean seesIt =
        hierarchy.jackson == null
            ? codec == fallback
                && Objects.requireNonNull(byClass.get(codec.type.rawClass())).discriminator == null
            : hierarchy.jackson.visible() && !preserves && staysUnnamed(codec);
    return seesIt
        && codec instanceof ObjectCodec object
        && ExtraPlanner.keepsUnknown(object.contract)
        && (hierarchy.jackson != null || (object.extra != null && object.extra.holdsText()));
  }

  /** Returns whether Jackson adds no discriminator to a type's objects. */
  private boolean staysUnnamed(CompositeCodec codec) {
    JsonTypeInfo info = hierarchy.jackson;
    boolean isFallback = codec.type.equals(hierarchy.fallback);
    if (hierarchy.placement == Hierarchy.Placement.EXISTING_PROPERTY) {
      // With .NET's spellings, a policy may have renamed the member that was to write it.
      return isFallback || dialect.has(Dialect.Habit.TRUSTS_EXISTING_PROPERTY);
    }
    return isFallback && info != null && JacksonBridge.omitsIdOfDefaultImpl(info);
  }

  @Override
  public Object read(TokenReader in) {
    if (hierarchy.isWrapped()) {
      return readWrapped(in);
    }
    in.expect(JsonToken.START_OBJECT, type);
    Object target = preserves ? References.readRef(in, type) : null;
    if (target != null) {
      return target;
    }
    if (!preserves && !hierarchy.isAlsoMember && keepers.isEmpty()) {
      if (in.nextIs(hierarchy.property)) {
        return select(in.next(), in.text()).readBody(in, led);
      }
      in.unread();
    }
    Header header = Header.read(in, settings, hierarchy);
    TokenReader.Scalar found = header.discriminator();
    CompositeCodec codec = found == null ? selectUnnamed() : select(found.token(), found.text());
    if (keepers.contains(codec) && hierarchy.jackson == null) {
      return codec.readBody(in, header.keepingDiscriminator());
    }
    return codec.readBody(in, keepers.contains(codec) ? null : header);
  }

  private Object readWrapped(TokenReader in) {
    boolean inArray = hierarchy.placement == Hierarchy.Placement.WRAPPER_ARRAY;
    in.expect(inArray ? JsonToken.START_ARRAY : JsonToken.START_OBJECT, type);
    if (in.next() != (inArray ? JsonToken.VALUE_STRING : JsonToken.PROPERTY_NAME)) {
      throw in.unexpected("the name of a subtype of " + type);
    }
    CompositeCodec codec = select(JsonToken.VALUE_STRING, in.text());
    in.next();
    Object value = codec.read(in);
    if (!in.next().isStructEnd()) {
      throw in.unexpected("nothing after the wrapped object");
    }
    return value;
  }

  private CompositeCodec selectUnnamed() {
    if (hierarchy.needsDiscriminator()) {
      boolean late = hierarchy.outOfOrder || settings.has(Settings.Flag.LATE_METADATA);
      throw Errors.expected(
          "the discriminator "
              + Errors.quote(hierarchy.property.text())
              + (late ? "" : " as the first property")
              + (hierarchy.declared.isAbstract() ? ", since " + type + " is abstract" : ""),
          late ? "none" : "none there; " + Hierarchy.LATE_REMEDY);
    }
    return fallback != null && (!hierarchy.readsUnnamed || hierarchy.outOfOrder) ? fallback : base;
  }

  private CompositeCodec select(JsonToken token, String text) {
    if (hierarchy.jackson != null && token == JsonToken.VALUE_NULL) {
      return selectUnnamed();
    } else if (token != JsonToken.VALUE_STRING && token != JsonToken.VALUE_NUMBER_INT) {
      throw Errors.expected(
          "a string or a whole number as the discriminator", Errors.excerpt(text));
    }
    CompositeCodec codec =
        (token == JsonToken.VALUE_STRING || byNumber.isEmpty() ? byName : byNumber).get(text);
    if (codec == null && fallback == null && !hierarchy.ignoresUnknown) {
      List<String> known =
          Stream.concat(byName.keySet().stream().map(Errors::quote), byNumber.keySet().stream())
              .limit(NAMES_SHOWN)
              .toList();
      throw Errors.expected(
          "a discriminator of " + type + " " + known,
          Errors.quote(text)
              + ForeignWrappers.remedyFor(text)
              + "; declare its subtype with "
              + hierarchy.listing()
              + (hierarchy.jackson != null
                  ? ", or set a defaultImpl in @JsonTypeInfo"
                  : ", or set a fallbackType in @JsonPolymorphic"));
    }
    return codec != null ? codec : fallback != null ? fallback : base;
  }

  @Override
  public void write(TokenWriter out, Object given) {
    Object value = given;
    Case chosen = byClass.get(value.getClass());
    if (chosen == null) {
      value = Proxies.entityOf(given);
      Class<?> actual = DataType.classOf(value);
      chosen =
          byClass.containsKey(actual)
              ? Objects.requireNonNull(byClass.get(actual))
              : forUndeclared(actual);
    }
    if (hierarchy.jackson == null
        && keepers.contains(chosen.codec)
        && chosen.codec instanceof ObjectCodec keeper) {
      keeper.write(
          out, value, hierarchy.property, keeper.keptDiscriminator(value, hierarchy.property));
      return;
    }
    if (!hierarchy.isWrapped()) {
      chosen.codec.write(
          out,
          value,
          keepers.contains(chosen.codec) ? null : hierarchy.property,
          chosen.isWritten ? chosen.discriminator : null);
      return;
    }
    String name =
        String.valueOf(Objects.requireNonNullElse(chosen.discriminator, chosen.codec.type));
    if (hierarchy.placement == Hierarchy.Placement.WRAPPER_ARRAY) {
      out.beginArray(null);
      out.string(name);
      chosen.codec.write(out, value);
      out.endArray();
    } else {
      out.beginObject(null);
      out.name(name);
      chosen.codec.write(out, value);
      out.endObject();
    }
  }

  private Case forUndeclared(Class<?> actual) {
    if (hierarchy.unknownSubtypes == UnknownDerivedTypeHandling.FAIL_SERIALIZATION) {
      throw new SerializationException(
          actual.getName()
              + " is not a declared subtype of "
              + type
              + "; add it with "
              + hierarchy.listing()
              + " or the option derivedType");
    }
    Class<?> nearest = type.rawClass();
    for (Class<?> candidate : byClass.keySet()) {
      boolean nearer = candidate.isAssignableFrom(actual) && nearest.isAssignableFrom(candidate);
      nearest =
          nearer
                  && hierarchy.unknownSubtypes
                      == UnknownDerivedTypeHandling.FALL_BACK_TO_NEAREST_ANCESTOR
              ? candidate
              : nearest;
    }
    return Objects.requireNonNull(byClass.get(nearest));
  }

  @Override
  public List<Codec> parts() {
    return byClass.values().stream().<Codec>map(Case::codec).toList();
  }
}
