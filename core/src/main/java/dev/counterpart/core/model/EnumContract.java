package dev.counterpart.core.model;

import dev.counterpart.annotations.ClrName;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.VerbatimNames;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.messages.Excerpts;
import dev.counterpart.core.internal.text.ClrNames;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An enum, or an {@code EnumSet} of a {@code @Flags} enum: a number with named values. Either may
 * be inside an {@link OpenEnum}.
 */
public final class EnumContract extends Contract {
  /** One of the enum's constants. */
  public static final class Constant implements Annotated {
    private final Enum<?> value;
    private final String name;
    private final long number;
    private final List<Annotation> annotations;

    private Constant(Enum<?> value, String name, long number, List<Annotation> annotations) {
      this.value = value;
      this.name = name;
      this.number = number;
      this.annotations = annotations;
    }

    /** Returns the Java constant. */
    public Enum<?> value() {
      return value;
    }

    /** Returns the name of the C# twin. */
    public String name() {
      return name;
    }

    /** Returns the value of the C# twin. */
    public long number() {
      return number;
    }

    @Override
    public List<Annotation> annotations() {
      return annotations;
    }
  }

  private final Class<?> enumClass;
  private final List<Constant> constants;
  private final Map<Long, Constant> byNumber = new HashMap<>();

  EnumContract(DataType type) {
    super(type, enumClassOf(type));
    enumClass = enumClassOf(type);
    List<Constant> found = new ArrayList<>();
    long next = 0;
    for (Object value : enumClass.getEnumConstants()) {
      Enum<?> constant = (Enum<?>) value;
      Field field = fieldOf(constant);
      List<Annotation> marks = type.mixIns.annotationsOf(enumClass, field);
      EnumValue given = new Annotations(marks).annotation(EnumValue.class);
      long number =
          given != null
              ? given.value()
              : has(Flags.class) ? 1L << found.size() : numberOf(constant, next);
      next = number + 1;
      String name =
          ClrNames.orElse(
              new Annotations(marks).annotation(ClrName.class),
              has(VerbatimNames.class) ? constant.name() : twinName(constant.name()));
      found.add(new Constant(constant, name, number, marks));
      byNumber.putIfAbsent(number, found.get(found.size() - 1));
    }
    constants = List.copyOf(found);
  }

  /** Returns the enum's class, also for a set of flags. */
  public Class<?> enumClass() {
    return enumClass;
  }

  /** Returns whether the values are sets of flags, and not single constants. */
  public boolean isFlags() {
    return (isOpen() ? type().arguments().get(0) : type()).rawClass() != enumClass;
  }

  /**
   * Returns whether the values are {@link OpenEnum}s, which also hold what the constants cannot.
   */
  public boolean isOpen() {
    return type().rawClass() == OpenEnum.class;
  }

  /** Returns a value as a constant or a set of flags, or null if it is an unknown one. */
  public @Nullable Object knownValueOf(Object value) {
    return value instanceof OpenEnum<?> open ? open.known().orElse(null) : value;
  }

  /** Returns the value that is one constant. */
  public Object valueOf(Constant constant) {
    if (isFlags()) {
      return Objects.requireNonNull(valueOf(constant.number()));
    }
    return isOpen() ? OpenEnum.of(constant.value()) : constant.value();
  }

  /** Returns the constants, in the order of their declaration. */
  public List<Constant> constants() {
    return constants;
  }

  /**
   * Returns the number of a value.
   *
   * @throws SerializationException if it is an unknown name
   */
  @SuppressWarnings("EnumOrdinal") // Constants are listed in that order.
  public long numberOf(Object value) {
    if (value instanceof OpenEnum<?> open) {
      return open.known().isPresent()
          ? numberOf(open.known().get())
          : open.unknownNumber()
              .orElseThrow(
                  () ->
                      new SerializationException(
                          "the name \""
                              + Excerpts.ofValue(open.toString())
                              + "\" is not one of "
                              + enumClass.getSimpleName()
                              + "'s, so it has no number to write; write this enum by name, or add the constant"));
    }
    if (!isFlags()) {
      return constants.get(((Enum<?>) enumClass.cast(value)).ordinal()).number();
    }
    long bits = 0;
    for (Object flag : (Set<?>) value) {
      bits |= constants.get(((Enum<?>) enumClass.cast(flag)).ordinal()).number();
    }
    return bits;
  }

  /**
   * Returns the constant, or a new set of flags, with a number. A set holds a constant of several
   * bits only where no single-bit constants make it up.
   *
   * @return null if the constants cannot express the number, and the type is not open
   */
  public @Nullable Object valueOf(long number) {
    Object known = constantsWith(number);
    if (!isOpen()) {
      return known;
    }
    return known != null ? OpenEnum.of(known) : OpenEnum.ofUnknownNumber(number);
  }

  private @Nullable Object constantsWith(long number) {
    if (!isFlags()) {
      Constant constant = byNumber.get(number);
      return constant == null ? null : constant.value();
    }
    Set<Object> flags = JdkTypes.newEnumSet(enumClass);
    long left = number;
    for (boolean singleBits : new boolean[] {true, false}) {
      for (Constant constant : constants) {
        long bits = constant.number();
        if ((Long.bitCount(bits) == 1) == singleBits
            && (number & bits) == bits
            && (left & bits) != 0) {
          flags.add(constant.value());
          left &= ~bits;
        }
      }
    }
    return left == 0 ? flags : null;
  }

  @Override
  public List<String> faults() {
    for (int i = Long.SIZE; has(Flags.class) && i < constants.size(); i++) {
      if (!constants.get(i).has(EnumValue.class)) {
        return List.of(
            "a @Flags enum has only 64 bits; give "
                + constants.get(i).value().name()
                + " an @EnumValue");
      }
    }
    List<String> ofMixIn = type().mixIns.faultsOf(enumClass);
    return ofMixIn.isEmpty() ? super.faults() : ofMixIn;
  }

  /** .NET's DayOfWeek starts at Sunday, and its months are the numbers 1 to 12. */
  private static long numberOf(Enum<?> constant, long counted) {
    return constant instanceof java.time.DayOfWeek day
        ? day.getValue() % 7
        : constant instanceof Month month ? month.getValue() : counted;
  }

  private static Class<?> enumClassOf(DataType type) {
    return type.rawClass().isEnum() ? type.rawClass() : enumClassOf(type.arguments().get(0));
  }

  private static Field fieldOf(Enum<?> constant) {
    try {
      return constant.getDeclaringClass().getField(constant.name());
    } catch (NoSuchFieldException e) {
      throw new InvalidContractException(
          "The field of "
              + constant
              + " was renamed after compiling; keep enum fields from obfuscation");
    }
  }

  private static String twinName(String javaName) {
    if (!javaName.equals(javaName.toUpperCase(Locale.ROOT))) {
      return javaName;
    }
    var name = new StringBuilder();
    boolean startsWord = true;
    for (int i = 0; i < javaName.length(); i++) {
      char c = javaName.charAt(i);
      if (c != '_') {
        name.append(startsWord ? c : Character.toLowerCase(c));
      }
      startsWord = c == '_';
    }
    // A name such as _1 needs its underscore in C# too.
    return name.isEmpty() || Character.isDigit(name.charAt(0)) ? javaName : name.toString();
  }
}
