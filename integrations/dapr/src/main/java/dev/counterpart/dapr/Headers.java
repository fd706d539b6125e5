package dev.counterpart.dapr;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.xml.DataContractSerializer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** The two HTTP headers of remoting, each a data contract in text XML. */
final class Headers {
  static final String REQUEST = "X-DaprRequestHeader";
  static final String ERROR = "X-DaprErrorResponseHeader";

  private static final DataContractSerializer<Object> XML =
      new DataContractSerializer<>(
          Object.class,
          DataContractSettings.builder()
              .knownTypes(Twins.RequestHeader.class, Twins.ResponseHeader.class)
              .build());

  private Headers() {}

  static String request(RemoteMethod method, ActorReference target) {
    return ascii(
        new Twins.RequestHeader(
            method.id(),
            method.interfaceId(),
            new Twins.Id(target.actorId()),
            UUID.randomUUID().toString(),
            Map.of(),
            method.name(),
            target.actorType()));
  }

  static Twins.RequestHeader readRequest(String header) {
    String problem = "The header " + REQUEST + " cannot be read. ";
    Object value;
    try {
      value = XML.fromXml(header);
    } catch (SerializationException e) {
      throw new SerializationException(problem + e.getMessage(), e.path(), e);
    }
    if (value instanceof Twins.RequestHeader request) {
      return request;
    }
    throw new SerializationException(problem + "It holds no ActorHeader");
  }

  /** .NET shows the summary in the exception that it throws to the caller. */
  static String error(String exceptionType, String methodName) {
    String summary =
        "Exception: "
            + exceptionType.substring(exceptionType.lastIndexOf('.') + 1)
            + ", Method Name: "
            + methodName
            + ", Line Number: 0, Exception uuid: "
            + UUID.randomUUID();
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("HasRemoteException", new byte[0]);
    entries.put("RemoteMethodException", summary.getBytes(StandardCharsets.UTF_8));
    return ascii(new Twins.ResponseHeader(entries));
  }

  /** A header holds one line of ASCII, so any other character becomes a reference. */
  private static String ascii(Object header) {
    var text = new StringBuilder();
    XML.toXml(header)
        .codePoints()
        .forEach(c -> text.append(c >= ' ' && c <= '~' ? Character.toString(c) : "&#" + c + ";"));
    return text.toString();
  }
}
