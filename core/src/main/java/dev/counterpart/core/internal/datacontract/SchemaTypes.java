package dev.counterpart.core.internal.datacontract;

import java.util.Set;

/** XML Schema's built-in types that have no .NET type of their own, by local name. */
public final class SchemaTypes {
  /** Whole numbers of any size. */
  public static final Set<String> INTEGERS =
      Set.of(
          "integer",
          "positiveInteger",
          "negativeInteger",
          "nonPositiveInteger",
          "nonNegativeInteger");

  /** The types that both XML serializers read as a string. */
  public static final Set<String> STRINGS =
      Set.of(
          "normalizedString",
          "token",
          "language",
          "Name",
          "NCName",
          "ID",
          "IDREF",
          "IDREFS",
          "ENTITY",
          "ENTITIES",
          "NMTOKEN",
          "NMTOKENS",
          "gYear",
          "gYearMonth",
          "gMonth",
          "gMonthDay",
          "gDay");

  /** The types that XmlSerializer parses, and that data contracts read as a string. */
  static final Set<String> UNPARSED = Set.of("date", "time", "hexBinary");

  private SchemaTypes() {}
}
