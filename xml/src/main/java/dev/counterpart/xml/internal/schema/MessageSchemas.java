package dev.counterpart.xml.internal.schema;

import dev.counterpart.xml.internal.stax.ElementCodec;
import java.util.Collection;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Describes the elements of a service's messages, and all their types, in one set of schemas. */
public final class MessageSchemas {
  private final SchemaSet set;

  public MessageSchemas(String serviceNamespace) {
    set = new SchemaSet(serviceNamespace);
  }

  /** Declares a global element. */
  public void addElement(ElementCodec element) {
    set.define(element.name(), declaration(element));
  }

  /** Declares a global element that holds a sequence of others, each of them optional. */
  public void addWrapper(QName name, List<ElementCodec> children) {
    Tag sequence = Tag.xs("sequence");
    for (ElementCodec child : children) {
      boolean isRequired =
          child instanceof ElementCodec.OfMappings mapped
              && (mapped.isNillable() || !mapped.mappings().root().value().isNullable());
      sequence.add(
          set.place(name.getNamespaceURI(), child.name(), declaration(child))
              .occurs(isRequired ? 1 : 0, false));
    }
    set.define(name, Tag.xs("element").add(Tag.xs("complexType").add(sequence)));
  }

  /** Defines an element's type, and returns its name, or null if it has none. */
  public @Nullable QName addType(ElementCodec element) {
    return declaration(element).typeName();
  }

  /** Returns the text of each schema. They refer to each other by file names. */
  public Collection<String> texts() {
    return set.toFiles().values();
  }

  private Tag declaration(ElementCodec element) {
    if (element instanceof ElementCodec.OfMappings mapped) {
      return MappingSchemas.describeAll(mapped.mappings(), set, element.isNillable());
    }
    ScalarTypes.defineForContracts(set);
    return ContractSchemas.describeAll(
        ((ElementCodec.OfContracts) element).contracts(), set, element.isNillable());
  }
}
