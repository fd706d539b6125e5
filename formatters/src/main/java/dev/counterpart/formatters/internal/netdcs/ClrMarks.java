package dev.counterpart.formatters.internal.netdcs;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import org.jspecify.annotations.Nullable;

/** The attributes by which an element names its .NET type. */
final class ClrMarks {
  private static final String TYPE = "Type";

  private ClrMarks() {}

  static void writeType(XmlOutput out, ClrType type) {
    out.attribute("z", TYPE, Namespaces.SERIALIZATION, ScalarKind.STRING, type.fullName());
    out.attribute(
        "z",
        "Assembly",
        Namespaces.SERIALIZATION,
        ScalarKind.STRING,
        type.isCore() ? "0" : type.assembly());
  }

  static @Nullable ClrType readType(XmlInput in, Limits limits) {
    for (int i = 0; i < in.attributeCount(); i++) {
      if (in.attributeLocalName(i).equals(TYPE)
          && in.attributeNamespace(i).equals(Namespaces.SERIALIZATION)) {
        String name = in.attributeValue(i);
        if (name.length() > limits.maxNameLength()) {
          throw Errors.nameTooLong(limits);
        }
        return ClrType.parse(name, "");
      }
    }
    return null;
  }
}
