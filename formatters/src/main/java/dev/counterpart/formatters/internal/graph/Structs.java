package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TimeSpans;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.binary.DateTimes;
import dev.counterpart.xml.internal.binary.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The private members of the .NET types that twin scalars, for writing and for reading. */
public final class Structs {
  static final String ENUM_VALUE = "value__";
  static final String PRIMITIVE_VALUE = "m_value";
  static final String SPAN_TICKS = "_ticks";
  static final String DATE_TICKS = "ticks";
  static final String DATE_DATA = "dateData";
  static final List<String> GUID =
      List.of("_a", "_b", "_c", "_d", "_e", "_f", "_g", "_h", "_i", "_j", "_k");
  static final List<String> DECIMAL = List.of("flags", "hi", "lo", "mid");
  static final List<String> URI_FORMS = List.of("AbsoluteUri", "RelativeUri");
  static final List<String> QNAME = List.of("name", "ns");

  private static final long TICK_BITS = (1L << 62) - 1;

  private Structs() {}

  /** Returns the kind of a primitive member of one of .NET's own types, or null. */
  public static @Nullable ScalarKind kindOfMember(ScalarKind owner, String member) {
    return switch (owner) {
      case GUID ->
          switch (member) {
            case "_a" -> ScalarKind.INT32;
            case "_b", "_c" -> ScalarKind.INT16;
            default -> ScalarKind.BYTE;
          };
      case DECIMAL -> ScalarKind.INT32;
      case TIME_SPAN -> ScalarKind.INT64;
      case DATE_TIME_UTC, DATE_TIME, DATE_TIME_ANY ->
          member.equals(DATE_DATA) ? ScalarKind.UINT64 : ScalarKind.INT64;
      case URI, QNAME -> null;
      default -> owner;
    };
  }

  /**
   * Returns the type of an enum's number. Java does not say, so it is C#'s default where that fits.
   */
  public static ScalarKind underlyingKind(EnumContract contract) {
    return contract.constants().stream()
            .allMatch(constant -> constant.number() == (int) constant.number())
        ? ScalarKind.INT32
        : ScalarKind.INT64;
  }

  /** Returns the node of a scalar as a member or an item, with only what .NET can hold of it. */
  static Node of(ScalarKind kind, Object value) {
    return switch (kind) {
      case GUID -> guid((UUID) value);
      case URI -> uri((URI) value);
      case QNAME ->
          object(kind, QNAME, ((QName) value).getLocalPart(), ((QName) value).getNamespaceURI());
      case DECIMAL -> new ScalarNode(kind, decimal((BigDecimal) value));
      case TIME_SPAN ->
          new ScalarNode(kind, TimeSpans.ofTicks(TimeSpans.toTicks((Duration) value)));
      case DATE_TIME, DATE_TIME_UTC -> ScalarNode.ofDateTime(DateTimes.packClock(value));
      case DATE_TIME_ANY -> {
        // Fails here, where the path is known, if .NET cannot hold the value.
        Spelling.XML.format(kind, value, Limits.DEFAULT);
        yield new ScalarNode(kind, value);
      }
      default -> new ScalarNode(kind, value);
    };
  }

  /** Returns a primitive as an object, which a root must be. */
  static Node boxed(ScalarNode scalar) {
    ScalarKind kind = scalar.kind();
    Object value = scalar.value();
    return switch (kind) {
      case STRING, BYTES -> scalar;
      case TIME_SPAN -> object(kind, List.of(SPAN_TICKS), TimeSpans.toTicks((Duration) value));
      case DATE_TIME, DATE_TIME_UTC, DATE_TIME_ANY -> {
        long bits = DateTimes.packClock(value);
        yield object(kind, List.of(DATE_TICKS, DATE_DATA), bits & TICK_BITS, bits);
      }
      case DECIMAL -> decimalWords((BigDecimal) value);
      default -> object(kind, List.of(PRIMITIVE_VALUE), value);
    };
  }

  /** A {@code DateTimeOffset} has its time in UTC, but marked as of no kind. */
  static boolean isOffsetTime(ClrType type) {
    return Framework.kindOf(type) == ScalarKind.DATE_TIME_OFFSET;
  }

  private static BigDecimal decimal(BigDecimal value) {
    BigDecimal exact = Decimals.fits(value) ? value : value.stripTrailingZeros();
    if (!Decimals.fits(exact)) {
      throw Errors.expected(
          "a number that .NET's decimal holds exactly, in 96 bits with up to 28 places",
          Errors.quote(value.toString()) + "; round it");
    }
    return exact.scale() < 0 ? exact.setScale(0) : exact;
  }

  private static Node decimalWords(BigDecimal number) {
    BigInteger digits = number.unscaledValue().abs();
    int flags = (number.signum() < 0 ? Integer.MIN_VALUE : 0) | (number.scale() << 16);
    return object(
        ScalarKind.DECIMAL,
        DECIMAL,
        flags,
        digits.shiftRight(64).intValue(),
        digits.intValue(),
        digits.shiftRight(32).intValue());
  }

  private static Node guid(UUID id) {
    ByteBuffer bytes =
        ByteBuffer.allocate(16)
            .putLong(id.getMostSignificantBits())
            .putLong(id.getLeastSignificantBits())
            .flip();
    Object[] parts = new Object[GUID.size()];
    parts[0] = bytes.getInt();
    parts[1] = bytes.getShort();
    parts[2] = bytes.getShort();
    for (int i = 3; i < parts.length; i++) {
      parts[i] = bytes.get();
    }
    return object(ScalarKind.GUID, GUID, parts);
  }

  private static Node uri(URI uri) {
    return uri.isAbsolute()
        ? object(ScalarKind.URI, URI_FORMS.subList(0, 1), uri.toString())
        : object(ScalarKind.URI, URI_FORMS, "", uri.toString());
  }

  private static Node object(ScalarKind kind, List<String> names, Object... parts) {
    List<@Nullable Node> values = new ArrayList<>(parts.length);
    for (int i = 0; i < parts.length; i++) {
      values.add(
          new ScalarNode(
              Objects.requireNonNullElse(kindOfMember(kind, names.get(i)), ScalarKind.STRING),
              parts[i]));
    }
    return new ObjectNode(Framework.of(kind), names, values).convertingValues();
  }
}
