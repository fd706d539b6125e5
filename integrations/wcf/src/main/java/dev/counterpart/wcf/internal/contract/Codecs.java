package dev.counterpart.wcf.internal.contract;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.stax.ElementCodec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** Makes the codecs of the parts of operations that have the same format and known types. */
final class Codecs {
  private final DataContractSettings settings;
  private final boolean usesXmlSerializer;

  /** Most operations of a large service have the same headers and faults. */
  private final Map<List<Object>, ElementCodec> made = new HashMap<>();

  Codecs(DataContractSettings settings, boolean usesXmlSerializer) {
    this.settings = settings;
    this.usesXmlSerializer = usesXmlSerializer;
  }

  ElementCodec of(DataType type, QName name) {
    return made.computeIfAbsent(
        List.of(type, name),
        key ->
            usesXmlSerializer
                ? ElementCodec.ofXmlSerializer(type, name, settings)
                : ElementCodec.ofDataContract(type, name, settings));
  }

  /** Returns a codec of the element that a type has as a document's root. */
  ElementCodec ofRoot(DataType type, String defaultNamespace) {
    return made.computeIfAbsent(
        List.of(type, defaultNamespace),
        key ->
            usesXmlSerializer
                ? ElementCodec.ofXmlSerializerRoot(type, defaultNamespace, settings)
                : ElementCodec.ofDataContract(type, null, settings));
  }

  /** Returns the namespace that an annotation gives, or else the service's. */
  static String namespaceOr(String given, String serviceNamespace) {
    return given.equals(DataContract.DEFAULT_NAMESPACE) ? serviceNamespace : given;
  }
}
