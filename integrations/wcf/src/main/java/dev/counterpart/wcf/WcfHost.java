package dev.counterpart.wcf;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.wcf.internal.host.Servers;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.cxf.Bus;
import org.apache.cxf.endpoint.Server;

/**
 * A Java object that answers WCF clients, and serves its WSDL at its address with {@code ?wsdl}.
 *
 * <pre>{@code
 * try (var host = WcfHost.start(Store.class, service, address, WcfBinding.BASIC_HTTP)) { ... }
 * }</pre>
 *
 * <p>The service is called on many threads at once. A {@link FaultException} that it throws goes to
 * the caller. Any other exception is logged, and the caller learns only that the call failed.
 */
public final class WcfHost implements AutoCloseable {
  private final Server server;
  private final Bus bus;
  private final AtomicBoolean closed = new AtomicBoolean();

  private WcfHost(Server server, Bus bus) {
    this.bus = bus;
    this.server = server;
  }

  /**
   * Starts a host with the default settings.
   *
   * @see #start(Class, Object, URI, WcfBinding, WcfSettings)
   */
  public static <T> WcfHost start(Class<T> contract, T service, URI address, WcfBinding binding) {
    return start(contract, service, address, binding, WcfSettings.DEFAULT);
  }

  /**
   * Starts a host.
   *
   * @param contract an interface with {@code @ServiceContract}
   * @param address where to listen; or a path alone, such as {@code /store}, to be served by the
   *     CXF servlet of the application's bus
   * @throws InvalidContractException if the contract or a type in it cannot be used
   * @throws IllegalArgumentException if the address is neither of those, or if the settings have
   *     credentials, which only a client uses
   * @throws CommunicationException if the address is in use, or cannot be listened on
   */
  public static <T> WcfHost start(
      Class<T> contract, T service, URI address, WcfBinding binding, WcfSettings settings) {
    requireNonNull(contract, "contract");
    requireNonNull(service, "service");
    requireNonNull(address, "address");
    requireNonNull(binding, "binding");
    requireNonNull(settings, "settings");
    Bus bus = settings.options.bus();
    return new WcfHost(
        Servers.start(contract, contract.cast(service), address, binding, settings.options, bus),
        bus);
  }

  /** Returns the CXF object behind this host, for its endpoint and its interceptors. */
  public Server cxfServer() {
    return server;
  }

  /** Stops the host, and frees its port unless another host shares it. */
  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      Servers.stop(server, bus);
    }
  }
}
