package dev.counterpart.dapr;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.xml.DataContractSerializer;
import java.util.Objects;

/** The body of a response that carries an exception: binary XML, in JSON mode too. */
final class ExceptionBodies {
  private static final ObjectSerializer<Twins.ExceptionData> BINARY =
      new DataContractSerializer<>(Twins.ExceptionData.class).binary();

  private ExceptionBodies() {}

  static String typeOf(Throwable thrown) {
    return thrown instanceof RemoteActorException remote
        ? remote.type()
        : thrown.getClass().getName();
  }

  static byte[] write(Throwable thrown) {
    String message = Objects.requireNonNullElse(thrown.getMessage(), "");
    return BINARY.toBytes(new Twins.ExceptionData(message, typeOf(thrown)));
  }

  static RemoteActorException read(byte[] body, RemoteMethod method) {
    String problem = method + " threw an exception that cannot be read. ";
    Twins.ExceptionData data;
    try {
      data = BINARY.fromBytes(body);
    } catch (SerializationException e) {
      throw new SerializationException(problem + e.getMessage(), e.path(), e);
    }
    if (data == null || data.type() == null) {
      throw new SerializationException(problem + "It has no Type");
    }
    return new RemoteActorException(data.type(), data.message());
  }
}
