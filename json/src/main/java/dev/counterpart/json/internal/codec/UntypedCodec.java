package dev.counterpart.json.internal.codec;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.rules.CustomForms;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import dev.counterpart.json.internal.tokens.Untyped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * {@code Object}: written by each value's own class, and read into maps, lists, strings, numbers
 * and booleans.
 */
public final class UntypedCodec extends Codec implements Codec.Keys {
  private final Codecs codecs;
  private final Set<JsonNumberHandling.Mode> numbers;

  /** The plans for values, if a member's number handling keeps the options' own from serving. */
  private final @Nullable TypeCache<DataType, Codec> styled;

  private final boolean preserves;
  private final ListCodec lists;
  private final MapCodec maps;

  UntypedCodec(DataType type, Codecs codecs) {
    this(type, codecs, codecs.settings.numberModes);
  }

  UntypedCodec(DataType type, Codecs codecs, Set<JsonNumberHandling.Mode> numbers) {
    super(type);
    this.numbers = numbers;
    this.styled = numbers.equals(codecs.settings.numberModes) ? null : Codecs.byType();

    this.codecs = codecs;
    Settings settings = codecs.settings;
    this.preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES);
    this.lists = new ListCodec((ListContract) Contract.of(DataType.of(List.class)), settings);
    this.maps =
        new MapCodec(
            (MapContract)
                Contract.of(
                    DataType.of(Map.class, List.of(DataType.of(String.class), DataType.OBJECT))),
            Style.plain(settings),
            settings);
    lists.link(this);
    maps.link(this, this);
  }

  @Override
  public Object read(TokenReader in) {
    if (type.rawClass() == Number.class && !in.token().isNumeric()) {
      throw in.unexpected("a number");
    }
    return switch (in.token()) {
      case START_OBJECT -> preserves ? readWithMetadata(in) : maps.read(in);
      case START_ARRAY -> lists.read(in);
      case VALUE_STRING -> in.text();
      case VALUE_TRUE, VALUE_FALSE -> in.token() == JsonToken.VALUE_TRUE;
      default -> codecs.dialect.untypedNumber(Untyped.number(in));
    };
  }

  private Object readWithMetadata(TokenReader in) {
    Object target = References.readRef(in, type);
    if (target != null) {
      return target;
    }
    ReadObjects.Entry entry = References.define(in, type);
    if (in.nextIs(References.VALUES)) {
      return lists.readValues(in, entry);
    }
    in.unread();
    return maps.readEntries(in, entry, null);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    String spelling = Untyped.spellingOf(value);
    if (spelling != null && !numbers.contains(JsonNumberHandling.Mode.WRITE_AS_STRING)) {
      out.raw(spelling);
    } else if (value.getClass() == Object.class) {
      out.beginObject(value);
      out.endObject();
    } else {
      Object entity = Proxies.entityOf(value);
      codecOf(entity).write(out, entity);
    }
  }

  @Override
  public @Nullable Keys keys() {
    return type.rawClass() == Object.class ? this : null;
  }

  @Override
  public Object read(String name, Limits limits) {
    return name;
  }

  @Override
  public String write(Object key, Limits limits) {
    return key instanceof String text ? text : keysOf(key).write(key, limits);
  }

  @Override
  public boolean isText(Object key) {
    return key instanceof String || keysOf(key).isText(key);
  }

  private Keys keysOf(Object key) {
    Keys keys = key.getClass() == Object.class ? null : codecs.forValue(key).keys();
    if (keys == null) {
      throw new SerializationException(CodecPlanner.notAKey(DataType.ofValue(key)));
    }
    return keys;
  }

  private Codec codecOf(Object value) {
    if (styled == null) {
      return codecs.forValue(value);
    }
    DataType actual = DataType.ofValue(value);
    Codec known = styled.get(actual);
    return known != null
        ? known
        : styled.put(
            actual,
            CodecPlanner.planValue(
                codecs, CustomForms.writtenAs(actual, codecs.settings), numbers));
  }
}
