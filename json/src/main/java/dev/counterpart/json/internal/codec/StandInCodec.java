package dev.counterpart.json.internal.codec;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type that is written as another: by a surrogate, or by Jackson's {@code @JsonValue} and
 * delegating creator.
 */
public final class StandInCodec extends Codec {
  final Codec written;
  private final Function<Object, @Nullable Object> toStandIn;
  private final Codec read;
  private final Function<Object, @Nullable Object> fromStandIn;

  /** Whether a shared value must keep one stand-in, for that one's id to stand for it. */
  private final boolean keepsIdentity;

  private final boolean ignoresCycles;

  public StandInCodec(
      DataType type,
      Codec written,
      Function<Object, @Nullable Object> toStandIn,
      Codec read,
      Function<Object, @Nullable Object> fromStandIn,
      Settings settings) {
    super(type);
    this.written = written;
    this.toStandIn = toStandIn;
    this.read = read;
    this.ignoresCycles = settings.has(Settings.Flag.IGNORE_CYCLES);
    this.fromStandIn = fromStandIn;
    this.keepsIdentity =
        settings.has(Settings.Flag.PRESERVE_REFERENCES)
            && !written.isScalar()
            && !Map.Entry.class.isAssignableFrom(type.rawClass());
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    Object standIn = read.read(in);
    if (standIn == null) {
      return readNull();
    }
    return keepsIdentity
        ? in.references().converted(standIn, fromStandIn)
        : fromStandIn.apply(standIn);
  }

  @Override
  public void write(TokenWriter out, Object given) {
    Object value = given.getClass() == type.rawClass() ? given : Proxies.entityOf(given);
    if (keepsIdentity) {
      out.references().writeStandIn(value, toStandIn, standIn -> written.writeOrNull(out, standIn));
    } else if (ignoresCycles && out.isInside(value)) {
      out.nul();
    } else {
      Object standIn = toStandIn.apply(value);
      // A stand-in is new each time, so only the value itself can show a cycle.
      out.standFor(value);
      written.writeOrNull(out, standIn);
      out.standFor(null);
    }
  }

  @Override
  public @Nullable Keys keys() {
    Keys writing = written.keys();
    Keys reading = read.keys();
    if (writing == null || reading == null) {
      return null;
    }
    return new Keys() {
      @Override
      public Object read(String name, Limits limits) {
        return MapShape.requireKey(fromStandIn.apply(reading.read(name, limits)));
      }

      @Override
      public String write(Object key, Limits limits) {
        return writing.write(MapShape.requireKey(toStandIn.apply(key)), limits);
      }
    };
  }

  @Override
  public List<Codec> parts() {
    return List.of(written, read);
  }
}
