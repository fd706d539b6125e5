package dev.counterpart.wcf;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.wcf.internal.endpoint.Options;
import dev.counterpart.wcf.internal.message.Dom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.cxf.Bus;
import org.apache.cxf.feature.Feature;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The settings of a client or a host. Immutable. */
public final class WcfSettings {
  /** The settings that apply unless others are given. */
  public static final WcfSettings DEFAULT = builder().build();

  final Options options;

  private WcfSettings(Options options) {
    this.options = options;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects settings. It is not thread-safe. */
  public static final class Builder {
    private Duration connectTimeout = Duration.ofMinutes(1);
    private Duration receiveTimeout = Duration.ofMinutes(1);
    private final Map<String, String> httpHeaders = new LinkedHashMap<>();
    private final List<Element> soapHeaders = new ArrayList<>();
    private Options.@Nullable Credentials credentials;
    private @Nullable SSLContext sslContext;
    private DataContractSettings serializer = DataContractSettings.DEFAULT;
    private @Nullable Limits limits;
    private @Nullable Integer maxMessageSize;
    private @Nullable Bus bus;
    private final List<Feature> features = new ArrayList<>();

    private Builder() {}

    /**
     * Sets how long a client waits for a connection. The default is one minute.
     *
     * @throws IllegalArgumentException if it is less than a millisecond
     */
    public Builder connectTimeout(Duration timeout) {
      connectTimeout = checked(timeout);
      return this;
    }

    /**
     * Sets how long a client waits for the reply to start, and then for each further piece of it.
     * The default is one minute.
     *
     * @throws IllegalArgumentException if it is less than a millisecond
     */
    public Builder receiveTimeout(Duration timeout) {
      receiveTimeout = checked(timeout);
      return this;
    }

    /**
     * Adds an HTTP header to each message that is sent.
     *
     * @throws IllegalArgumentException if HTTP does not allow the name or the value
     */
    public Builder httpHeader(String name, String value) {
      requireNonNull(name, "name");
      requireNonNull(value, "value");
      if (!name.matches("[\\w!#$%&'*+.^`|~-]+") || !value.matches("[\\t\\x20-\\x7E\\xA0-\\xFF]*")) {
        throw new IllegalArgumentException(
            "The HTTP header \"" + name + "\" has a character that HTTP does not allow.");
      }
      httpHeaders.put(name, value);
      return this;
    }

    /** Adds a copy of an element as a SOAP header to each message that is sent. */
    public Builder soapHeader(Element header) {
      soapHeaders.add(Dom.copyOf(requireNonNull(header, "header")));
      return this;
    }

    /** Makes a client send a user name and password with each request, by Basic authentication. */
    public Builder basicCredentials(String userName, String password) {
      return credentials(false, userName, password);
    }

    /**
     * Makes a client answer NTLM challenges, as IIS sends them for Windows authentication.
     *
     * @param userName such as {@code DOMAIN\ada}
     */
    public Builder ntlmCredentials(String userName, String password) {
      return credentials(true, userName, password);
    }

    /**
     * Sets the keys and the trusted certificates for an {@code https} address. A client uses the
     * JDK's by default. A host with its own port needs this.
     */
    public Builder sslContext(SSLContext context) {
      sslContext = requireNonNull(context, "context");
      return this;
    }

    /**
     * Sets the known types, surrogates and other settings of the serializers. Those that concern a
     * whole document, such as its root's name, do not apply.
     */
    public Builder serializerSettings(DataContractSettings settings) {
      serializer = requireNonNull(settings, "settings");
      return this;
    }

    /** Sets the limits on what a message may hold, in place of those in the serializer settings. */
    public Builder limits(Limits limits) {
      this.limits = requireNonNull(limits, "limits");
      return this;
    }

    /**
     * Sets the size in bytes of the largest message that is accepted, attachments included. By
     * default a host accepts 4 MiB, and a client accepts any reply that fits in a byte array.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public Builder maxMessageSize(int bytes) {
      if (bytes <= 0) {
        throw new IllegalArgumentException(
            "maxMessageSize must be positive, but is " + bytes + ".");
      }
      maxMessageSize = bytes;
      return this;
    }

    /** Sets the CXF bus of an application that has its own. The default is CXF's default bus. */
    public Builder bus(Bus bus) {
      this.bus = requireNonNull(bus, "bus");
      return this;
    }

    /** Adds a CXF feature, such as logging. It is applied before the first message. */
    public Builder feature(Feature feature) {
      features.add(requireNonNull(feature, "feature"));
      return this;
    }

    /** Returns the settings. */
    public WcfSettings build() {
      return new WcfSettings(
          new Options(
              connectTimeout,
              receiveTimeout,
              Map.copyOf(httpHeaders),
              List.copyOf(soapHeaders),
              credentials,
              sslContext,
              limits == null ? serializer : serializer.toBuilder().limits(limits).build(),
              maxMessageSize,
              bus,
              List.copyOf(features)));
    }

    private Builder credentials(boolean isNtlm, String userName, String password) {
      credentials =
          new Options.Credentials(
              isNtlm, requireNonNull(userName, "userName"), requireNonNull(password, "password"));
      return this;
    }

    private static Duration checked(Duration timeout) {
      if (requireNonNull(timeout, "timeout").compareTo(Duration.ofMillis(1)) < 0) {
        throw new IllegalArgumentException(
            "A timeout must be at least a millisecond, but is " + timeout + ".");
      }
      Duration longest = Duration.ofMillis(Integer.MAX_VALUE);
      return timeout.compareTo(longest) > 0 ? longest : timeout;
    }
  }
}
