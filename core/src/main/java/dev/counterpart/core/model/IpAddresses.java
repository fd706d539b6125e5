package dev.counterpart.core.model;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;

/**
 * Reads IP addresses. A host's name is refused, so that a document cannot make this process ask the
 * network.
 */
final class IpAddresses {
  private static final Pattern VERSION_4 =
      Pattern.compile("(?:(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(?:\\.(?!$)|$)){4}");
  private static final Pattern VERSION_6 =
      Pattern.compile("\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,44}(?:%[\\w.-]{1,64})?");

  private IpAddresses() {}

  /**
   * Returns the address that a text spells out.
   *
   * @throws IllegalArgumentException if the text is not an address
   */
  static InetAddress parse(String text) {
    boolean isVersion6 = VERSION_6.matcher(text).matches();
    if (!isVersion6 && !VERSION_4.matcher(text).matches()) {
      throw new IllegalArgumentException("it is not an IP address");
    }
    try {
      // The brackets keep a malformed address from being taken as a name.
      return InetAddress.getByName(isVersion6 ? "[" + text + "]" : text);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
