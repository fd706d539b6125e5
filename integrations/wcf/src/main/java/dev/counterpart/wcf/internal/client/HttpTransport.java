package dev.counterpart.wcf.internal.client;

import dev.counterpart.wcf.internal.endpoint.Options;
import dev.counterpart.wcf.internal.endpoint.SendBuffer;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.util.function.IntConsumer;
import org.apache.cxf.Bus;
import org.apache.cxf.configuration.jsse.TLSClientParameters;
import org.apache.cxf.configuration.security.AuthorizationPolicy;
import org.apache.cxf.endpoint.ClientImpl;
import org.apache.cxf.endpoint.Endpoint;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.phase.PhaseInterceptorChain;
import org.apache.cxf.transport.http.HTTPConduit;
import org.apache.cxf.transport.http.HTTPConduitFactory;
import org.apache.cxf.transport.http.URLConnectionHTTPConduit;
import org.apache.cxf.transports.http.configuration.HTTPClientPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Sets up CXF's HTTP transport for a client. It uses the JDK's {@code HttpURLConnection}, which has
 * NTLM, and shows the reason phrase in which WCF names the content type that it expects.
 */
final class HttpTransport extends AbstractPhaseInterceptor<Message> {
  private final @Nullable Authenticator ntlm;

  private HttpTransport(@Nullable Authenticator ntlm) {
    super(Phase.PRE_STREAM);
    this.ntlm = ntlm;
  }

  static ClientImpl clientOf(Endpoint endpoint, Options options, Bus bus) {
    HTTPConduitFactory conduits =
        (transport, itsBus, info, target) -> new URLConnectionHTTPConduit(itsBus, info, target);
    endpoint.getEndpointInfo().setProperty(HTTPConduitFactory.class.getName(), conduits);
    // These let us see the body of every error response, that of a one-way call too.
    endpoint.put(HTTPConduit.NO_IO_EXCEPTIONS, true);
    endpoint.put(Message.ROBUST_ONEWAY, true);
    Options.Credentials credentials = options.credentials();
    boolean isNtlm = credentials != null && credentials.isNtlm();
    endpoint
        .getOutInterceptors()
        .add(
            new HttpTransport(credentials != null && isNtlm ? new NtlmAnswers(credentials) : null));
    var client = new ClientImpl(bus, endpoint);
    // A reply comes on the request's connection or not at all, so CXF need not wait for another.
    client.setSynchronousTimeout(1);
    var conduit = (HTTPConduit) client.getConduit();
    HTTPClientPolicy policy = conduit.getClient();
    policy.setConnectionTimeout(options.connectTimeout().toMillis());
    policy.setReceiveTimeout(options.receiveTimeout().toMillis());
    policy.setAllowChunking(false);
    if (credentials != null && !isNtlm) {
      var basic = new AuthorizationPolicy();
      basic.setAuthorizationType("Basic");
      basic.setUserName(credentials.userName());
      basic.setPassword(credentials.password());
      conduit.setAuthorization(basic);
    }
    if (options.sslContext() != null) {
      var tls = new TLSClientParameters();
      tls.setSSLSocketFactory(options.sslContext().getSocketFactory());
      conduit.setTlsClientParameters(tls);
    }
    return client;
  }

  static @Nullable HttpURLConnection connectionOf(@Nullable Message request) {
    return request != null
            && request.get(HTTPConduit.KEY_HTTP_CONNECTION) instanceof HttpURLConnection connection
        ? connection
        : null;
  }

  @Override
  public void handleMessage(Message message) {
    HttpURLConnection connection = connectionOf(message);
    if (connection == null) {
      return;
    }
    if (ntlm != null) {
      connection.setAuthenticator(ntlm);
    } else {
      // Unless it streams, the JDK sends a request again when the connection breaks.
      message.put(SendBuffer.ON_LENGTH, (IntConsumer) connection::setFixedLengthStreamingMode);
    }
  }

  /** Answers once for each call, since the JDK would try a wrong password until it is locked. */
  private static final class NtlmAnswers extends Authenticator {
    private final Options.Credentials credentials;

    NtlmAnswers(Options.Credentials credentials) {
      this.credentials = credentials;
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      Message call = PhaseInterceptorChain.getCurrentMessage();
      boolean answers =
          getRequestorType() == RequestorType.SERVER
              && "ntlm".equalsIgnoreCase(getRequestingScheme())
              && call != null
              && call.put(NtlmAnswers.class.getName(), true) == null;
      return answers
          ? new PasswordAuthentication(credentials.userName(), credentials.password().toCharArray())
          : null;
    }
  }
}
