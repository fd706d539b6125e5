package dev.counterpart.core.model;

import dev.counterpart.core.DateTime;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The values that formats spell directly, each named for its C# twin. */
public enum ScalarKind {
  /** {@code boolean}. */
  BOOLEAN(Boolean.class),
  /** {@code char}. */
  CHAR(Character.class),
  /** {@code byte}, which is signed. */
  SBYTE(Byte.class),
  /** {@code @Unsigned byte}. */
  BYTE(Byte.class),
  /** {@code short}. */
  INT16(Short.class),
  /** {@code @Unsigned short}. */
  UINT16(Short.class),
  /** {@code int}. */
  INT32(Integer.class),
  /** {@code @Unsigned int}. */
  UINT32(Integer.class),
  /** {@code long}. */
  INT64(Long.class),
  /** {@code @Unsigned long}. */
  UINT64(Long.class),
  /** {@code float}. */
  SINGLE(Float.class),
  /** {@code double}. */
  DOUBLE(Double.class),
  /** {@code BigDecimal}. */
  DECIMAL(BigDecimal.class),
  /** {@code String}. */
  STRING(String.class),
  /** {@code byte[]}. */
  BYTES(byte[].class),
  /** {@code UUID}. */
  GUID(UUID.class),
  /** {@code URI}. */
  URI(java.net.URI.class),
  /** {@code QName}. */
  QNAME(QName.class),
  /** {@code Instant}: a {@code DateTime} in UTC. */
  DATE_TIME_UTC(Instant.class),
  /** {@code LocalDateTime}: a {@code DateTime} of unspecified kind. */
  DATE_TIME(LocalDateTime.class),
  /** {@code OffsetDateTime}. */
  DATE_TIME_OFFSET(OffsetDateTime.class),
  /** {@code LocalDate}. */
  DATE_ONLY(LocalDate.class),
  /** {@code LocalTime}. */
  TIME_ONLY(LocalTime.class),
  /** {@code Duration}. */
  TIME_SPAN(Duration.class),
  /** {@link DateTime}: a {@code DateTime} of any kind. */
  DATE_TIME_ANY(DateTime.class);

  private final Class<?> valueClass;

  ScalarKind(Class<?> valueClass) {
    this.valueClass = valueClass;
  }

  /** Returns the kind of a type, or null if it is no scalar. */
  public static @Nullable ScalarKind of(DataType type) {
    Class<?> boxed = type.boxedClass();
    for (ScalarKind kind : values()) {
      if (kind.valueClass == boxed && kind.isUnsigned() == type.isUnsigned()) {
        return kind;
      }
    }
    return null;
  }

  /** Returns the class of the values: the wrapper, for a primitive. */
  public Class<?> valueClass() {
    return valueClass;
  }

  /** Returns the class of a value that no declaration types: a wider one, if it is unsigned. */
  public Class<?> untypedClass() {
    return switch (this) {
      case BYTE -> Short.class;
      case UINT16 -> Integer.class;
      case UINT32 -> Long.class;
      case UINT64 -> BigInteger.class;
      default -> valueClass;
    };
  }

  /** Returns whether this is a whole number of a fixed size. */
  public boolean isInteger() {
    return compareTo(SBYTE) >= 0 && compareTo(UINT64) <= 0;
  }

  /** Returns whether this is an unsigned whole number. */
  public boolean isUnsigned() {
    return this == BYTE || this == UINT16 || this == UINT32 || this == UINT64;
  }

  /** Returns whether this is a number of any kind. */
  public boolean isNumber() {
    return compareTo(SBYTE) >= 0 && compareTo(DECIMAL) <= 0;
  }

  /** Returns whether the C# type is {@code DateTime}. */
  public boolean isDateTime() {
    return this == DATE_TIME || this == DATE_TIME_UTC || this == DATE_TIME_ANY;
  }

  /** Returns whether the twin is a value type, which has no identity and is not nullable itself. */
  public boolean isValueType() {
    return this != STRING && this != BYTES && this != URI && this != QNAME;
  }

  /** Returns the twin's {@code default} value, which is null unless it is a value type. */
  public @Nullable Object defaultValue() {
    return switch (this) {
      case BOOLEAN -> false;
      case CHAR -> '\0';
      case SBYTE, BYTE -> (byte) 0;
      case INT16, UINT16 -> (short) 0;
      case INT32, UINT32 -> 0;
      case INT64, UINT64 -> 0L;
      case SINGLE -> 0f;
      case DOUBLE -> 0d;
      case DECIMAL -> BigDecimal.ZERO;
      case GUID -> new UUID(0, 0);
      case DATE_TIME_UTC -> firstDay().toInstant(ZoneOffset.UTC);
      case DATE_TIME -> firstDay();
      case DATE_TIME_ANY -> DateTime.unspecified(firstDay());
      case DATE_TIME_OFFSET -> firstDay().atOffset(ZoneOffset.UTC);
      case DATE_ONLY -> firstDay().toLocalDate();
      case TIME_ONLY -> LocalTime.MIDNIGHT;
      case TIME_SPAN -> Duration.ZERO;
      case STRING, BYTES, URI, QNAME -> null;
    };
  }

  private static LocalDateTime firstDay() {
    return LocalDateTime.of(1, 1, 1, 0, 0);
  }
}
