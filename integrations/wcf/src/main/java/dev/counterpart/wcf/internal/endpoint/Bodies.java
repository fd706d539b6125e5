package dev.counterpart.wcf.internal.endpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.cxf.message.Message;
import org.apache.cxf.transport.http.Headers;
import org.jspecify.annotations.Nullable;

/** Reads a whole HTTP body, within a size. */
public final class Bodies {
  private Bodies() {}

  /** Returns the body, which stays readable in the message, or null if it is too large. */
  public static byte @Nullable [] buffer(Message message, int maxSize) throws IOException {
    InputStream in = message.getContent(InputStream.class);
    if (declaredLength(message) > maxSize) {
      return null;
    }
    byte[] body = in == null ? new byte[0] : in.readNBytes(maxSize);
    if (in != null && body.length == maxSize && in.read() >= 0) {
      return null;
    }
    message.setContent(InputStream.class, new ByteArrayInputStream(body));
    return body;
  }

  /** Returns the length that the headers state, or -1. */
  private static long declaredLength(Message message) {
    List<String> given = Headers.getSetProtocolHeaders(message).get("Content-Length");
    String length = given == null ? "" : String.join(",", given);
    return length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
  }

  /**
   * Returns whether a MIME body has its last boundary. CXF would take the end of a body that was
   * cut short for the end of its last attachment.
   */
  public static boolean endsProperly(byte[] body, @Nullable String contentType) {
    Matcher boundary =
        Pattern.compile("(?i)boundary=\"?([^\";]+)").matcher(String.valueOf(contentType));
    return !boundary.find()
        || new String(body, ISO_8859_1).lastIndexOf("--" + boundary.group(1).strip() + "--") >= 0;
  }
}
