package dev.counterpart.wcf.internal.message;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.internal.contract.Part;
import dev.counterpart.xml.internal.stax.ElementCodec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Collects the values of a body or of the headers, by the rules for a data contract's members: any
 * order, none twice, and an error for one that is present only in another namespace.
 */
final class PartValues {
  private final List<Part> parts;
  private final Map<QName, @Nullable Object> read = new HashMap<>();
  private final Map<QName, QName> elsewhere = new HashMap<>();

  PartValues(List<Part> parts) {
    this.parts = parts;
  }

  /** Reads an element if it is one of the parts, and returns whether it is. */
  boolean offer(QName name, Function<ElementCodec, @Nullable Object> reader) {
    Part part = partNamed(name);
    if (part == null) {
      return false;
    } else if (read.containsKey(part.name())) {
      throw new SerializationException("The message has the element " + name + " twice.");
    }
    read.put(
        part.name(), PartErrors.<@Nullable Object>naming(part, () -> reader.apply(part.codec())));
    return true;
  }

  /** Copies the values into a message's array. */
  void copyTo(@Nullable Object[] values, int start) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (!read.containsKey(part.name()) && elsewhere.containsKey(part.name())) {
        throw new SerializationException(
            "Expected the element "
                + part.name()
                + ", but the message has "
                + elsewhere.get(part.name())
                + "; correct the namespace in the contract.");
      }
      values[start + i] =
          read.containsKey(part.name()) ? read.get(part.name()) : part.absentValue();
    }
  }

  private @Nullable Part partNamed(QName name) {
    Part byLocalName = null;
    for (Part part : parts) {
      if (part.name().equals(name)) {
        return part;
      } else if (part.name().getLocalPart().equals(name.getLocalPart())) {
        byLocalName = part;
      }
    }
    if (byLocalName == null || name.getNamespaceURI().isEmpty()) {
      return byLocalName;
    }
    elsewhere.put(byLocalName.name(), name);
    return null;
  }
}
