package dev.counterpart.json;

import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.Syntax;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** The plans that one set of options has made so far. */
final class Codecs {
  private final JsonOptions options;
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

  Codecs(JsonOptions options) {
    this.options = options;
  }

  static TypeCache<DataType, Codec> byType() {
    return new TypeCache<>(DataType::rawClass, DataType::arguments);
  }

  Syntax syntax() {
    Syntax known = syntax;
    if (known == null) {
      known = options.settings.syntax();
      syntax = known;
    }
    return known;
  }

  /**
   * Returns the codec of a value whose type nothing around it tells, so that a subtype has its
   * discriminator.
   */
  Codec forRoot(DataType type, boolean reads) {
    return plan(type, true, reads, roots, writtenRoots);
  }

  /** Returns the codec of a root with no declared type, which no converter for Object sees. */
  Codec forAnyRoot() {
    Codec known = anyRoot;
    if (known == null) {
      known = new UntypedCodec(DataType.OBJECT, options);
      anyRoot = known;
    }
    return known;
  }

  /** Returns the codec that writes a value for which no type is declared. */
  Codec forValue(Object value) {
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
        : values.put(type, forRoot(CustomForms.writtenAs(type, options.settings), false));
  }

  /** The same for a class that is read too, found quickly. */
  Codec forRoot(Class<?> type) {
    Codec known = rootsByClass.get(type);
    return known != null ? known : rootsByClass.put(type, forRoot(DataType.of(type), true));
  }

  /** Returns the codec of a value that is declared as its type. */
  Codec forPart(DataType type, boolean reads) {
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
        : (reads ? complete : writeOnly).put(type, CodecPlanner.plan(options, type, isRoot, reads));
  }
}
