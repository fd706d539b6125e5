package dev.counterpart.wcf;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.internal.client.ClientCalls;
import java.lang.reflect.Proxy;
import java.net.URI;
import org.apache.cxf.endpoint.Client;

/**
 * Makes clients of WCF and ASMX services.
 *
 * <pre>{@code
 * Store store = WcfClient.create(Store.class, address, WcfBinding.BASIC_HTTP);
 * }</pre>
 *
 * <p>A client is thread-safe and needs no closing. Making one compiles its contracts, so keep it. A
 * call throws a {@link FaultException} if the service answers with a fault, a {@link
 * SerializationException} if a value cannot be written or read, and a {@link
 * CommunicationException} for any other failure. A future completes with the same exceptions.
 */
public final class WcfClient {
  private WcfClient() {}

  /**
   * Returns a client with the default settings.
   *
   * @see #create(Class, URI, WcfBinding, WcfSettings)
   */
  public static <T> T create(Class<T> contract, URI address, WcfBinding binding) {
    return create(contract, address, binding, WcfSettings.DEFAULT);
  }

  /**
   * Returns a client. Nothing is sent until its first call.
   *
   * @param contract an interface with {@code @ServiceContract}
   * @throws InvalidContractException if the contract or a type in it cannot be used
   * @throws IllegalArgumentException if the address is not an {@code http} or {@code https} one
   */
  public static <T> T create(
      Class<T> contract, URI address, WcfBinding binding, WcfSettings settings) {
    requireNonNull(contract, "contract");
    requireNonNull(address, "address");
    requireNonNull(binding, "binding");
    requireNonNull(settings, "settings");
    var calls = new ClientCalls(contract, address, binding, settings.options);
    return contract.cast(
        Proxy.newProxyInstance(contract.getClassLoader(), new Class<?>[] {contract}, calls));
  }

  /**
   * Returns the CXF object behind a client, for its interceptors, its conduit and its contexts.
   *
   * @throws IllegalArgumentException if this class did not make the client
   */
  public static Client cxfClient(Object client) {
    if (Proxy.isProxyClass(requireNonNull(client, "client").getClass())
        && Proxy.getInvocationHandler(client) instanceof ClientCalls calls) {
      return calls.cxfClient();
    }
    throw new IllegalArgumentException(
        "WcfClient.create did not make this " + client.getClass().getName() + ".");
  }
}
