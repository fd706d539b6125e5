package dev.counterpart.json.internal.dialects.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.EmptyAsNullCodec;
import dev.counterpart.json.internal.codec.EnumCodec;
import dev.counterpart.json.internal.codec.StandInCodec;
import dev.counterpart.json.internal.codec.TimeCodec;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.times.TimeKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Month;
import java.time.temporal.ChronoField;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** The JDK's values that databind writes or reads otherwise than .NET does. */
final class DatabindCodecs {
  private DatabindCodecs() {}

  /** Returns databind's codec for a type, given a way to .NET's. */
  static Codec of(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    DataType type = contract.type();
    TimeKind time = TimeKind.of(type.rawClass());
    if (time != null) {
      return new EmptyAsNullCodec(
          new QuotedTimestampCodec(
              new TimeCodec(type, time, style.format(), true, usual.apply(style.withoutFormat())),
              style.format()));
    }
    Codec codec = adapt(contract, usual.apply(style), style, planner);
    Class<?> raw = type.rawClass();
    boolean isNumber =
        Number.class.isAssignableFrom(raw) && raw != Number.class && raw.getClassLoader() == null;
    return isNumber || raw == UUID.class || raw == Boolean.class
        ? new EmptyAsNullCodec(codec)
        : codec;
  }

  private static Codec adapt(Contract contract, Codec usual, Style style, CodecPlanner planner) {
    DataType type = contract.type();
    Class<?> raw = type.boxedClass();
    if (raw == Double.class
        || raw == Float.class
        || raw == BigDecimal.class
        || raw == Boolean.class) {
      boolean quoted = style.format() != null && style.format().shape() == JsonFormat.Shape.STRING;
      return new JavaText(
          usual, quoted || style.numbers().contains(JsonNumberHandling.Mode.WRITE_AS_STRING));
    } else if (raw == Month.class
        && usual instanceof EnumCodec
        && (style.format() == null || style.format().shape() != JsonFormat.Shape.STRING)) {
      return month(
          EnumCodec.byName((EnumContract) contract, constant -> constant.value().name(), true));
    } else if (raw == char[].class) {
      return standIn(
          type,
          DataType.of(String.class),
          chars -> new String((char[]) chars),
          text -> ((String) text).toCharArray(),
          planner);
    } else if (raw == Locale.class) {
      return new StandInCodec(
          type,
          planner.plain(DataType.of(String.class)),
          locale -> locale.equals(Locale.ROOT) ? "" : ((Locale) locale).toLanguageTag(),
          usual,
          locale -> locale,
          planner.settings);
    } else if (raw == Path.class) {
      return standIn(
          type,
          DataType.of(String.class),
          path -> ((Path) path).toUri().toString(),
          text -> pathOf((String) text),
          planner);
    } else if (raw == Stack.class) {
      return standIn(
          type,
          DataType.of(List.class, type.arguments()),
          stack -> stack,
          DatabindCodecs::stackOf,
          planner);
    } else if (raw == Map.Entry.class) {
      return standIn(
          type,
          DataType.of(Map.class, type.arguments()),
          entry ->
              Collections.singletonMap(
                  ((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue()),
          DatabindCodecs::onlyEntry,
          planner);
    }
    return usual;
  }

  /** Returns the codec of a Month, whose number counts from 1, given the one for its names. */
  private static Codec month(EnumCodec names) {
    return new Codec(names.type) {
      @Override
      public Object read(TokenReader in) {
        if (in.token() != JsonToken.VALUE_NUMBER_INT) {
          return names.read(in);
        }
        long number = Integers.readBits(ScalarKind.INT32, in.cursor());
        if (!ChronoField.MONTH_OF_YEAR.range().isValidValue(number)) {
          throw in.unexpected("a month from 1 to 12");
        }
        return Month.of((int) number);
      }

      @Override
      public void write(TokenWriter out, Object value) {
        out.number(((Month) value).getValue());
      }

      @Override
      public Keys keys() {
        return names;
      }
    };
  }

  /** Only the scheme file is read, so that a document cannot choose a file system. */
  private static Path pathOf(String text) {
    try {
      return text.startsWith("file:") ? Path.of(URI.create(text)) : Path.of(text);
    } catch (IllegalArgumentException e) {
      throw Errors.misspelled("a path or a file: URI", text);
    }
  }

  private static Codec standIn(
      DataType type,
      DataType as,
      Function<Object, @Nullable Object> to,
      Function<Object, @Nullable Object> from,
      CodecPlanner planner) {
    Codec codec = planner.plain(as);
    return new StandInCodec(type, codec, to, codec, from, planner.settings);
  }

  @SuppressWarnings("JdkObsolete")
  private static Object stackOf(Object items) {
    var stack = new Stack<@Nullable Object>();
    stack.addAll((List<?>) items);
    return stack;
  }

  private static Object onlyEntry(Object read) {
    Map<?, ?> map = (Map<?, ?>) read;
    if (map.size() != 1) {
      throw Errors.expected("one property, for a Map.Entry", Integer.toString(map.size()));
    }
    return new AbstractMap.SimpleEntry<>(map.entrySet().iterator().next());
  }

  /** A scalar that is written as its toString, and read as usual. */
  private static final class JavaText extends Codec implements Codec.Keys {
    private final Codec usual;
    private final boolean quoted;

    JavaText(Codec usual, boolean quoted) {
      super(usual.type);
      this.usual = usual;
      this.quoted = quoted;
    }

    @Override
    public Codec describedBy() {
      return usual;
    }

    @Override
    public @Nullable Object read(TokenReader in) {
      Object value = usual.read(in);
      return value instanceof BigDecimal decimal ? rescaled(decimal, in.text()) : value;
    }

    @Override
    public void write(TokenWriter out, Object value) {
      boolean named =
          (value instanceof Double || value instanceof Float)
              && !Double.isFinite(((Number) value).doubleValue());
      if (named || (quoted && value instanceof Number)) {
        out.string(value.toString());
      } else {
        out.raw(value.toString());
      }
    }

    @Override
    public Keys keys() {
      return this;
    }

    @Override
    public Object read(String name, Limits limits) {
      Object key = Objects.requireNonNull(usual.keys()).read(name, limits);
      return key instanceof BigDecimal decimal ? rescaled(decimal, name) : key;
    }

    /** .NET's decimal has no negative scale, but to BigDecimal's equals, 1E+3 is not 1000. */
    private static BigDecimal rescaled(BigDecimal read, String text) {
      return text.contains("E+") ? new BigDecimal(text.strip()) : read;
    }

    @Override
    public String write(Object key, Limits limits) {
      return key.toString();
    }
  }
}
