package dev.counterpart.dapr;

import dev.counterpart.core.SerializationException;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Answers the requests of a .NET {@code ActorProxy} by calling a Java object. {@link
 * ActorRemoting#dispatcher} makes one.
 *
 * <p>It only decodes, calls and encodes. Finding or activating the actor, saving its state, timers,
 * reminders and deactivation are left to the host, such as the Java SDK's {@code ActorRuntime}.
 *
 * @param <T> the actors' interface
 */
public final class ActorDispatcher<T> {
  /** The HTTP header that a remoting request has, and a weakly typed one lacks. */
  public static final String REQUEST_HEADER = Headers.REQUEST;

  private record Ids(int ofInterface, int ofMethod) {}

  private final Class<T> type;
  private final Map<Ids, RemoteMethod> methods = new HashMap<>();

  ActorDispatcher(Class<T> type, Collection<RemoteMethod> all) {
    this.type = type;
    for (RemoteMethod method : all) {
      if (!method.method().trySetAccessible()) {
        throw RemoteInterface.closed(method.method().getDeclaringClass());
      }
      methods.put(new Ids(method.interfaceId(), method.id()), method);
    }
  }

  /**
   * Calls the method that a request names, on this thread.
   *
   * @param header the value of {@link #REQUEST_HEADER}
   * @param body the request's body, empty if it has none
   * @return the response, once the method has its result. The future does not fail: an exception
   *     from the actor, or a request that cannot be read, is a response that .NET throws.
   */
  public CompletableFuture<Response> dispatch(T actor, String header, byte[] body) {
    Objects.requireNonNull(actor, "actor");
    Objects.requireNonNull(body, "body");
    Objects.requireNonNull(
        header, "header is null: a request with no " + REQUEST_HEADER + " is weakly typed");
    RemoteMethod method;
    try {
      method = find(Headers.readRequest(header));
    } catch (SerializationException e) {
      return CompletableFuture.completedFuture(Response.failed(e, "Dispatch"));
    }
    return call(actor, method, body)
        .thenApply(result -> new Response(Map.of(), method.writeResult(result), null))
        .exceptionally(thrown -> Response.failed(unwrap(thrown), method.name()))
        .toCompletableFuture();
  }

  private RemoteMethod find(Twins.RequestHeader request) {
    RemoteMethod method = methods.get(new Ids(request.interfaceId(), request.methodId()));
    if (method != null) {
      return method;
    }
    ActorInterface twin = RemoteMethod.ownerOf(type);
    String ours = type.getSimpleName() + ", the twin of " + twin.namespace() + "." + twin.name();
    throw new SerializationException(
        methods.keySet().stream().anyMatch(ids -> ids.ofInterface == request.interfaceId())
            ? "The method id %s (%s) is unknown to %s; add the method, or name it with @RemoteName"
                .formatted(request.methodId(), request.methodName(), ours)
            : "The interface id %s is unknown to %s; check its @ActorInterface"
                .formatted(request.interfaceId(), ours));
  }

  private static CompletionStage<?> call(Object actor, RemoteMethod method, byte[] body) {
    try {
      Object result = method.method().invoke(actor, method.readArguments(body));
      return method.isAsync()
          ? (CompletionStage<?>) Objects.requireNonNull(result, method + " returned no future")
          : CompletableFuture.completedFuture(result);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private static Throwable unwrap(Throwable thrown) {
    boolean wraps =
        thrown instanceof CompletionException || thrown instanceof InvocationTargetException;
    return wraps && thrown.getCause() != null ? unwrap(thrown.getCause()) : thrown;
  }

  /** What to send back. Its HTTP status is always 200, since the sidecar hides any other's body. */
  public static final class Response {
    private final Map<String, String> headers;
    private final byte[] body;
    private final @Nullable Throwable failure;

    private Response(Map<String, String> headers, byte[] body, @Nullable Throwable failure) {
      this.headers = headers;
      this.body = body;
      this.failure = failure;
    }

    private static Response failed(Throwable thrown, String methodName) {
      return new Response(
          Map.of(Headers.ERROR, Headers.error(ExceptionBodies.typeOf(thrown), methodName)),
          ExceptionBodies.write(thrown),
          thrown);
    }

    /** Returns the HTTP headers to set. */
    public Map<String, String> headers() {
      return headers;
    }

    /** Returns the body, which is empty for a method with no result. */
    public byte[] body() {
      return body.clone();
    }

    /** Returns the exception that this carries, for the host to log and roll back on, or null. */
    public @Nullable Throwable failure() {
      return failure;
    }
  }
}
