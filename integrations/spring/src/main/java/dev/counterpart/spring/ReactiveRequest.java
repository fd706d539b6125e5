package dev.counterpart.spring;

import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.filter.reactive.ServerWebExchangeContextFilter;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** A request that WebFlux is answering, with the attributes that it has noted about it. */
record ReactiveRequest(ServerHttpRequest request, Map<String, Object> attributes) {
  /** A request that a filter has replaced lacks the attributes, so the exchange is asked first. */
  static Mono<ReactiveRequest> of(ServerHttpRequest request) {
    return Mono.deferContextual(
        context ->
            Mono.just(
                new ReactiveRequest(
                    request,
                    ServerWebExchangeContextFilter.getExchange(context)
                        .map(ServerWebExchange::getAttributes)
                        .orElseGet(request::getAttributes))));
  }

  /** Returns whether a library's endpoint or Spring Boot's error page is answering. */
  boolean isExcluded(Exclusions exclusions) {
    // The class that notes the error is in another package in each Spring Boot version.
    return exclusions.hasHandler(attributes.get(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE))
        || attributes.keySet().stream()
            .anyMatch(name -> name.endsWith(".DefaultErrorAttributes.ERROR"));
  }

  /** Returns the media types that the response may have, or none if the endpoint fixes its own. */
  List<MediaType> negotiable(ServerHttpResponse response) {
    return response.getHeaders().getContentType() != null
            || attributes.containsKey(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE)
        ? List.of()
        : BodyFormat.accepted(request.getHeaders().getValuesAsList(HttpHeaders.ACCEPT));
  }
}
