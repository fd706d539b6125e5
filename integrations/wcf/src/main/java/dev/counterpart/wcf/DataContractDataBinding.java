package dev.counterpart.wcf;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.wcf.internal.databinding.PartCodecs;
import dev.counterpart.wcf.internal.databinding.PartReader;
import dev.counterpart.wcf.internal.databinding.PartWriter;
import java.util.UUID;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.cxf.databinding.AbstractDataBinding;
import org.apache.cxf.databinding.DataReader;
import org.apache.cxf.databinding.DataWriter;
import org.apache.cxf.service.Service;
import org.apache.cxf.service.model.ServiceInfo;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/**
 * Gives a JAX-WS or other CXF endpoint data contracts in place of JAXB. The endpoint's own
 * annotations still decide its operations, names and actions.
 *
 * <pre>{@code
 * factory.setDataBinding(new DataContractDataBinding());
 * }</pre>
 *
 * <p>An interface with {@code @ServiceContract} needs no more than {@link WcfClient} or {@link
 * WcfHost}, which can use the application's bus.
 */
public final class DataContractDataBinding extends AbstractDataBinding {
  private final PartCodecs codecs;

  /** Makes a data binding with the default settings. */
  public DataContractDataBinding() {
    this(DataContractSettings.DEFAULT);
  }

  /** Makes a data binding with known types, limits and other settings. */
  public DataContractDataBinding(DataContractSettings settings) {
    codecs = new PartCodecs(requireNonNull(settings, "settings"));
  }

  /**
   * Adds the types of a service's messages to its schemas. CXF calls this.
   *
   * @throws InvalidContractException if one of the types cannot be serialized
   */
  @Override
  public void initialize(Service service) {
    for (ServiceInfo info : service.getServiceInfos()) {
      for (Document schema : codecs.describe(info)) {
        addSchemaDocument(info, info.getXmlSchemaCollection(), schema, UUID.randomUUID() + ".xsd");
      }
    }
  }

  @Override
  public <T> DataReader<T> createReader(Class<T> format) {
    return new PartReader<>(codecs);
  }

  @Override
  public <T> DataWriter<T> createWriter(Class<T> format) {
    return new PartWriter<>(codecs, isMtomEnabled());
  }

  @Override
  public Class<?>[] getSupportedReaderFormats() {
    return new Class<?>[] {XMLStreamReader.class, Node.class};
  }

  @Override
  public Class<?>[] getSupportedWriterFormats() {
    return new Class<?>[] {XMLStreamWriter.class, Node.class};
  }
}
