package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** The {@code $id}, {@code $ref} and {@code $values} of preserved references. */
public final class References {
  public static final Name ID = new Name("$id");
  public static final Name REF = new Name("$ref");
  public static final Name VALUES = new Name("$values");

  public static final Name TYPE = new Name("$type");

  private References() {}

  static boolean isMetadata(String name) {
    return name.equals(ID.text()) || name.equals(REF.text()) || name.equals(VALUES.text());
  }

  /**
   * Starts a value's object, with its id if it has one; or writes a whole reference to it, and
   * returns false.
   */
  static boolean begin(TokenWriter out, Object value, boolean hasId) {
    if (!hasId) {
      out.beginObject(value);
      return true;
    }
    int id = out.references().find(value);
    out.beginObject(id == 0 ? value : null);
    out.name(id == 0 ? ID : REF);
    out.string(Integer.toString(id == 0 ? out.references().add(value) : id));
    if (id != 0) {
      out.endObject();
    }
    return id == 0;
  }

  /** From an object's start: reads it and returns its target if it is a reference, else null. */
  static @Nullable Object readRef(TokenReader in, DataType wanted) {
    if (!in.nextIs(REF)) {
      in.unread();
      return null;
    }
    return resolve(in, readId(in), wanted);
  }

  /** From a reference's id: reads to the end of its object, and returns its target. */
  public static Object resolve(TokenReader in, String id, DataType wanted) {
    ReadObjects references = in.references();
    Object target = references.resolve(id, wanted, (DataType) references.require(id).type());
    expectEnd(in, REF);
    return target;
  }

  /** Takes an id if one comes next, and starts its object. */
  static ReadObjects.@Nullable Entry define(TokenReader in, DataType type) {
    if (in.nextIs(ID)) {
      return in.references().define(readId(in), type);
    }
    in.unread();
    return null;
  }

  static String readId(TokenReader in) {
    if (in.next() != JsonToken.VALUE_STRING) {
      throw in.unexpected("an id as a string");
    }
    return in.text();
  }

  static void expectEnd(TokenReader in, Name last) {
    if (in.next() != JsonToken.END_OBJECT) {
      throw in.unexpected("nothing after " + last);
    }
  }

  static SerializationException misplaced(String name) {
    return new SerializationException(
        name.equals(ID.text())
            ? "$id must come first, and once; the option allowOutOfOrderMetadataProperties reads it later in an object"
            : name + " is reserved while references are preserved, and cannot stand here");
  }
}
