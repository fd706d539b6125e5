package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.core.DataContractSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.cxf.Bus;
import org.apache.cxf.BusFactory;
import org.apache.cxf.feature.Feature;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The values of {@code WcfSettings}.
 *
 * @param maxMessageSize null for the default, which differs between a client and a host
 */
public record Options(
    Duration connectTimeout,
    Duration receiveTimeout,
    Map<String, String> httpHeaders,
    List<Element> soapHeaders,
    @Nullable Credentials credentials,
    @Nullable SSLContext sslContext,
    DataContractSettings serializer,
    @Nullable Integer maxMessageSize,
    @Nullable Bus givenBus,
    List<Feature> features) {
  /** A user name and password, for NTLM or else for Basic authentication. */
  public record Credentials(boolean isNtlm, String userName, String password) {
    @Override
    public String toString() {
      return userName;
    }
  }

  public Bus bus() {
    return givenBus != null ? givenBus : BusFactory.getThreadDefaultBus();
  }
}
