package dev.counterpart.wcf.internal.endpoint;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.wcf.WcfBinding;
import java.net.URI;
import java.util.stream.Stream;
import org.apache.cxf.binding.soap.Soap11;
import org.apache.cxf.binding.soap.Soap12;
import org.apache.cxf.binding.soap.SoapVersion;
import org.jspecify.annotations.Nullable;

/** What each binding puts on the wire. */
public final class Wire {
  private static final String TEXT_11 = "text/xml";
  private static final String TEXT_12 = "application/soap+xml";
  private static final String BINARY = "application/soap+msbin1";
  private static final String MULTIPART = "multipart/related";

  private Wire() {}

  public static SoapVersion soapVersion(WcfBinding binding) {
    return hasAddressing(binding) ? Soap12.getInstance() : Soap11.getInstance();
  }

  public static boolean hasAddressing(WcfBinding binding) {
    return binding == WcfBinding.WS_HTTP || binding == WcfBinding.BINARY_HTTP;
  }

  public static String mediaType(WcfBinding binding) {
    return switch (binding) {
      case BASIC_HTTP -> TEXT_11;
      case WS_HTTP -> TEXT_12;
      case BINARY_HTTP -> BINARY;
      case MTOM -> MULTIPART;
    };
  }

  /** Returns the binding that sends a content type, or null. */
  public static @Nullable WcfBinding bindingOf(@Nullable String contentType) {
    String media = requireNonNullElse(contentType, "").split(";", -1)[0].strip();
    return Stream.of(WcfBinding.values())
        .filter(binding -> mediaType(binding).equalsIgnoreCase(media))
        .findAny()
        .orElse(null);
  }

  /** As in WCF, an MTOM endpoint also reads plain text. */
  public static boolean accepts(WcfBinding binding, @Nullable String contentType) {
    WcfBinding sender = bindingOf(contentType);
    return sender == binding || (binding == WcfBinding.MTOM && sender == WcfBinding.BASIC_HTTP);
  }

  /**
   * Checks an address.
   *
   * @throws IllegalArgumentException if the address is not one of an HTTP server
   */
  public static void requireHttp(URI address) {
    if (!String.valueOf(address.getScheme()).matches("https?")
        || address.getRawAuthority() == null) {
      throw new IllegalArgumentException(
          "The address "
              + address
              + " must start with http:// or https://. Other transports, such as net.tcp, are not"
              + " supported.");
    }
  }
}
