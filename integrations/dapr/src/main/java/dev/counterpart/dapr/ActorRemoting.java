package dev.counterpart.dapr;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Speaks the protocol of .NET's strongly typed actors, as the caller or as the host.
 *
 * <pre>{@code
 * ActorRemoting remoting = ActorRemoting.builder().build();
 * Cart cart = remoting.proxy(Cart.class, "Cart", "cart-1");
 * }</pre>
 *
 * <p>It holds an HTTP client and the plans of its interfaces, so build one and keep it. It is
 * thread-safe, as are its proxies and dispatchers.
 */
public final class ActorRemoting {
  private final Sidecar sidecar;
  private final BodyFormat format;
  private final Map<Class<?>, Map<Method, RemoteMethod>> interfaces = new ConcurrentHashMap<>();

  private ActorRemoting(
      Sidecar sidecar, DataContractSettings contracts, @Nullable JsonOptions json) {
    this.sidecar = sidecar;
    this.format = new BodyFormat(contracts, json, this::proxy);
  }

  /** Returns a builder that holds the defaults: binary XML, and the environment's sidecar. */
  public static Builder builder() {
    return new Builder(System.getenv());
  }

  /** Returns the address of the sidecar that proxies call. */
  URI sidecar() {
    return sidecar.address();
  }

  /**
   * Returns a proxy of an actor. Nothing is sent until one of its methods is called.
   *
   * <p>A call is sent once and never retried. It throws, or its future fails with, a {@link
   * RemoteActorException}, a {@link SidecarException} or a {@link SerializationException}. Proxies
   * of one actor are equal.
   *
   * @param type an {@link ActorInterface}
   * @param actorType the name under which the actor's class is registered
   * @throws InvalidContractException with every fault in the interface and in its types
   */
  public <T> T proxy(Class<T> type, String actorType, String actorId) {
    return proxy(type, new ActorReference(actorType, actorId));
  }

  /** Returns a proxy of the actor at an address, as {@link #proxy(Class, String, String)} does. */
  public <T> T proxy(Class<T> type, ActorReference actor) {
    var handler =
        new ProxyHandler(sidecar, methodsOf(type), Objects.requireNonNull(actor, "actor"));
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /**
   * Returns a dispatcher for the Java actors that implement an interface.
   *
   * @param type an {@link ActorInterface}
   * @throws InvalidContractException with every fault in the interface and in its types
   */
  public <T> ActorDispatcher<T> dispatcher(Class<T> type) {
    return new ActorDispatcher<>(type, methodsOf(type).values());
  }

  private Map<Method, RemoteMethod> methodsOf(Class<?> type) {
    Objects.requireNonNull(type, "type");
    return interfaces.computeIfAbsent(type, key -> RemoteInterface.methodsOf(key, format));
  }

  /** Builds an {@link ActorRemoting}. Each method returns this builder. Not thread-safe. */
  public static final class Builder {
    private final Map<String, String> environment;
    private @Nullable URI sidecar;
    private @Nullable String apiToken;
    private Duration timeout = Duration.ofSeconds(100);
    private @Nullable HttpClient httpClient;
    private DataContractSettings contracts = DataContractSettings.DEFAULT;
    private @Nullable JsonOptions json;

    Builder(Map<String, String> environment) {
      this.environment = environment;
    }

    /**
     * Sets the sidecar's address. It defaults to {@code DAPR_HTTP_ENDPOINT}, else to 127.0.0.1 at
     * {@code DAPR_HTTP_PORT}, else at 3500.
     */
    public Builder sidecar(URI address) {
      sidecar = Objects.requireNonNull(address, "address");
      return this;
    }

    /**
     * Sets the token for the sidecar; {@code ""} means none. It defaults to {@code DAPR_API_TOKEN}.
     */
    public Builder apiToken(String token) {
      apiToken = Objects.requireNonNull(token, "token");
      return this;
    }

    /** Sets how long a call may take, to the end of its response. It defaults to 100 seconds. */
    public Builder timeout(Duration timeout) {
      Objects.requireNonNull(timeout, "timeout");
      if (timeout.isNegative() || timeout.isZero()) {
        throw new IllegalArgumentException("A time-out must be positive, not " + timeout);
      }
      this.timeout = timeout;
      return this;
    }

    /** Sets the HTTP client, for TLS or an executor of your own. */
    public Builder httpClient(HttpClient client) {
      httpClient = Objects.requireNonNull(client, "client");
      return this;
    }

    /** Sets the known types, surrogates and limits of binary XML bodies. */
    public Builder dataContractSettings(DataContractSettings settings) {
      contracts = Objects.requireNonNull(settings, "settings");
      return this;
    }

    /** Makes bodies JSON, as .NET's {@code UseJsonSerialization} does, with options of your own. */
    public Builder useJson(JsonOptions options) {
      json = Objects.requireNonNull(options, "options");
      return this;
    }

    /** Makes bodies JSON, as .NET's {@code UseJsonSerialization} does with its default options. */
    public Builder useJson() {
      return useJson(DotNetJson.OPTIONS);
    }

    /**
     * Returns the result.
     *
     * @throws IllegalArgumentException if the sidecar's address is no HTTP address, or the token
     *     cannot be a header
     */
    public ActorRemoting build() {
      String token = apiToken != null ? apiToken : variable("DAPR_API_TOKEN");
      if (!token.matches("[ -~]*")) {
        // The HTTP client's own complaint would show the token.
        throw new IllegalArgumentException("The API token must be one line of ASCII");
      }
      return new ActorRemoting(
          new Sidecar(address(), token.isEmpty() ? null : token, timeout, httpClient),
          contracts,
          json);
    }

    private URI address() {
      if (sidecar != null) {
        return http(sidecar.toString(), "The sidecar");
      }
      String endpoint = variable("DAPR_HTTP_ENDPOINT");
      String port = variable("DAPR_HTTP_PORT");
      return endpoint.isEmpty()
          ? http("http://127.0.0.1:" + (port.isEmpty() ? "3500" : port), "DAPR_HTTP_PORT")
          : http(endpoint, "DAPR_HTTP_ENDPOINT");
    }

    private String variable(String name) {
      return environment.getOrDefault(name, "").strip();
    }

    private static URI http(String address, String source) {
      String problem = source + " gives " + address + ", which is not like http://host:port";
      try {
        var uri = new URI(address);
        if (!address.matches("(?i)https?://[^?#@]+")
            || uri.getHost() == null
            || uri.getPort() > 0xFFFF) {
          throw new IllegalArgumentException(problem);
        }
        return uri;
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException(problem, e);
      }
    }
  }
}
