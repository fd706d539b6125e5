package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.xml.XmlSchemaProvider;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code XmlSerializable} says about its own XML.
 *
 * @param name its type's name
 * @param schemas the text of each XSD that describes it
 */
public record ProvidedSchema(QName name, List<String> schemas) {
  /** Calls a type's {@code @XmlSchemaProvider}, or returns null if it has none. */
  public static @Nullable ProvidedSchema of(ObjectContract contract) {
    if (!XmlSerializable.class.isAssignableFrom(contract.type().rawClass())) {
      return null;
    }
    for (Operation method : contract.methods()) {
      if (method.has(XmlSchemaProvider.class)) {
        List<String> schemas = new ArrayList<>();
        Consumer<String> collector = schemas::add;
        boolean fits =
            method.isCreator()
                && method.parameterCount() == 1
                && method.parameters().get(0).type().rawClass() == Consumer.class;
        if (method.accessFault() == null
            && fits
            && method.invoke(null, collector) instanceof QName name) {
          return new ProvidedSchema(name, List.copyOf(schemas));
        }
        throw new InvalidContractException(
            Objects.requireNonNullElse(
                method.accessFault(),
                method
                    + " must be static, take a Consumer<String> and return a QName, to be an @XmlSchemaProvider"));
      }
    }
    return null;
  }
}
