package dev.counterpart.generator.internal.metadata;

import java.util.List;

/**
 * The metadata tables in the order of their numbers, with their columns (II.22). A column is a
 * number of bytes, a heap after {@code #}, a kind of {@link CodedIndex} after {@code ?}, or a
 * table.
 */
public enum Table {
  MODULE("2 #string #guid #guid #guid"),
  TYPE_REF("?RESOLUTION_SCOPE #string #string"),
  TYPE_DEF("4 #string #string ?TYPE_DEF_OR_REF FIELD METHOD_DEF"),
  FIELD_PTR("FIELD"),
  FIELD("2 #string #blob"),
  METHOD_PTR("METHOD_DEF"),
  METHOD_DEF("4 2 2 #string #blob PARAM"),
  PARAM_PTR("PARAM"),
  PARAM("2 2 #string"),
  INTERFACE_IMPL("TYPE_DEF ?TYPE_DEF_OR_REF"),
  MEMBER_REF("?MEMBER_REF_PARENT #string #blob"),
  CONSTANT("2 ?HAS_CONSTANT #blob"),
  CUSTOM_ATTRIBUTE("?HAS_CUSTOM_ATTRIBUTE ?CUSTOM_ATTRIBUTE_TYPE #blob"),
  FIELD_MARSHAL("?HAS_FIELD_MARSHAL #blob"),
  DECL_SECURITY("2 ?HAS_DECL_SECURITY #blob"),
  CLASS_LAYOUT("2 4 TYPE_DEF"),
  FIELD_LAYOUT("4 FIELD"),
  STAND_ALONE_SIG("#blob"),
  EVENT_MAP("TYPE_DEF EVENT"),
  EVENT_PTR("EVENT"),
  EVENT("2 #string ?TYPE_DEF_OR_REF"),
  PROPERTY_MAP("TYPE_DEF PROPERTY"),
  PROPERTY_PTR("PROPERTY"),
  PROPERTY("2 #string #blob"),
  METHOD_SEMANTICS("2 METHOD_DEF ?HAS_SEMANTICS"),
  METHOD_IMPL("TYPE_DEF ?METHOD_DEF_OR_REF ?METHOD_DEF_OR_REF"),
  MODULE_REF("#string"),
  TYPE_SPEC("#blob"),
  IMPL_MAP("2 ?MEMBER_FORWARDED #string MODULE_REF"),
  FIELD_RVA("4 FIELD"),
  ENC_LOG("4 4"),
  ENC_MAP("4"),
  ASSEMBLY("4 2 2 2 2 4 #blob #string #string"),
  ASSEMBLY_PROCESSOR("4"),
  ASSEMBLY_OS("4 4 4"),
  ASSEMBLY_REF("2 2 2 2 4 #blob #string #string #blob"),
  ASSEMBLY_REF_PROCESSOR("4 ASSEMBLY_REF"),
  ASSEMBLY_REF_OS("4 4 4 ASSEMBLY_REF"),
  FILE("4 #string #blob"),
  EXPORTED_TYPE("4 4 #string #string ?IMPLEMENTATION"),
  MANIFEST_RESOURCE("4 4 #string ?IMPLEMENTATION"),
  NESTED_CLASS("TYPE_DEF TYPE_DEF"),
  GENERIC_PARAM("2 2 ?TYPE_OR_METHOD_DEF #string"),
  METHOD_SPEC("?METHOD_DEF_OR_REF #blob"),
  GENERIC_PARAM_CONSTRAINT("GENERIC_PARAM ?TYPE_DEF_OR_REF");

  private final String columns;

  Table(String columns) {
    this.columns = columns;
  }

  List<String> columns() {
    return List.of(columns.split(" ", -1));
  }
}
