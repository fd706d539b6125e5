package dev.counterpart.wcf.internal.host;

import java.io.IOException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.apache.cxf.Bus;
import org.apache.cxf.configuration.jsse.SSLContextServerParameters;
import org.apache.cxf.endpoint.Server;
import org.apache.cxf.endpoint.ServerRegistry;
import org.apache.cxf.transport.http_jetty.JettyHTTPDestination;
import org.apache.cxf.transport.http_jetty.JettyHTTPServerEngine;
import org.apache.cxf.transport.http_jetty.JettyHTTPServerEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * The ports of CXF's Jetty. They are apart so that an application in a container needs no Jetty.
 */
final class JettyPorts {
  private static final int HTTPS_PORT = 443;

  private JettyPorts() {}

  static void enableTls(URI address, SSLContext context, Bus bus)
      throws GeneralSecurityException, IOException {
    JettyHTTPServerEngineFactory engines = bus.getExtension(JettyHTTPServerEngineFactory.class);
    int port = address.getPort() < 0 ? HTTPS_PORT : address.getPort();
    // Hosts that share a port share its certificate too.
    if (engines.retrieveJettyHTTPServerEngine(port) == null) {
      engines.setTLSServerParametersForPort(
          address.getHost(), port, new SSLContextServerParameters(context));
    }
  }

  /** Closes a port that no host uses any more. CXF would keep it until the bus shuts down. */
  static void release(Server stopped, Bus bus) {
    JettyHTTPServerEngine engine = engineOf(stopped);
    List<Server> running = List.copyOf(bus.getExtension(ServerRegistry.class).getServers());
    if (engine != null && running.stream().noneMatch(other -> engine.equals(engineOf(other)))) {
      engine.shutdown();
    }
  }

  private static @Nullable JettyHTTPServerEngine engineOf(Server server) {
    return server.getDestination() instanceof JettyHTTPDestination jetty
            && jetty.getEngine() instanceof JettyHTTPServerEngine engine
        ? engine
        : null;
  }
}
