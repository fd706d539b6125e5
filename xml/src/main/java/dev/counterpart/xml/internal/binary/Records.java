package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.util.HexFormat;

/** The byte that starts each record and gives its type. */
final class Records {
  static final int END_ELEMENT = 0x01;
  static final int COMMENT = 0x02;
  static final int ARRAY = 0x03;

  // Each of these three is the first of four types, which add the two flags below.
  static final int ATTRIBUTE = 0x04;
  static final int XMLNS = 0x08;
  static final int ELEMENT = 0x40;
  static final int WITH_PREFIX = 1;
  static final int FROM_DICTIONARY = 2;

  // The prefixes a to z have a type each: first for dictionary names, then for spelled ones.
  static final int LETTER_ATTRIBUTE = 0x0C;
  static final int LETTER_ELEMENT = 0x44;
  static final int LETTERS = 26;

  static final int ZERO = 0x80;
  static final int ONE = 0x82;
  static final int FALSE = 0x84;
  static final int TRUE = 0x86;
  static final int INT8 = 0x88;
  static final int INT16 = 0x8A;
  static final int INT32 = 0x8C;
  static final int INT64 = 0x8E;
  static final int FLOAT = 0x90;
  static final int DOUBLE = 0x92;
  static final int DECIMAL = 0x94;
  static final int DATE_TIME = 0x96;
  static final int CHARS8 = 0x98;
  static final int CHARS16 = 0x9A;
  static final int CHARS32 = 0x9C;
  static final int BYTES8 = 0x9E;
  static final int BYTES16 = 0xA0;
  static final int BYTES32 = 0xA2;
  static final int START_LIST = 0xA4;
  static final int END_LIST = 0xA6;
  static final int EMPTY = 0xA8;
  static final int DICTIONARY_TEXT = 0xAA;
  static final int UNIQUE_ID = 0xAC;
  static final int TIME_SPAN = 0xAE;
  static final int UUID = 0xB0;
  static final int UINT64 = 0xB2;
  static final int BOOL = 0xB4;
  static final int UNICODE8 = 0xB6;
  static final int UNICODE16 = 0xB8;
  static final int UNICODE32 = 0xBA;
  static final int DICTIONARY_QNAME = 0xBC;

  /** The flag on a text record that also ends its element. */
  static final int WITH_END = 1;

  private static final String[] PREFIXES =
      "a b c d e f g h i j k l m n o p q r s t u v w x y z".split(" ", -1);

  private Records() {}

  static boolean isElement(int type) {
    return type >= ELEMENT && type < LETTER_ELEMENT + 2 * LETTERS;
  }

  /** Declarations count as attributes. */
  static boolean isAttribute(int type) {
    return type >= ATTRIBUTE && type < ELEMENT;
  }

  static boolean isDeclaration(int type) {
    return type >= XMLNS && type < LETTER_ATTRIBUTE;
  }

  /** A list counts as one text record, and never ends its element. */
  static boolean isText(int type) {
    return type >= ZERO
        && type <= DICTIONARY_QNAME + WITH_END
        && (type <= START_LIST || type >= EMPTY);
  }

  static boolean endsElement(int textType) {
    return (textType & WITH_END) != 0;
  }

  static boolean isBytes(int type) {
    return type >= BYTES8 && type <= BYTES32 + WITH_END;
  }

  static boolean isArrayItem(int type) {
    return switch (type - WITH_END) {
      case BOOL, INT16, INT32, INT64, FLOAT, DOUBLE, DECIMAL, DATE_TIME, TIME_SPAN, UUID -> true;
      default -> false;
    };
  }

  /** Returns a prefix's place in the alphabet, or -1 if it is not one lower-case letter. */
  static int letterOf(String prefix) {
    int letter = prefix.length() == 1 ? prefix.charAt(0) - 'a' : -1;
    return letter >= 0 && letter < LETTERS ? letter : -1;
  }

  static String prefixOf(int letter) {
    return PREFIXES[letter];
  }

  static SerializationException unexpected(String what, int type) {
    boolean known =
        (type >= END_ELEMENT && type < ELEMENT)
            || isElement(type)
            || isText(type)
            || type == END_LIST;
    String hex = HexFormat.of().withUpperCase().toHexDigits((byte) type);
    return Errors.expected(
        what, (known ? "a record of type 0x" : "the unknown record type 0x") + hex);
  }
}
