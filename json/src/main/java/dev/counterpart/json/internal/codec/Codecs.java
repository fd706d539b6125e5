package dev.counterpart.json.internal.codec;

import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.rules.CustomForms;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.Syntax;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plans that one set of options has made so far. */
public final class Codecs {
  public final Dialect dialect;
  public final Settings settings;
  public final List<CodecFactory> factories;

  /** Makes what a {@code @JsonConverter} names. */
  final Function<Class<?>, CodecFactory> named;

  private final TypeCache<DataType, Codec> roots = byType();
  private final TypeCache<DataType, Codec> writtenRoots = byType();
  private final TypeCache<DataType, Codec> parts = byType();
  private final TypeCache<DataType, Codec> writtenParts = byType();
  private final TypeCache<DataType, Codec> values = byType();

  // A class is quicker to look up than its type.
  private final TypeCache<Class<?>, Codec> rootsByClass = TypeCache.byClass();
  private final TypeCache<Class<?>, Codec> valuesByClass = TypeCache.byClass();

  private volatile @Nullable Syntax syntax;
  private volatile @Nullable Codec anyRoot;

  public Codecs(
      Dialect dialect,
      Settings settings,
      List<CodecFactory> factories,
      Function<Class<?>, CodecFactory> named) {
    this.dialect = dialect.configuredBy(settings);
    this.settings = settings.copy(this.dialect);
    this.factories = factories;
    this.named = named;
  }

  static TypeCache<DataType, Codec> byType() {
    return new TypeCache<>(DataType::rawClass, DataType::arguments);
  }

  public Syntax syntax() {
    Syntax known = syntax;
    if (known == null) {
      known = settings.syntax();
      syntax = known;
    }
    return known;
  }

  /**
   * Returns the codec of a value whose type nothing around it tells, so that a subtype has its
   * discriminator.
   */
  public Codec forRoot(DataType type, boolean reads) {
    return plan(type, true, reads, roots, writtenRoots);
  }

  /** Returns the codec of a root with no declared type, which no converter for Object sees. */
  public Codec forAnyRoot() {
    Codec known = anyRoot;
    if (known == null) {
      known = new UntypedCodec(DataType.OBJECT, this);
      anyRoot = known;
    }
    return known;
  }

  /** Returns the codec that writes a value for which no type is declared. */
  public Codec forValue(Object value) {
    Codec known = valuesByClass.get(value.getClass());
    if (known != null) {
      return known;
    }
    Codec codec = forValueOf(DataType.ofValue(value));
    // The class of an EnumSet does not tell its type.
    return value instanceof EnumSet<?> ? codec : valuesByClass.put(value.getClass(), codec);
  }

  private Codec forValueOf(DataType type) {
    Codec known = values.get(type);
    return known != null
        ? known
        : values.put(type, forRoot(CustomForms.writtenAs(type, settings), false));
  }

  /** The same for a class that is read too, found quickly. */
  public Codec forRoot(Class<?> type) {
    Codec known = rootsByClass.get(type);
    return known != null ? known : rootsByClass.put(type, forRoot(DataType.of(type), true));
  }

  /** Returns the codec of a value that is declared as its type. */
  public Codec forPart(DataType type, boolean reads) {
    return plan(type, false, reads, parts, writtenParts);
  }

  private Codec plan(
      DataType type,
      boolean isRoot,
      boolean reads,
      TypeCache<DataType, Codec> complete,
      TypeCache<DataType, Codec> writeOnly) {
    Codec codec = complete.get(type);
    if (codec == null && !reads) {
      codec = writeOnly.get(type);
    }
    return codec != null
        ? codec
        : (reads ? complete : writeOnly).put(type, CodecPlanner.plan(this, type, isRoot, reads));
  }
}
