package dev.counterpart.dapr;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One method of an actor interface: its ids and its two bodies. */
final class RemoteMethod {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*");

  private final Method method;
  private final ActorInterface owner;
  private final String name;
  private final int id;
  private final int interfaceId;
  private final @Nullable Body request;
  private final @Nullable Body response;

  /**
   * @throws InvalidContractException if the method cannot be the twin of an actor's
   */
  RemoteMethod(Method method, BodyFormat format) {
    Class<?> declaring = method.getDeclaringClass();
    this.method = method;
    this.owner = ownerOf(declaring);
    if (method.getTypeParameters().length > 0 || declaring.getTypeParameters().length > 0) {
      throw new InvalidContractException(
          ".NET refuses generic actor methods and interfaces; declare the actual types");
    }
    this.name = identifier(nameOf(method));
    this.id = RemoteIds.of(owner, name);
    this.interfaceId = RemoteIds.of(owner);
    Map<String, AnnotatedType> parameters = parametersOf(method);
    this.request =
        parameters.isEmpty()
            ? null
            : new Body(name + "ReqBody", "The request to " + this, parameters, format);
    AnnotatedType result = resultOf(method);
    this.response =
        result.getType() == void.class || result.getType() == Void.class
            ? null
            : new Body(
                name + "RespBody", "The response of " + this, Map.of("retVal", result), format);
  }

  static ActorInterface ownerOf(Class<?> type) {
    ActorInterface owner = type.getAnnotation(ActorInterface.class);
    if (owner == null || !type.isInterface()) {
      throw new InvalidContractException(
          type.getName() + " must be an interface with @ActorInterface(namespace, name)");
    }
    return owner;
  }

  static String nameOf(Method method) {
    RemoteName given = method.getAnnotation(RemoteName.class);
    String own = method.getName();
    return given != null ? given.value() : Character.toUpperCase(own.charAt(0)) + own.substring(1);
  }

  private static Map<String, AnnotatedType> parametersOf(Method method) {
    Map<String, AnnotatedType> types = new LinkedHashMap<>();
    for (Parameter parameter : method.getParameters()) {
      RemoteName given = parameter.getAnnotation(RemoteName.class);
      if (given == null && !parameter.isNamePresent()) {
        throw new InvalidContractException(
            "the name of parameter "
                + (types.size() + 1)
                + " is unknown; add @RemoteName, or compile with -parameters");
      }
      String name = identifier(given != null ? given.value() : parameter.getName());
      if (types.put(name, parameter.getAnnotatedType()) != null) {
        throw new InvalidContractException("two parameters are named \"" + name + "\"");
      }
    }
    return types;
  }

  private static AnnotatedType resultOf(Method method) {
    if (!isAsync(method)) {
      if (isDeferred(method.getReturnType())) {
        throw new InvalidContractException(
            method.getReturnType().getSimpleName()
                + " is not the twin of a Task; return the result itself, or a CompletableFuture or CompletionStage of it");
      }
      return method.getAnnotatedReturnType();
    } else if (method.getAnnotatedReturnType() instanceof AnnotatedParameterizedType future) {
      return future.getAnnotatedActualTypeArguments()[0];
    }
    throw new InvalidContractException("the future needs a type argument; Void stands for none");
  }

  private static boolean isAsync(Method method) {
    return method.getReturnType() == CompletableFuture.class
        || method.getReturnType() == CompletionStage.class;
  }

  /**
   * A data contract would take these for abstract data. Reactor may be absent, so it goes by name.
   */
  private static boolean isDeferred(Class<?> type) {
    return Future.class.isAssignableFrom(type)
        || Flow.Publisher.class.isAssignableFrom(type)
        || type.getName().equals("org.reactivestreams.Publisher")
        || Arrays.stream(type.getInterfaces()).anyMatch(RemoteMethod::isDeferred);
  }

  private static String identifier(String name) {
    if (!IDENTIFIER.matcher(name).matches()) {
      throw new InvalidContractException("\"" + name + "\" is not a C# name; see @RemoteName");
    }
    return name;
  }

  Method method() {
    return method;
  }

  String name() {
    return name;
  }

  int id() {
    return id;
  }

  int interfaceId() {
    return interfaceId;
  }

  boolean isAsync() {
    return isAsync(method);
  }

  byte[] writeArguments(@Nullable Object[] arguments) {
    return request == null ? new byte[0] : request.write(arguments);
  }

  @Nullable Object[] readArguments(byte[] body) {
    if (request == null && body.length > 0) {
      throw new SerializationException(
          "The request to " + this + " has arguments, but the Java method has no parameters");
    }
    return request == null ? new Object[0] : request.read(body);
  }

  byte[] writeResult(@Nullable Object result) {
    return response == null ? new byte[0] : response.write(new Object[] {result});
  }

  @Nullable Object readResult(byte[] body) {
    return response == null ? null : response.read(body)[0];
  }

  @Override
  public String toString() {
    return owner.name() + "." + name;
  }
}
