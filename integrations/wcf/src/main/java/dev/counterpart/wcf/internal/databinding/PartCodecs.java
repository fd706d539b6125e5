package dev.counterpart.wcf.internal.databinding;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.model.DataType;
import dev.counterpart.wcf.internal.metadata.InlineSchemas;
import dev.counterpart.xml.internal.schema.MessageSchemas;
import dev.counterpart.xml.internal.stax.ElementCodec;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.cxf.service.model.AbstractMessageContainer;
import org.apache.cxf.service.model.MessagePartInfo;
import org.apache.cxf.service.model.OperationInfo;
import org.apache.cxf.service.model.ServiceInfo;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** The codecs of the parts in CXF's model of a service. Thread-safe. */
public final class PartCodecs {
  /** Where CXF's front ends keep a part's type with its arguments. */
  private static final String GENERIC_TYPE = "generic.type";

  private static final QName ANY_TYPE = new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "anyType");

  private final DataContractSettings settings;
  private final Map<List<Object>, ElementCodec> codecs = new ConcurrentHashMap<>();

  public PartCodecs(DataContractSettings settings) {
    this.settings = settings;
  }

  /** Gives each part its schema type, and returns the schemas that the service still lacks. */
  public List<Document> describe(ServiceInfo service) {
    var schemas = new MessageSchemas(service.getTargetNamespace());
    boolean isDescribed = true;
    for (OperationInfo operation : service.getInterface().getOperations()) {
      OperationInfo bare =
          operation.isUnwrappedCapable() ? operation.getUnwrappedOperation() : operation;
      List<AbstractMessageContainer> messages = new ArrayList<>(operation.getFaults());
      Stream.of(bare.getInput(), bare.getOutput()).filter(Objects::nonNull).forEach(messages::add);
      for (AbstractMessageContainer message : messages) {
        for (MessagePartInfo part : message.getMessageParts()) {
          // A service that was built from a WSDL has its schemas.
          if (part.getXmlSchema() == null
              && part.getTypeClass() != null
              && part.getTypeClass() != void.class) {
            describe(part, schemas);
            isDescribed = false;
          }
        }
      }
    }
    return isDescribed ? List.of() : InlineSchemas.of(schemas);
  }

  private void describe(MessagePartInfo part, MessageSchemas schemas) {
    ElementCodec codec = of(typeOf(part), null);
    part.setTypeQName(requireNonNullElse(schemas.addType(codec), ANY_TYPE));
    part.setProperty("nillable", codec.isNillable());
    // A collection is one element, where CXF would expect one for each item.
    part.setProperty("minOccurs", "0");
    part.setProperty("maxOccurs", "1");
  }

  ElementCodec of(MessagePartInfo part, @Nullable Object value) {
    Type type =
        part.getTypeClass() == null && value != null ? DataType.classOf(value) : typeOf(part);
    return of(type, part.getConcreteName());
  }

  /**
   * @param name null for the type's own root name
   */
  ElementCodec of(Type type, @Nullable QName name) {
    return codecs.computeIfAbsent(
        name == null ? List.of(type) : List.of(type, name),
        key -> ElementCodec.ofDataContract(DataType.of(type).withNullable(true), name, settings));
  }

  private static Type typeOf(MessagePartInfo part) {
    Class<?> raw = requireNonNullElse(part.getTypeClass(), Object.class);
    if (!(part.getProperty(GENERIC_TYPE) instanceof Type generic)) {
      return raw;
    }
    // For a Holder, the generic type may be the holder's or its value's.
    Type inner =
        generic instanceof ParameterizedType holder ? holder.getActualTypeArguments()[0] : raw;
    return Stream.of(generic, inner)
        .filter(type -> DataType.of(type).rawClass() == raw)
        .findFirst()
        .orElse(raw);
  }
}
