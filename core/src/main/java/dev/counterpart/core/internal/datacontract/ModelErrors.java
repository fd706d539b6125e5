package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarKind;

/** The errors for a document which shows that the model differs from its C# twin. */
public final class ModelErrors {
  private ModelErrors() {}

  /**
   * Describes a name that differs from the expected one only in case.
   *
   * @param annotation what gives the name in this format
   */
  public static String caseOnly(String found, String annotation) {
    return Errors.quote(found)
        + ", which differs only in case; keep the Java names with @VerbatimNames, or set the name in "
        + annotation;
  }

  /** Reports something that is read unless the setting {@code strict} is on. */
  public static SerializationException notStrict(String expected, String found, String remedy) {
    return Errors.expected(expected, found + ", which the setting strict refuses; " + remedy);
  }

  /**
   * Reports a member that comes after one which the model writes later.
   *
   * @param remedy the format's way to set the order
   */
  public static SerializationException outOfOrder(String name, String previous, String remedy) {
    return notStrict(
        Errors.quote(name) + " before " + Errors.quote(previous), "it after that", remedy);
  }

  /**
   * Reports a member that would be dropped.
   *
   * @param keeper the format's way to keep what the model does not know
   */
  public static SerializationException unknown(Object owner, String name, String keeper) {
    return notStrict(
        "a member of " + owner, Errors.quote(name), "add the member, or keep it with " + keeper);
  }

  /** Refuses another spelling of a member's name than the one that is written. */
  public static void requireName(String written, String found) {
    if (!written.equals(found)) {
      throw notStrict(
          "the name " + Errors.quote(written),
          Errors.quote(found),
          "name the field as C# does, or set autoProperties in @RuntimeSerializable");
    }
  }

  /** Refuses the spellings of an enum's constants that are read but never written. */
  public static void requireWrittenNames(EnumNames names, boolean isFlags, String text) {
    for (String word : isFlags ? text.strip().split("\\s+", -1) : new String[] {text}) {
      EnumContract.Constant constant = names.find(word);
      constant = constant != null ? constant : names.find(word.strip());
      String written = constant == null ? null : names.nameOf(constant.value());
      if (written != null && !written.equals(word)) {
        throw notStrict(
            "the name " + Errors.quote(written),
            Errors.quote(word),
            "keep the Java names with @VerbatimNames, or annotate the constant with its name");
      }
    }
  }

  /** Returns whether a scalar's text may end in the name of a time zone. */
  public static boolean mayHaveZone(ScalarKind kind) {
    return kind == ScalarKind.DATE_TIME_OFFSET
        || ContractNames.of(kind).getLocalPart().equals("dateTime");
  }

  /** Refuses a zone's name after a date, which .NET does not read. */
  public static void requireNoZone(String date) {
    if (date.indexOf('[') >= 0) {
      throw notStrict(
          "a date that ends with its offset",
          Errors.quote(date),
          "remove the zone's name from the document");
    }
  }
}
