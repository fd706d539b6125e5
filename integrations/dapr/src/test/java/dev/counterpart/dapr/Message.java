package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** An HTTP request or response. Its headers' names are in lower case. */
record Message(String firstLine, Map<String, String> headers, byte[] body) {
  static final String REQUEST_HEADER = "x-daprrequestheader";
  static final String ERROR_HEADER = "x-daprerrorresponseheader";

  private static final Pattern UUID_TEXT =
      Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

  /** Loads what the .NET SDK sent, such as "remoting/Add/request". */
  static Message recorded(String name) {
    List<String> head = new String(resource(name + ".head"), UTF_8).lines().toList();
    Map<String, String> headers = new TreeMap<>();
    for (String line : head.subList(1, head.size())) {
      String[] parts = line.split(": ", 2);
      headers.put(parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }
    return new Message(head.get(0), headers, resource(name + ".body"));
  }

  static Message of(ActorDispatcher.Response response) {
    Map<String, String> headers = new TreeMap<>();
    response.headers().forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    return new Message("200", headers, response.body());
  }

  /** Returns a recorded file; a message with no body has none. */
  static byte[] resource(String name) {
    try (InputStream in = Message.class.getResourceAsStream("/recordings/" + name)) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Message withBody(byte[] other) {
    return new Message(firstLine, headers, other);
  }

  Message truncated() {
    return withBody(Arrays.copyOf(body, body.length - 8));
  }

  void assertSameAs(Message recorded) {
    assertThat(firstLine).isEqualTo(recorded.firstLine);
    assertThat(withoutRandomIds()).isEqualTo(recorded.withoutRandomIds());
    assertThat(body).isEqualTo(recorded.body);
  }

  private Map<String, String> withoutRandomIds() {
    Map<String, String> masked = new TreeMap<>();
    headers.forEach(
        (name, value) -> {
          // The exception's id is inside base64.
          String decoded =
              Pattern.compile("(?<=<b:Value>)[^<]+")
                  .matcher(value)
                  .replaceAll(
                      found -> new String(Base64.getDecoder().decode(found.group()), UTF_8));
          masked.put(name, UUID_TEXT.matcher(decoded).replaceAll("RANDOM"));
        });
    return masked;
  }
}
