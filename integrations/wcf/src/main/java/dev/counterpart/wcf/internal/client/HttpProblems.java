package dev.counterpart.wcf.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.endpoint.Wire;
import java.net.HttpURLConnection;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.message.Message;
import org.jspecify.annotations.Nullable;

/** Puts an HTTP response that is no SOAP reply into words, with the remedy where there is one. */
final class HttpProblems {
  private static final int LONGEST_EXCERPT = 200;
  private static final int LONGEST_SEARCHED = 8192;
  private static final Pattern TITLE = Pattern.compile("(?is)<title[^<>]*>([^<]*)");

  /** How WCF's reason phrase, and our host's body, name the right content type. */
  private static final Pattern EXPECTED = Pattern.compile("expected type '([^']*)'");

  private HttpProblems() {}

  static String describe(Exchange exchange, WcfBinding binding, byte[] body) {
    HttpURLConnection connection = HttpTransport.connectionOf(exchange.getOutMessage());
    int status = statusOf(exchange);
    if (connection == null) {
      return "The server answered with HTTP " + status + ".";
    }
    String statusLine = requireNonNullElse(connection.getHeaderField(0), "HTTP " + status);
    String text = new String(body, 0, Math.min(body.length, LONGEST_SEARCHED), UTF_8);
    return ("The server answered with "
            + excerpt(statusLine.replaceFirst("^HTTP/\\S+", "HTTP"))
            + contentOf(connection.getContentType(), text)
            + ". "
            + remedy(status, connection, binding, statusLine + text))
        .strip();
  }

  static int statusOf(Exchange exchange) {
    return exchange.get(Message.RESPONSE_CODE) instanceof Integer status ? status : 0;
  }

  private static String contentOf(@Nullable String contentType, String text) {
    String type = String.valueOf(contentType).toLowerCase(Locale.ROOT);
    if (text.isEmpty()) {
      return " and no SOAP message";
    } else if (type.contains("html")) {
      Matcher title = TITLE.matcher(text);
      return " and an HTML page"
          + (title.find() ? " titled \"" + excerpt(title.group(1)) + "\"" : "");
    }
    return type.startsWith("text/plain")
        ? " and the text \"" + excerpt(text) + "\""
        : " and content of the type " + excerpt(type);
  }

  private static String remedy(
      int status, HttpURLConnection connection, WcfBinding binding, String said) {
    Matcher expected = EXPECTED.matcher(said);
    WcfBinding wanted =
        Wire.bindingOf(expected.find() ? expected.group(1) : connection.getContentType());
    if (wanted != null && wanted != binding) {
      return "The client uses " + binding + ", but the service needs WcfBinding." + wanted + ".";
    } else if (status / 100 == 3) {
      return "A call is not redirected. The new address is "
          + excerpt(String.valueOf(connection.getHeaderField("Location")))
          + ".";
    }
    return switch (status) {
      case 401 ->
          "Check the basicCredentials or ntlmCredentials in the settings. The server asks for "
              + excerpt(challengesOf(connection))
              + ".";
      case 404, 405 -> "Check the address.";
      case 413 -> "The request is larger than the service accepts.";
      case 415 -> "The service does not use " + binding + ". Its WSDL tells which binding it has.";
      default -> "";
    };
  }

  private static String challengesOf(HttpURLConnection connection) {
    var schemes = new StringJoiner(" or ").setEmptyValue("no particular scheme");
    for (int i = 1; connection.getHeaderFieldKey(i) != null; i++) {
      if (connection.getHeaderFieldKey(i).equalsIgnoreCase("WWW-Authenticate")) {
        schemes.add(connection.getHeaderField(i).split(" ", -1)[0]);
      }
    }
    return schemes.toString();
  }

  private static String excerpt(String text) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return line.length() > LONGEST_EXCERPT ? line.substring(0, LONGEST_EXCERPT) + "..." : line;
  }
}
