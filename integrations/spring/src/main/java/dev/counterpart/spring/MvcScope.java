package dev.counterpart.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerMapping;

/** Keeps a Spring MVC server's converter to the application's own endpoints and types. */
record MvcScope(BodyFormat format, Exclusions exclusions) implements ConverterScope {
  private static final String XML_YIELDED = MvcScope.class.getName() + ".xmlYielded";

  @Override
  public boolean includes(ResolvableType type) {
    HttpServletRequest request = ServletRequests.current();
    return !exclusions.hasType(type)
        && (request == null
            || !exclusions.hasHandler(
                request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)));
  }

  /**
   * Spring passes no media type when it collects those on offer, which it skips for an endpoint
   * that fixes its own.
   */
  @Override
  public boolean includesForWriting(ResolvableType type, @Nullable MediaType mediaType) {
    if (!includes(type)) {
      return false;
    }
    HttpServletRequest request = ServletRequests.current();
    if (request == null || format instanceof JsonFormat) {
      return true;
    }
    if (mediaType == null) {
      request.setAttribute(
          XML_YIELDED, format.yieldsToJson(ServletRequests.acceptedBy(request), type));
    }
    return !xmlYielded();
  }

  /**
   * Another converter may offer XML where ours does not. It must not get the body, since it would
   * write members that Counterpart's annotations hide.
   */
  @Override
  public boolean overrules(@Nullable MediaType chosen) {
    return format instanceof JsonFormat
        && chosen != null
        && XmlFormat.isXml(chosen)
        && xmlYielded();
  }

  private static boolean xmlYielded() {
    HttpServletRequest request = ServletRequests.current();
    return request != null && Objects.equals(request.getAttribute(XML_YIELDED), true);
  }
}
