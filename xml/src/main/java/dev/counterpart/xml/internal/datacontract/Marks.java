package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The attributes by which an element says more than its name: its type, identity, size and nil. */
public record Marks(
    boolean nil, @Nullable QName type, @Nullable String id, @Nullable String ref, int size) {
  static final int NO_SIZE = -1;
  private static final Marks NONE = new Marks(false, null, null, null, NO_SIZE);

  /** Reads the marks of the element that a reader has just started. */
  public static Marks of(XmlInput in, Limits limits) {
    return in.attributeCount() == 0 ? NONE : read(in, limits);
  }

  static boolean isMark(String namespace, String name) {
    return namespace.equals(Namespaces.SERIALIZATION)
        ? name.equals("Id") || name.equals("Ref") || name.equals("Size")
        : namespace.equals(Namespaces.INSTANCE) && (name.equals("nil") || name.equals("type"));
  }

  private static Marks read(XmlInput in, Limits limits) {
    boolean nil = false;
    QName type = null;
    String id = null;
    String ref = null;
    int size = NO_SIZE;
    for (int i = 0; i < in.attributeCount(); i++) {
      if (isMark(in.attributeNamespace(i), in.attributeLocalName(i))) {
        String value = in.attributeValue(i);
        switch (in.attributeLocalName(i)) {
          case "nil" ->
              nil = (Boolean) Spelling.XML.read(ScalarKind.BOOLEAN, Cursor.of(value), limits);
          case "type" -> type = value.isEmpty() ? null : in.resolve(value);
          case "Id" -> id = value;
          case "Ref" -> ref = value;
          default -> size = (Integer) Spelling.XML.read(ScalarKind.INT32, Cursor.of(value), limits);
        }
      }
    }
    return new Marks(nil, type, id, ref, size);
  }

  /** Returns .NET's prefix for its own namespace, or none if the caller's document has taken it. */
  static String prefix(XmlOutput out) {
    String bound = out.scope().namespaceOf("z");
    return bound == null || bound.equals(Namespaces.SERIALIZATION) ? "z" : "";
  }

  public static void writeNil(XmlOutput out) {
    out.attribute("i", "nil", Namespaces.INSTANCE, ScalarKind.BOOLEAN, true);
  }

  static void writeType(XmlOutput out, QName type) {
    out.attribute("i", "type", Namespaces.INSTANCE, ScalarKind.QNAME, type);
  }

  public static void writeSize(XmlOutput out, int size) {
    out.attribute(prefix(out), "Size", Namespaces.SERIALIZATION, ScalarKind.INT32, size);
  }

  /** .NET numbers ids as 1, 2 when it preserves all references, and else as i1, i2. */
  static void writeId(XmlOutput out, boolean isRef, int id, boolean preserving) {
    String name = isRef ? "Ref" : "Id";
    if (preserving) {
      out.attribute(prefix(out), name, Namespaces.SERIALIZATION, ScalarKind.INT32, id);
    } else {
      out.attribute(prefix(out), name, Namespaces.SERIALIZATION, ScalarKind.STRING, "i" + id);
    }
    if (isRef && preserving) {
      writeNil(out);
    }
  }
}
