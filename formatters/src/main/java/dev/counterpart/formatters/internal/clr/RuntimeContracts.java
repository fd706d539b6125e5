package dev.counterpart.formatters.internal.clr;

import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.datacontract.AnyShape;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.ReachableTypes;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compiled contracts of one formatter, with their .NET names. Thread-safe. */
public final class RuntimeContracts {
  // .NET Framework has neither DateOnly nor TimeOnly.
  private static final Surrogate<LocalDate, LocalDateTime> DATE_AS_MIDNIGHT =
      Surrogate.of(
          LocalDate.class, LocalDateTime.class, LocalDate::atStartOfDay, RuntimeContracts::dateOf);
  private static final Surrogate<LocalTime, Duration> TIME_AS_SPAN =
      Surrogate.of(
          LocalTime.class,
          Duration.class,
          time -> Duration.ofNanos(time.toNanoOfDay()),
          RuntimeContracts::timeOf);

  private final DataContracts contracts;
  private final Format format;
  private final ClrNames names;
  private final TypeSelector selector;

  /**
   * Compiles a root type.
   *
   * @throws InvalidContractException if any type that the root reaches is at fault
   */
  public RuntimeContracts(TypeToken<?> root, DataContractSettings given, Format format) {
    DataContractSettings settings =
        given.toBuilder()
            .surrogate(DATE_AS_MIDNIGHT)
            .surrogate(TIME_AS_SPAN)
            .preserveObjectReferences(true)
            .build();
    DataType type = DataType.of(root);
    this.format = format;
    this.contracts =
        format == Format.NET_DATA_CONTRACT
            ? new DataContracts(type, settings)
            : DataContracts.ofFields(type, settings);
    this.names = new ClrNames(contracts, format);
    var reachable = new ReachableTypes(contracts);
    var planning = new Planning<Shape>(type, true);
    Map<String, Class<?>> classes = new HashMap<>();
    reachable
        .trails()
        .forEach(
            (site, trail) ->
                planning.within(
                    trail,
                    true,
                    () -> {
                      planning.fault(faultOf(site.shape()));
                      planning.fault(lostFieldsOf(site.shape()));
                      planning.fault(clashOf(site.shape(), classes));
                      return site;
                    }));
    planning.finish();
    this.selector = new TypeSelector(contracts, reachable, names);
  }

  public DataContracts contracts() {
    return contracts;
  }

  public Format format() {
    return format;
  }

  public ClrNames names() {
    return names;
  }

  public TypeSelector selector() {
    return selector;
  }

  public Limits limits() {
    return contracts.settings().limits();
  }

  private @Nullable String faultOf(Shape shape) {
    if (format == Format.NET_DATA_CONTRACT) {
      return null;
    } else if (shape instanceof XmlShape) {
      return shape
          + " is XML content, which only data contracts hold; give it a surrogate, or make the member transient";
    } else if (format == Format.SOAP
        && !(shape instanceof AnyShape)
        && !names.of(shape).arguments().isEmpty()) {
      return shape
          + " is generic, which SoapFormatter does not allow; give it a surrogate, or use another formatter";
    } else if (shape instanceof ClassShape object && !object.isValueType()) {
      for (ObjectContract level : object.contract().lineage()) {
        if (!level.type().rawClass().isInterface()
            && !level.has(RuntimeSerializable.class)
            && !level.has(FrameworkType.class)) {
          return level
              + " is not @RuntimeSerializable, as its twin must be [Serializable]; mark it, or give it a surrogate";
        }
      }
    }
    return null;
  }

  /** The twin's document has a collection's own fields beside its layout, and ours would not. */
  private static @Nullable String lostFieldsOf(Shape shape) {
    if (!(shape instanceof ListShape || shape instanceof MapShape)
        || !Contract.of(shape.type()).has(RuntimeSerializable.class)) {
      return null;
    }
    List<String> fields =
        ObjectContract.viewOf(shape.type()).members().stream()
            .filter(member -> member.hasField() && !member.isTransient())
            .map(Member::javaName)
            .toList();
    return fields.isEmpty()
        ? null
        : shape
            + " is a collection, so only its items are kept, and not "
            + String.join(", ", fields)
            + "; make each such field transient, or give the class a surrogate";
  }

  private @Nullable String clashOf(Shape shape, Map<String, Class<?>> classes) {
    Class<?> type =
        shape instanceof EnumShape enumeration
            ? enumeration.contract().enumClass()
            : shape.type().rawClass();
    boolean named =
        shape instanceof ClassShape || shape instanceof BagShape || shape instanceof EnumShape;
    Class<?> rival = named ? classes.putIfAbsent(names.of(shape).name(), type) : null;
    return rival == null || rival == type
        ? null
        : rival.getName()
            + " and "
            + type.getName()
            + " both twin "
            + names.of(shape)
            + "; rename one with DataContractSettings.builder().clrName";
  }

  private static LocalTime timeOf(Duration span) {
    if (span.isNegative() || span.toDays() > 0) {
      throw Errors.expected("a time of day", "the duration " + span + "; declare a Duration");
    }
    return LocalTime.MIDNIGHT.plus(span);
  }

  private static LocalDate dateOf(LocalDateTime time) {
    if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw Errors.expected("a date with no time of day", time + "; declare a LocalDateTime");
    }
    return time.toLocalDate();
  }
}
