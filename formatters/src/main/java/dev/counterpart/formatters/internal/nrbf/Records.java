package dev.counterpart.formatters.internal.nrbf;

/** The numbers that [MS-NRBF] gives to records, and to the kinds of members and items. */
final class Records {
  static final int HEADER = 0;
  static final int CLASS_WITH_ID = 1;
  static final int SYSTEM_CLASS = 2;
  static final int CLASS = 3;
  static final int TYPED_SYSTEM_CLASS = 4;
  static final int TYPED_CLASS = 5;
  static final int STRING = 6;
  static final int ARRAY = 7;
  static final int PRIMITIVE = 8;
  static final int REFERENCE = 9;
  static final int NULL = 10;
  static final int END = 11;
  static final int LIBRARY = 12;
  static final int FEW_NULLS = 13;
  static final int MANY_NULLS = 14;
  static final int PRIMITIVE_ARRAY = 15;
  static final int OBJECT_ARRAY = 16;
  static final int STRING_ARRAY = 17;
  static final int METHOD_CALL = 21;
  static final int METHOD_RETURN = 22;

  static final int OF_PRIMITIVE = 0;
  static final int OF_STRING = 1;
  static final int OF_OBJECT = 2;
  static final int OF_SYSTEM_CLASS = 3;
  static final int OF_CLASS = 4;
  static final int OF_OBJECT_ARRAY = 5;
  static final int OF_STRING_ARRAY = 6;
  static final int OF_PRIMITIVE_ARRAY = 7;

  static final int SINGLE = 0;
  static final int JAGGED = 1;
  static final int RECTANGULAR = 2;

  /** Of an array's six shapes, this one and those after it state lower bounds. */
  static final int FIRST_WITH_BOUNDS = 3;

  static final int LAST_SHAPE = 5;

  private Records() {}
}
