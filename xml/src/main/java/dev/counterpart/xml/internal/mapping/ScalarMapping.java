package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.ContractNames;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.Locale;
import javax.xml.namespace.QName;

/** A scalar, in its usual spelling or as the XML Schema type that a member asks for. */
public final class ScalarMapping extends SimpleMapping {
  /** Where .NET puts the scalars that XML Schema lacks. */
  public static final String EXTRA_TYPES = "http://microsoft.com/wsdl/types/";

  private static final LocalDate FIRST_DAY = LocalDate.of(1, 1, 1);

  private enum Form {
    USUAL,
    HEX,
    DATE,
    TIME,
    /** With Z for no offset. */
    OFFSET,
    /** A string whose white space does not count. */
    TOKEN
  }

  private final ScalarKind kind;
  private final Form form;

  ScalarMapping(ScalarContract contract, String dataType) {
    super(
        contract.type(),
        dataType.isEmpty() ? nameOf(contract.kind()) : new QName(Namespaces.SCHEMA, dataType));
    this.kind = contract.kind();
    this.form = formOf(kind, dataType);
  }

  public ScalarKind kind() {
    return kind;
  }

  boolean isUsual() {
    return form == Form.USUAL;
  }

  public static QName nameOf(ScalarKind kind) {
    QName name = ContractNames.of(kind);
    return switch (kind) {
      case TIME_SPAN -> new QName(EXTRA_TYPES, "TimeSpan");
      case DATE_TIME_OFFSET -> new QName(EXTRA_TYPES, "dateTimeOffset");
      default ->
          name.getNamespaceURI().equals(Namespaces.SCHEMA)
              ? name
              : new QName(EXTRA_TYPES, name.getLocalPart());
    };
  }

  private static Form formOf(ScalarKind kind, String dataType) {
    boolean isDateTime = kind.isDateTime();
    if (dataType.isEmpty()
        || dataType.equals(nameOf(kind).getLocalPart())
        || (kind == ScalarKind.TIME_SPAN && dataType.equals("duration"))) {
      return kind == ScalarKind.DATE_TIME_OFFSET ? Form.OFFSET : Form.USUAL;
    } else if (kind == ScalarKind.BYTES && dataType.equals("hexBinary")) {
      return Form.HEX;
    } else if (dataType.equals("date") && (isDateTime || kind == ScalarKind.DATE_ONLY)) {
      return Form.DATE;
    } else if (dataType.equals("time") && (isDateTime || kind == ScalarKind.TIME_ONLY)) {
      return Form.TIME;
    } else if (kind == ScalarKind.STRING && XmlNames.isValid(dataType)) {
      return dataType.equals("normalizedString") ? Form.USUAL : Form.TOKEN;
    } else if (kind == ScalarKind.DECIMAL
        && dataType.toLowerCase(Locale.ROOT).endsWith("integer")) {
      return Form.USUAL;
    }
    throw new InvalidContractException(
        "the dataType \""
            + dataType
            + "\" does not fit "
            + kind.valueClass().getSimpleName()
            + "; remove it, or declare the member as a String");
  }

  @Override
  ScalarKind xmlKind() {
    return form == Form.USUAL ? kind : ScalarKind.STRING;
  }

  @Override
  Object toXml(Object value) {
    return switch (form) {
      case USUAL, TOKEN -> value;
      case HEX -> HexFormat.of().withUpperCase().formatHex((byte[]) value);
      case DATE -> spell(ScalarKind.DATE_ONLY, LocalDate.from(clockOf(value)));
      case TIME ->
          value instanceof LocalTime
              ? spell(kind, value)
              : DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSSS", Locale.ROOT).format(clockOf(value))
                  + zoneOf(IsoTimes.toDateTime(value));
      case OFFSET -> spell(kind, value).replace("+00:00", "Z");
    };
  }

  @Override
  Object fromXml(Object read) {
    if (form == Form.USUAL) {
      return read;
    }
    String text = ((String) read).strip();
    return switch (form) {
      case USUAL, TOKEN -> text;
      case HEX -> hexBytes(text);
      case OFFSET -> Spelling.XML.read(kind, Cursor.of(text), Limits.DEFAULT);
      case DATE ->
          kind == ScalarKind.DATE_ONLY
              ? clock(text, "").toLocalDate()
              : Spelling.XML.read(kind, Cursor.of(text), Limits.DEFAULT);
      case TIME -> {
        LocalTime time = clock(text, FIRST_DAY + "T").toLocalTime();
        yield kind == ScalarKind.TIME_ONLY
            ? time
            : kind == ScalarKind.DATE_TIME
                ? FIRST_DAY.atTime(time)
                : Spelling.XML.read(kind, Cursor.of(FIRST_DAY + "T" + text), Limits.DEFAULT);
      }
    };
  }

  /** XML Schema's dates and times may have an offset, which a clock reading ignores. */
  private LocalDateTime clock(String text, String before) {
    try {
      return (LocalDateTime)
          Spelling.XML.read(ScalarKind.DATE_TIME, Cursor.of(before + text), Limits.DEFAULT);
    } catch (SerializationException e) {
      throw Errors.misspelled(
          Spelling.XML.describe(form == Form.DATE ? ScalarKind.DATE_ONLY : ScalarKind.TIME_ONLY),
          text);
    }
  }

  private static TemporalAccessor clockOf(Object value) {
    return value instanceof LocalDate date ? date : IsoTimes.toDateTime(value).toLocalDateTime();
  }

  private static String zoneOf(DateTime time) {
    return time.kind() == DateTime.Kind.UTC
        ? "Z"
        : DateTimeFormatter.ofPattern("xxx", Locale.ROOT).format(time.toOffsetDateTime());
  }

  /** No limit applies to times. */
  private static String spell(ScalarKind kind, Object time) {
    return Spelling.XML.format(kind, time, Limits.DEFAULT);
  }

  private static byte[] hexBytes(String text) {
    try {
      return HexFormat.of().parseHex(text.replaceAll("\\s+", ""));
    } catch (IllegalArgumentException e) {
      throw Errors.misspelled("pairs of hex digits", text);
    }
  }
}
