package dev.counterpart.models;

/**
 * A way in which real classes declare a property. In the source, {@code xxx} and {@code Xxx} stand
 * for its name, and {@code VALUE} for a string.
 */
enum MemberShape {
  PUBLIC_FIELD("public String xxx;", "xxx = VALUE;", "xxx"),
  ACCESSOR_PAIR(Source.FIELD + Source.GETTER + Source.SETTER, "setXxx(VALUE);", "getXxx()"),
  FLUENT_SETTER(
      Source.FIELD + Source.GETTER + "public Object setXxx(String v) { xxx = v; return this; }",
      "setXxx(VALUE);",
      "getXxx()"),
  PREFIXED_FIELD(
      "private String mXxx; public String getXxx() { return mXxx; } public void setXxx(String v) { mXxx = v; }",
      "setXxx(VALUE);",
      "getXxx()"),
  QUESTION_BESIDE_GETTER(
      Source.FIELD
          + Source.GETTER
          + Source.SETTER
          + "public boolean isXxx() { return xxx != null; }",
      "setXxx(VALUE);",
      "getXxx()"),
  OPTIONAL_GETTER(
      Source.FIELD
          + Source.SETTER
          + "public Optional<String> getXxx() { return Optional.ofNullable(xxx); }",
      "setXxx(VALUE);",
      "getXxx()"),
  OPTIONAL_SETTER(
      Source.FIELD
          + Source.GETTER
          + "public void setXxx(Optional<String> v) { xxx = v.orElse(null); }",
      "setXxx(Optional.of(VALUE));",
      "getXxx()"),
  OBJECT_SETTER(
      Source.FIELD + Source.GETTER + "public void setXxx(Object v) { xxx = (String) v; }",
      "setXxx(VALUE);",
      "getXxx()"),
  VARARGS_SETTER(
      "private List<String> xxx; public List<String> getXxx() { return xxx; } public void setXxx(String... v) { xxx = List.of(v); }",
      "setXxx(VALUE, \"b\");",
      "getXxx()"),
  TEXT_GETTER_OF_NUMBER(
      "private int xxx; public String getXxx() { return \"\" + xxx; } public void setXxx(int v) { xxx = v; }",
      "setXxx(VALUE.length());",
      "getXxx()"),
  OVERRIDDEN_WITH_OWN_FIELD(
      Source.FIELD + Source.GETTER + Source.SETTER, "setXxx(VALUE);", "getXxx()"),
  BOUND_UNDER_WILDCARD(
      "public Bounded<?> xxx;",
      "xxx = Bounded.of(VALUE);",
      "(xxx == null ? null : xxx.items.get(0).text)"),
  STORED_GETTER_ONLY(Source.FIELD + Source.GETTER, "xxx = VALUE;", "getXxx()"),
  PRIVATE_SETTER(
      Source.FIELD + Source.GETTER + "private void setXxx(String v) { xxx = v; }",
      "setXxx(VALUE);",
      "getXxx()"),
  FLUENT_ACCESSORS(
      Source.FIELD + "public String xxx() { return xxx; } public void xxx(String v) { xxx = v; }",
      "xxx(VALUE);",
      "xxx()");

  /** The classes that the shapes refer to. */
  static final String SUPPORT =
      "static class Item { public String text; public Item() {} }"
          + " static class Bounded<T extends List<Item>> { public T items; public Bounded() {} static Bounded<?> of(String text) {"
          + " var made = new Bounded<List<Item>>(); made.items = new ArrayList<>(List.of(new Item())); made.items.get(0).text = text; return made; } }";

  final String declaration;
  final String assignment;
  final String expression;

  MemberShape(String declaration, String assignment, String expression) {
    this.declaration = declaration;
    this.assignment = assignment;
    this.expression = expression;
  }

  /** Returns whether a format may leave it out, as .NET would, provided that its report says so. */
  boolean mayBeLeftOut() {
    return this == STORED_GETTER_ONLY || this == PRIVATE_SETTER || this == FLUENT_ACCESSORS;
  }

  private static final class Source {
    static final String FIELD = "private String xxx; ";
    static final String GETTER = "public String getXxx() { return xxx; } ";
    static final String SETTER = "public void setXxx(String v) { xxx = v; } ";
  }
}
