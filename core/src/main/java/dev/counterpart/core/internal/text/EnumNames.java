package dev.counterpart.core.internal.text;

import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.EnumContract.Constant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One format's names for an enum's constants, both ways. */
public final class EnumNames {
  private static final int NAMES_SHOWN = 12;

  private final EnumContract contract;

  /** By ordinal; null for a constant that the format leaves out. */
  private final @Nullable String[] names;

  private final Map<String, Constant> exact = new HashMap<>();
  private final Map<String, Constant> folded = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> faults = new ArrayList<>();
  private final boolean ignoreCase;

  /**
   * @param spellings for each constant, the name to write and then others to read; none to leave it
   *     out
   */
  public EnumNames(
      EnumContract contract, Function<Constant, List<String>> spellings, boolean ignoreCase) {
    this.contract = contract;
    this.ignoreCase = ignoreCase;
    this.names = new String[contract.constants().size()];
    for (int i = 0; i < names.length; i++) {
      Constant constant = contract.constants().get(i);
      List<String> given = spellings.apply(constant);
      names[i] = given.isEmpty() ? null : given.get(0);
      Constant rival = given.isEmpty() ? null : exact.put(given.get(0), constant);
      if (rival != null) {
        faults.add(
            rival.value().name()
                + " and "
                + constant.value().name()
                + " are both named "
                + Errors.quote(given.get(0))
                + "; rename one, or keep the Java names with @VerbatimNames");
      }
    }
    for (Constant constant : contract.constants()) {
      for (String spelling : spellings.apply(constant)) {
        exact.putIfAbsent(spelling, constant);
        folded.putIfAbsent(spelling, constant);
      }
    }
  }

  public List<String> faults() {
    return faults;
  }

  /** Returns the name of a constant or an unknown value, or null if it has none in this format. */
  @SuppressWarnings("EnumOrdinal")
  public @Nullable String nameOf(Object constant) {
    if (constant instanceof OpenEnum<?> open) {
      return open.known().isPresent()
          ? nameOf(open.known().get())
          : open.unknownName().orElse(null);
    }
    return names[((Enum<?>) contract.enumClass().cast(constant)).ordinal()];
  }

  /** Returns the one name that a whole value has, even if it is a set of flags, or null. */
  public @Nullable String wholeNameOf(Object value) {
    boolean isName = value instanceof OpenEnum<?> open && open.unknownName().isPresent();
    if (isName || (!contract.isFlags() && contract.knownValueOf(value) != null)) {
      return nameOf(value);
    }
    return nameOfNumber(contract.numberOf(value));
  }

  /** Returns the name of the first constant with a number, or null. */
  public @Nullable String nameOfNumber(long number) {
    for (int i = 0; i < names.length; i++) {
      if (names[i] != null && contract.constants().get(i).number() == number) {
        return names[i];
      }
    }
    return null;
  }

  public @Nullable Constant find(String name) {
    Constant constant = exact.get(name);
    return constant == null && ignoreCase ? folded.get(name) : constant;
  }

  /** Reads a name, or for flags, names with white space between them. */
  public Object readXml(String text) {
    return read(
        text,
        contract.isFlags() && !text.isBlank()
            ? List.of(text.strip().split("\\s+", -1))
            : List.of());
  }

  /**
   * Reads a name, or the names of some flags. An open enum keeps a text that it does not know.
   *
   * @param flags the text's parts, if the enum is one of flags
   */
  public Object read(String text, List<String> flags) {
    long bits = 0;
    for (String name : contract.isFlags() ? flags : List.of(text)) {
      Constant constant = find(name);
      constant = constant != null ? constant : find(name.strip());
      if (constant == null && contract.isOpen()) {
        return OpenEnum.ofUnknownName(text);
      }
      if (constant == null) {
        throw unknown(name);
      }
      if (!contract.isFlags()) {
        return contract.valueOf(constant);
      }
      bits |= constant.number();
    }
    return valueOf(contract, bits);
  }

  /** Reads a name, or for flags, names with commas between them. */
  public Object readList(String text) {
    return read(
        text,
        contract.isFlags()
            ? Arrays.stream(text.split(",", -1)).map(String::strip).toList()
            : List.of());
  }

  public SerializationException unknown(String name) {
    List<String> known = Arrays.stream(names).filter(Objects::nonNull).toList();
    String shown =
        String.join(", ", known.subList(0, Math.min(known.size(), NAMES_SHOWN)))
            + (known.size() > NAMES_SHOWN ? ", ..." : "");
    return Errors.misspelled(
        "a name of " + contract.enumClass().getSimpleName() + " (" + shown + ")", name);
  }

  /** Reports an unknown number where a name must be written. */
  public static SerializationException unnamed(EnumContract contract, Object value) {
    return new SerializationException(
        "the number "
            + value
            + " has no name in "
            + contract.enumClass().getSimpleName()
            + ", and XML holds only names; add a constant for it");
  }

  /** Returns whether a text stands for a constant by its number, and not by a name. */
  public static boolean isNumber(String text) {
    return !text.isEmpty() && "+-0123456789".indexOf(text.charAt(0)) >= 0;
  }

  /** Returns the value with a number, or throws: unlike .NET's, a Java enum holds no other. */
  public static Object valueOf(EnumContract contract, long number) {
    Object value = contract.valueOf(number);
    if (value == null) {
      throw Errors.expected(
          "the number of "
              + (contract.isFlags() ? "some flags" : "a constant")
              + " of "
              + contract.enumClass().getSimpleName(),
          number + "; declare an OpenEnum to keep such values");
    }
    return value;
  }
}
