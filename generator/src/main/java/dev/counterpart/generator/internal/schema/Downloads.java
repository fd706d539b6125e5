package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.GeneratorException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;

/** Fetches a document that was given as a URL, and keeps its imports and redirects to its host. */
final class Downloads {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_REDIRECTS = 5;

  private Downloads() {}

  static byte[] get(URI address) {
    URI current = address;
    try {
      for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        var connection = (HttpURLConnection) current.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        try {
          int status = connection.getResponseCode();
          String next = connection.getHeaderField("Location");
          if (status == HttpURLConnection.HTTP_OK) {
            return body(connection, address);
          } else if (status / 100 != 3 || next == null) {
            throw new GeneratorException(
                address + ": the server answered with the status " + status);
          }
          current = resolve(current, next);
        } finally {
          connection.disconnect();
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new GeneratorException(address + ": cannot be fetched: " + e, e);
    }
    throw new GeneratorException(
        address + ": the server redirects over " + MAX_REDIRECTS + " times");
  }

  /** Returns the address that a fetched document refers to, which must be on the same host. */
  static URI resolve(URI from, String location) {
    URI target;
    try {
      // URI.resolve would drop the last segment of the path before a bare query.
      target =
          location.startsWith("?")
              ? new URI(from.toString().replaceFirst("[?#].*", "") + location)
              : from.resolve(new URI(location.replace(" ", "%20")));
    } catch (URISyntaxException e) {
      throw new GeneratorException(from + ": \"" + location + "\" is not a valid URL", e);
    }
    String host = target.getHost();
    if (host == null
        || !host.equalsIgnoreCase(from.getHost())
        || !String.valueOf(target.getScheme()).matches("(?i)https?")) {
      throw new GeneratorException(
          from
              + ": it refers to "
              + target
              + ", which is not on the same host and is not fetched; save the documents in one"
              + " folder, and give the file as the input");
    }
    return target;
  }

  private static byte[] body(HttpURLConnection connection, URI address) throws IOException {
    try (InputStream in = connection.getInputStream()) {
      byte[] body = in.readNBytes(MAX_BYTES + 1);
      if (body.length > MAX_BYTES) {
        throw new GeneratorException(address + ": the document is larger than the limit of 64 MB");
      }
      return body;
    }
  }
}
