package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import java.net.URI;
import java.util.List;
import javax.xml.namespace.QName;
import org.apache.cxf.Bus;
import org.apache.cxf.binding.Binding;
import org.apache.cxf.binding.soap.SoapBindingFactory;
import org.apache.cxf.binding.soap.SoapTransportFactory;
import org.apache.cxf.binding.soap.model.SoapBindingInfo;
import org.apache.cxf.binding.soap.model.SoapOperationInfo;
import org.apache.cxf.endpoint.Endpoint;
import org.apache.cxf.endpoint.EndpointException;
import org.apache.cxf.endpoint.EndpointImpl;
import org.apache.cxf.interceptor.AbstractInDatabindingInterceptor;
import org.apache.cxf.interceptor.AbstractOutDatabindingInterceptor;
import org.apache.cxf.interceptor.Interceptor;
import org.apache.cxf.logging.FaultListener;
import org.apache.cxf.message.Message;
import org.apache.cxf.service.ServiceImpl;
import org.apache.cxf.service.model.BindingOperationInfo;
import org.apache.cxf.service.model.EndpointInfo;
import org.apache.cxf.service.model.InterfaceInfo;
import org.apache.cxf.service.model.MessageInfo;
import org.apache.cxf.service.model.OperationInfo;
import org.apache.cxf.service.model.ServiceInfo;

/** Builds the CXF endpoint of a contract and a binding. */
public final class Endpoints {
  private Endpoints() {}

  public static Endpoint create(
      ServiceDescription contract, URI address, WcfBinding binding, Options options, Bus bus) {
    EndpointInfo info = describe(contract, binding);
    info.setAddress(address.toString());
    Endpoint endpoint;
    try {
      endpoint = new EndpointImpl(bus, new ServiceImpl(info.getService()), info);
    } catch (EndpointException e) {
      throw new IllegalStateException("The CXF bus has no SOAP binding.", e);
    }
    removeCxfBodySteps(endpoint.getBinding());
    endpoint.getInInterceptors().add(new EnvelopeDecoder(binding, options.serializer().limits()));
    for (List<Interceptor<? extends Message>> chain :
        List.of(endpoint.getOutInterceptors(), endpoint.getOutFaultInterceptors())) {
      chain.add(new HeaderWriter(options));
      chain.add(new SendBuffer());
      chain.add(new EnvelopeEncoder(binding, options.serializer().limits()));
    }
    endpoint.getOutInterceptors().add(new BodyWriter(binding));
    endpoint.put(Message.MTOM_ENABLED, binding == WcfBinding.MTOM);
    // A client throws each failure and a host logs its own, so CXF need not log them again.
    endpoint.put(FaultListener.class.getName(), (FaultListener) (e, description, message) -> false);
    if (Wire.hasAddressing(binding)) {
      Addressing.enable(endpoint, bus);
    }
    return endpoint;
  }

  /** Returns CXF's model of an operation. */
  public static BindingOperationInfo infoOf(ServiceOperation operation, Endpoint endpoint) {
    return endpoint.getEndpointInfo().getBinding().getOperation(operation.name());
  }

  /** The model has no parts, since CXF needs only the names and actions of the operations. */
  private static EndpointInfo describe(ServiceDescription contract, WcfBinding binding) {
    QName name = contract.name();
    var service = new ServiceInfo();
    service.setName(suffixed(name, "Service"));
    var portType = new InterfaceInfo(service, name);
    var soap =
        new SoapBindingInfo(service, SoapBindingFactory.SOAP_11_BINDING, Wire.soapVersion(binding));
    soap.setName(suffixed(name, "Binding"));
    soap.setStyle("document");
    soap.setTransportURI(SoapTransportFactory.SOAP_11_HTTP_BINDING);
    for (ServiceOperation operation : contract.operations()) {
      OperationInfo info = portType.addOperation(operation.name());
      info.setInput("request", info.createMessage(operation.name(), MessageInfo.Type.INPUT));
      if (!operation.isOneWay()) {
        QName reply = suffixed(operation.name(), "Response");
        info.setOutput("reply", info.createMessage(reply, MessageInfo.Type.OUTPUT));
      }
      var action = new SoapOperationInfo();
      action.setAction(operation.action());
      var bound = new BindingOperationInfo(soap, info);
      bound.addExtensor(action);
      soap.addOperation(bound);
    }
    service.addBinding(soap);
    var endpoint = new EndpointInfo(service, "http://cxf.apache.org/transports/http");
    endpoint.setName(suffixed(name, "Port"));
    endpoint.setBinding(soap);
    service.addEndpoint(endpoint);
    return endpoint;
  }

  private static void removeCxfBodySteps(Binding soap) {
    soap.getInInterceptors().removeIf(AbstractInDatabindingInterceptor.class::isInstance);
    soap.getOutInterceptors().removeIf(AbstractOutDatabindingInterceptor.class::isInstance);
  }

  private static QName suffixed(QName name, String suffix) {
    return new QName(name.getNamespaceURI(), name.getLocalPart() + suffix);
  }
}
