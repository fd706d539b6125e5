package dev.counterpart.generator.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of index whose low bits choose a table (II.24.2.6). A dash is an unused choice. */
enum CodedIndex {
  TYPE_DEF_OR_REF("TYPE_DEF TYPE_REF TYPE_SPEC"),
  HAS_CONSTANT("FIELD PARAM PROPERTY"),
  HAS_CUSTOM_ATTRIBUTE(
      "METHOD_DEF FIELD TYPE_REF TYPE_DEF PARAM INTERFACE_IMPL MEMBER_REF MODULE DECL_SECURITY"
          + " PROPERTY EVENT STAND_ALONE_SIG MODULE_REF TYPE_SPEC ASSEMBLY ASSEMBLY_REF FILE"
          + " EXPORTED_TYPE MANIFEST_RESOURCE GENERIC_PARAM GENERIC_PARAM_CONSTRAINT METHOD_SPEC"),
  HAS_FIELD_MARSHAL("FIELD PARAM"),
  HAS_DECL_SECURITY("TYPE_DEF METHOD_DEF ASSEMBLY"),
  MEMBER_REF_PARENT("TYPE_DEF TYPE_REF MODULE_REF METHOD_DEF TYPE_SPEC"),
  HAS_SEMANTICS("EVENT PROPERTY"),
  METHOD_DEF_OR_REF("METHOD_DEF MEMBER_REF"),
  MEMBER_FORWARDED("FIELD METHOD_DEF"),
  IMPLEMENTATION("FILE ASSEMBLY_REF EXPORTED_TYPE"),
  CUSTOM_ATTRIBUTE_TYPE("- - METHOD_DEF MEMBER_REF -"),
  RESOLUTION_SCOPE("MODULE MODULE_REF ASSEMBLY_REF TYPE_REF"),
  TYPE_OR_METHOD_DEF("TYPE_DEF METHOD_DEF");

  private final String tables;

  CodedIndex(String tables) {
    this.tables = tables;
  }

  /** Returns the table for each value of the low bits, or null where there is none. */
  List<@Nullable Table> tables() {
    List<@Nullable Table> choices = new ArrayList<>();
    for (String name : tables.split(" ", -1)) {
      choices.add(name.equals("-") ? null : Table.valueOf(name));
    }
    return choices;
  }
}
