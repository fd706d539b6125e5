package dev.counterpart.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Reads what Spring MVC does not pass to a converter from the request that it is answering. */
final class ServletRequests {
  static {
    // On the module path, Tomcat has the servlet API in a module of its own name.
    Class<?> api = ClassLookup.find("jakarta.servlet.http.HttpServletRequest").orElse(Object.class);
    ServletRequests.class.getModule().addReads(api.getModule());
  }

  private ServletRequests() {}

  static @Nullable HttpServletRequest current() {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
        ? current.getRequest()
        : null;
  }

  static List<MediaType> acceptedBy(HttpServletRequest request) {
    return BodyFormat.accepted(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
  }

  /**
   * Returns a request body's content type as the client sent it. Where the client names no
   * character set, Spring Boot adds UTF-8, which would then overrule an XML declaration.
   */
  static @Nullable MediaType contentTypeAsSent(@Nullable MediaType type) {
    HttpServletRequest request = current();
    String header = request == null ? null : request.getHeader(HttpHeaders.CONTENT_TYPE);
    if (type == null || header == null || BodyFormat.namesOtherCharset(type)) {
      return type;
    }
    // The body may be only one part of the request, with a content type of its own.
    MediaType sent = MediaType.parseMediaType(header);
    return sent.equalsTypeAndSubtype(type) && sent.getCharset() == null ? sent : type;
  }
}
