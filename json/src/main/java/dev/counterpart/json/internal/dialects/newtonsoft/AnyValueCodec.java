package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.codec.ListCodec;
import dev.counterpart.json.internal.codec.MapCodec;
import dev.counterpart.json.internal.codec.References;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A value that is declared as Object: the type that its {@code $type} names, or else a map, a list
 * or a scalar.
 */
final class AnyValueCodec extends Codec {
  /** Reads and writes the scalars. */
  private final Codec usual;

  private final DeclaredTypes types;
  private final Settings settings;

  /** The collection that a value with no name of its own is, or null. */
  private final @Nullable ClrType implied;

  AnyValueCodec(Codec usual, DeclaredTypes types) {
    this(usual, types, null);
  }

  private AnyValueCodec(Codec usual, DeclaredTypes types, @Nullable ClrType implied) {
    super(DataType.OBJECT);
    this.usual = usual;
    this.types = types;
    this.settings = types.codecs.settings;
    this.implied = implied;
  }

  /** Returns the codec for the items of a collection whose name says that they are collections. */
  Codec implying(ClrType collection) {
    return new AnyValueCodec(usual, types, collection);
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    if (!in.token().isStructStart()) {
      return usual.read(in);
    }
    if (in.token() == JsonToken.START_ARRAY) {
      return unnamed(true).read(in);
    }
    Metadata metadata = Metadata.read(in, settings, null);
    if (metadata.reference() != null) {
      return References.resolve(in, metadata.reference(), type);
    }
    String text = metadata.typeName();
    if (text == null) {
      boolean isList = in.nextIs(References.VALUES);
      in.unread();
      return unnamed(isList).readBody(in, metadata.header());
    }
    ClrType name = ClrType.parseQualified(text);
    return name.is(BytesCodec.NAME)
        ? BytesCodec.readAfterName(in)
        : named(name, text).readBody(in, metadata.header());
  }

  private CompositeCodec unnamed(boolean isList) {
    if (implied != null) {
      return new NamedItems(types).collection(implied, null);
    }
    return isList ? lists() : maps(settings, () -> new UntypedMap(null));
  }

  private CompositeCodec named(ClrType name, String text) {
    if (ClrCollections.isCollection(name)) {
      return new NamedItems(types).collection(name, text);
    }
    if (!settings.namesTypes()) {
      // As in Json.NET, the name is then one more entry.
      return maps(
          settings,
          () -> {
            var map = new UntypedMap(null);
            map.put(References.TYPE.text(), text);
            return map;
          });
    }
    if (name.is(Framework.OBJECT)) {
      return maps(settings, () -> new UntypedMap(text));
    }
    if (types.find(name, type) instanceof TypeNamedCodec declared) {
      return declared.asDeclared();
    }
    throw DeclaredTypes.unknown(name, type);
  }

  private ListCodec lists() {
    return ListCodec.of(NamedItems.LISTS, settings, this, () -> new UntypedList(null));
  }

  private MapCodec maps(Settings rules, Supplier<Map<?, ?>> buffers) {
    return MapCodec.of(NamedItems.MAPS, rules, keys(), this, buffers);
  }

  @Override
  public void write(TokenWriter out, Object given) {
    if (given instanceof UntypedList list) {
      writeAsRead(out, list, lists(), list.typeName);
    } else if (given instanceof UntypedMap map) {
      // With no name it stands for Json.NET's JObject, which has no id.
      writeAsRead(
          out,
          map,
          maps(map.typeName == null ? types.untypedSettings : settings, LinkedHashMap::new),
          map.typeName);
    } else if (given instanceof String
        || given instanceof Number
        || given.getClass() == Object.class) {
      usual.write(out, given);
    } else {
      Object value = Proxies.entityOf(given);
      Class<?> actual = DataType.classOf(value);
      // Only a declaration tells the arguments of a generic class. The JDK's collections may have
      // any.
      Codec declared =
          value instanceof Collection<?> || value instanceof Map<?, ?> || actual.isArray()
              ? null
              : types.find(actual, type);
      SubtypeWriter.write(declared != null ? declared : types.codecs.forValue(value), out, value);
    }
  }

  private void writeAsRead(
      TokenWriter out, Object value, CompositeCodec codec, @Nullable String typeName) {
    String name = settings.namesTypes() ? typeName : null;
    codec.write(out, value, name == null ? null : References.TYPE, name);
  }

  @Override
  public @Nullable Keys keys() {
    return usual.keys();
  }

  @Override
  public List<Codec> parts() {
    return types.subtypesOf(type);
  }
}
