package dev.counterpart.dapr;

import dev.counterpart.core.SerializationException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Turns the calls on a proxy into requests. */
final class ProxyHandler implements InvocationHandler {
  private final Sidecar sidecar;
  private final Map<Method, RemoteMethod> methods;
  private final ActorReference target;

  ProxyHandler(Sidecar sidecar, Map<Method, RemoteMethod> methods, ActorReference target) {
    this.sidecar = sidecar;
    this.methods = methods;
    this.target = target;
  }

  static ActorReference targetOf(Object proxy) {
    ProxyHandler handler = behind(proxy);
    if (handler == null) {
      throw new IllegalArgumentException(
          proxy.getClass().getName()
              + " has no address; pass a proxy from ActorRemoting, also for an actor hosted here");
    }
    return handler.target;
  }

  private static @Nullable ProxyHandler behind(@Nullable Object proxy) {
    return proxy != null
            && Proxy.isProxyClass(proxy.getClass())
            && Proxy.getInvocationHandler(proxy) instanceof ProxyHandler handler
        ? handler
        : null;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    RemoteMethod remote = methods.get(method);
    if (remote != null) {
      return remote.isAsync() ? start(remote, arguments) : await(remote, arguments);
    } else if (method.isDefault()) {
      return invokeDefault(proxy, method, arguments);
    }
    return switch (method.getName()) {
      case "equals" -> {
        ProxyHandler other = behind(arguments[0]);
        yield other != null && other.target.equals(target);
      }
      case "hashCode" -> target.hashCode();
      default -> "proxy of " + target.actorType() + "/" + target.actorId();
    };
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback only passes on a cancellation.
  private CompletableFuture<@Nullable Object> start(RemoteMethod method, Object[] arguments) {
    try {
      var call = sidecar.call(target, method, method.writeArguments(arguments));
      CompletableFuture<@Nullable Object> result =
          call.thenApply(response -> resultOf(method, response));
      result.whenComplete((value, failure) -> call.cancel(true));
      return result;
    } catch (SerializationException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private @Nullable Object await(RemoteMethod method, Object[] arguments) throws Throwable {
    var call = sidecar.call(target, method, method.writeArguments(arguments));
    try {
      return resultOf(method, call.get());
    } catch (ExecutionException e) {
      // It was made on the HTTP client's thread, whose stack says nothing of the caller.
      throw Objects.requireNonNull(e.getCause()).fillInStackTrace();
    } catch (InterruptedException e) {
      call.cancel(true);
      Thread.currentThread().interrupt();
      throw new SidecarException("Interrupted while waiting for " + method, e);
    }
  }

  private static @Nullable Object resultOf(RemoteMethod method, HttpResponse<byte[]> response) {
    if (response.headers().firstValue(Headers.ERROR).isPresent()) {
      throw ExceptionBodies.read(response.body(), method);
    }
    return method.readResult(response.body());
  }

  /** The JDK's own way refuses an interface that is not public. */
  private static @Nullable Object invokeDefault(Object proxy, Method method, Object[] arguments)
      throws Throwable {
    if (method.canAccess(proxy)) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    Class<?> owner = method.getDeclaringClass();
    ProxyHandler.class.getModule().addReads(owner.getModule());
    MethodHandle body;
    try {
      body =
          MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
              .unreflectSpecial(method, owner);
    } catch (IllegalAccessException e) {
      throw RemoteInterface.closed(owner).initCause(e);
    }
    return body.asFixedArity().bindTo(proxy).invokeWithArguments(arguments);
  }
}
