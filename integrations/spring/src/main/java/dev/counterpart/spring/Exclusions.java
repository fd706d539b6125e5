package dev.counterpart.spring;

import dev.counterpart.core.model.DataType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/**
 * The packages whose endpoints and types were written for Spring's own converters, and are left to
 * them. Spring Data's pages are not among them, because they hold the application's values.
 */
final class Exclusions {
  private static final List<String> LIBRARIES =
      List.of(
          "com.fasterxml.jackson",
          "com.google.gson",
          "com.google.protobuf",
          "com.netflix.graphql",
          "com.rometools",
          "de.codecentric.boot",
          "io.dapr",
          "io.micrometer",
          "io.modelcontextprotocol",
          "io.swagger",
          "org.springdoc",
          "org.springframework.ai",
          "org.springframework.boot",
          "org.springframework.cloud",
          "org.springframework.data.rest",
          "org.springframework.graphql",
          "org.springframework.hateoas",
          "org.springframework.http.converter.json",
          "org.springframework.integration",
          "org.springframework.security",
          "org.springframework.vault",
          "tools.jackson");

  private final List<String> prefixes;

  Exclusions(List<String> morePackages) {
    prefixes =
        Stream.concat(LIBRARIES.stream(), morePackages.stream()).map(name -> name + ".").toList();
  }

  /** Looks inside arrays, collections and maps, but not inside the application's generic types. */
  boolean hasType(ResolvableType type) {
    return hasPart(DataType.of(BodyTypes.resolve(type)));
  }

  private boolean hasPart(DataType type) {
    Class<?> raw = type.rawClass();
    boolean isContainer = raw.isArray() || raw.getName().startsWith("java.");
    return isContainer ? type.arguments().stream().anyMatch(this::hasPart) : hasClass(raw);
  }

  /**
   * @param handler a controller's method or a handler function, or null if there is none
   */
  boolean hasHandler(@Nullable Object handler) {
    return handler != null
        && hasClass(
            handler instanceof HandlerMethod method ? method.getBeanType() : handler.getClass());
  }

  private boolean hasClass(Class<?> type) {
    return prefixes.stream().anyMatch(type.getName()::startsWith);
  }
}
