package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.Untyped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON drops most of a value's type. This gives it the one that whoever asks for it supplies. */
final class UntypedValues {
  /** How many digits a C# decimal always holds. */
  private static final int DECIMAL_DIGITS = 28;

  private final Scalars scalars;
  private final TokenReader in;

  UntypedValues(Scalars scalars, TokenReader in) {
    this.scalars = scalars;
    this.in = in;
  }

  /** Reads a number as .NET does: an int, a long, a decimal, or past its range a double. */
  Object readNumber() {
    String text = in.text();
    if (Character.isLetter(text.charAt(text.length() - 1))) {
      return scalars.read(ScalarKind.DOUBLE, in);
    }
    Number number = Untyped.number(in);
    if (Untyped.spellingOf(number) == null) {
      return number;
    }
    var decimal = new BigDecimal(text);
    return decimal.scale() > DECIMAL_DIGITS
            || decimal.precision() - decimal.scale() > DECIMAL_DIGITS
        ? scalars.read(ScalarKind.DOUBLE, in)
        : decimal.setScale(Math.max(decimal.scale(), 0));
  }

  /** Returns a value that was read where Object is declared, or a key's text, as a site's type. */
  @Nullable Object convert(@Nullable Object value, Site site) {
    if (value == null) {
      return site.wrap(null);
    }
    DataType wanted = site.type();
    boolean isOwn = !(value instanceof List<?>) && wanted.boxedClass().isInstance(value);
    return site.wrap(isOwn ? value : site.fromShape(toShape(value, site.shape())));
  }

  Object parseEnum(EnumShape shape, String text) {
    return EnumNames.isNumber(text)
        ? EnumNames.valueOf(
            shape.contract(),
            (Long) scalars.parse(kindOfEnumNumber(Cursor.of(text)), Cursor.of(text)))
        : shape.read(shape.contract().isFlags() ? text.replace(',', ' ') : text);
  }

  /** The twin of an enum may be a long or a ulong, whose 64th bit is the same to us. */
  static ScalarKind kindOfEnumNumber(Cursor text) {
    return text.startsWith('-') ? ScalarKind.INT64 : ScalarKind.UINT64;
  }

  static Object fitting(Shape declared, Object value) {
    if (!declared.type().boxedClass().isInstance(value)) {
      throw Errors.expected("a value of " + declared, "one of " + value.getClass().getSimpleName());
    }
    return value;
  }

  private Object toShape(Object value, Shape shape) {
    if (value instanceof List<?> items) {
      return fromArray(items, shape);
    }
    boolean isText = value instanceof String || value instanceof Number || value instanceof Boolean;
    if (isText && shape instanceof PrimitiveShape primitive) {
      return scalars.parse(primitive.kind(), Cursor.of(textOf(value)));
    }
    return isText && shape instanceof EnumShape enumeration
        ? parseEnum(enumeration, textOf(value))
        : fitting(shape, value);
  }

  private Object fromArray(List<?> items, Shape shape) {
    if (shape instanceof PrimitiveShape primitive && primitive.kind() == ScalarKind.BYTES) {
      byte[] bytes = new byte[items.size()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (Byte) scalars.parse(ScalarKind.BYTE, Cursor.of(String.valueOf(items.get(i))));
      }
      return bytes;
    } else if (shape instanceof ListShape list) {
      Object buffer = list.contract().newBuffer();
      HashGuard guard = HashGuard.of(buffer, list.contract(), list.contract().itemType(), in);
      for (Object item : items) {
        list.contract().add(buffer, HashGuard.checked(guard, convert(item, list.item())));
      }
      return list.contract().build(buffer);
    }
    return shape instanceof MapShape map ? fromEntries(items, map) : fitting(shape, items);
  }

  private Object fromEntries(List<?> items, MapShape shape) {
    Map<?, ?> buffer = shape.contract().newBuffer();
    HashGuard guard = HashGuard.of(buffer, shape.contract(), shape.contract().keyType(), in);
    for (Object item : items) {
      if (!(item instanceof Map.Entry<?, ?> entry)) {
        throw Errors.expected("an entry of " + shape + " with its __type", "another value");
      }
      var pair = new MapShape.Pair(shape);
      pair.startKey(shape.keyName());
      pair.set(HashGuard.checked(guard, convert(entry.getKey(), shape.key())));
      pair.startValue(shape.valueName());
      pair.set(convert(entry.getValue(), shape.value()));
      pair.putInto(buffer);
    }
    return shape.contract().build(buffer);
  }

  private static String textOf(Object scalar) {
    return scalar instanceof Double real && real.isInfinite()
        ? (real > 0 ? "INF" : "-INF")
        : scalar.toString();
  }
}
