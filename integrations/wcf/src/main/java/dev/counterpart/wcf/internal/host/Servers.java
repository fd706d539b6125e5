package dev.counterpart.wcf.internal.host;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.wcf.CommunicationException;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import dev.counterpart.wcf.internal.endpoint.Endpoints;
import dev.counterpart.wcf.internal.endpoint.Options;
import dev.counterpart.wcf.internal.endpoint.Wire;
import dev.counterpart.wcf.internal.metadata.Wsdl;
import java.io.IOException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.List;
import org.apache.cxf.Bus;
import org.apache.cxf.BusException;
import org.apache.cxf.binding.BindingFactory;
import org.apache.cxf.binding.BindingFactoryManager;
import org.apache.cxf.endpoint.Endpoint;
import org.apache.cxf.endpoint.Server;
import org.apache.cxf.endpoint.ServerImpl;
import org.apache.cxf.interceptor.MessageSenderInterceptor;
import org.apache.cxf.interceptor.OneWayProcessorInterceptor;
import org.apache.cxf.interceptor.OutgoingChainInterceptor;
import org.apache.cxf.interceptor.ServiceInvokerInterceptor;
import org.apache.cxf.message.Message;
import org.apache.cxf.transport.servlet.ServletDestination;
import org.apache.cxf.workqueue.SynchronousExecutor;

/** Starts CXF servers. */
public final class Servers {
  private static final int DEFAULT_MAX_MESSAGE_SIZE = 4 * 1024 * 1024;

  private Servers() {}

  public static Server start(
      Class<?> type, Object service, URI address, WcfBinding binding, Options options, Bus bus) {
    check(address, options);
    var contract = ServiceDescription.of(type, options.serializer());
    Endpoint endpoint = Endpoints.create(contract, address, binding, options, bus);
    endpoint.getService().setInvoker(new ServiceInvoker(service));
    endpoint.getService().setExecutor(SynchronousExecutor.getInstance());
    int maxSize = requireNonNullElse(options.maxMessageSize(), DEFAULT_MAX_MESSAGE_SIZE);
    endpoint
        .getInInterceptors()
        .addAll(
            List.of(
                new RequestGate(new Wsdl(contract, binding), binding, maxSize),
                new Dispatcher(contract),
                new OneWayProcessorInterceptor(),
                new ServiceInvokerInterceptor(),
                new OutgoingChainInterceptor()));
    endpoint.getOutInterceptors().add(new MessageSenderInterceptor());
    endpoint.getOutInterceptors().add(new FailedReply());
    endpoint.getOutFaultInterceptors().add(new MessageSenderInterceptor());
    endpoint.getOutFaultInterceptors().add(new FaultFilter());
    // These win over what an application has set on its bus.
    endpoint.put(Message.FAULT_STACKTRACE_ENABLED, false);
    endpoint.put(Message.EXCEPTION_MESSAGE_CAUSE_ENABLED, false);
    return listen(endpoint, address, options, bus);
  }

  public static void stop(Server server, Bus bus) {
    server.destroy();
    if (server.getDestination().getClass() != ServletDestination.class) {
      JettyPorts.release(server, bus);
    }
  }

  private static void check(URI address, Options options) {
    if (address.isAbsolute() || !address.toString().matches("/(?!/).*")) {
      Wire.requireHttp(address);
    }
    if (address.getPort() == 0) {
      throw new IllegalArgumentException("The address " + address + " needs a port other than 0.");
    } else if (options.credentials() != null) {
      throw new IllegalArgumentException(
          "Credentials are a client's setting, and would not protect a host. Authenticate callers"
              + " with a CXF feature or in the servlet container.");
    } else if (options.sslContext() != null && !"https".equals(address.getScheme())) {
      throw new IllegalArgumentException(
          "The settings have an sslContext, so the address "
              + address
              + " must start with https://.");
    }
  }

  private static Server listen(Endpoint endpoint, URI address, Options options, Bus bus) {
    try {
      if (options.sslContext() != null) {
        JettyPorts.enableTls(address, options.sslContext(), bus);
      }
      String soap = endpoint.getEndpointInfo().getBinding().getBindingId();
      BindingFactory bindings =
          bus.getExtension(BindingFactoryManager.class).getBindingFactory(soap);
      var server = new ServerImpl(bus, endpoint, null, bindings);
      // CXF would hand the address over, or share it, without a word.
      if (server.getDestination().getMessageObserver() != null) {
        throw new IOException("another host has that address");
      }
      start(server, options, bus);
      return server;
    } catch (BusException | IOException | GeneralSecurityException | RuntimeException e) {
      throw new CommunicationException(
          "A host cannot start at " + address + ": " + e.getMessage(), 0, e);
    }
  }

  private static void start(Server server, Options options, Bus bus) {
    try {
      options.features().forEach(feature -> feature.initialize(server, bus));
      server.start();
    } catch (RuntimeException e) {
      stop(server, bus);
      throw e;
    }
  }
}
