package dev.counterpart.spring;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerMapping;

/** Keeps a Spring MVC server's converter to the application's own endpoints and types. */
record MvcScope(BodyFormat format, Exclusions exclusions) implements ConverterScope {
  private static final String YIELDED = MvcScope.class.getName() + ".yielded";

  @Override
  public boolean includes(ResolvableType type) {
    HttpServletRequest request = ServletRequests.current();
    return !exclusions.hasType(type)
        && (request == null
            || !exclusions.hasHandler(
                request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)));
  }

  @Override
  public boolean includesForWriting(ResolvableType type, @Nullable MediaType mediaType) {
    return includes(type) && (format instanceof JsonFormat || !yieldsToJson(type, mediaType));
  }

  /**
   * Spring passes no media type when it collects those on offer, which it skips for an endpoint
   * that fixes its own. The answer is remembered, as another converter may offer XML all the same.
   */
  private boolean yieldsToJson(ResolvableType type, @Nullable MediaType mediaType) {
    HttpServletRequest request = ServletRequests.current();
    if (request == null) {
      return false;
    }
    if (mediaType == null && format.yieldsToJson(ServletRequests.acceptedBy(request), type)) {
      request.setAttribute(YIELDED, type.toClass());
    }
    return request.getAttribute(YIELDED) == type.toClass();
  }
}
