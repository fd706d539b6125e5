package dev.counterpart.spring;

import static dev.counterpart.spring.ClassLookup.find;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.client.RestClient;

/** Reaches, by reflection, the few parts of Spring 7 and Spring Boot 4 that Spring 6 lacks. */
final class Spring7 {
  private static final String JSON_MAPPER = "tools.jackson.databind.json.JsonMapper";
  private static final String JACKSON_CONVERTER =
      "org.springframework.http.converter.json.JacksonJsonHttpMessageConverter";
  private static final String CLIENT_CONVERTERS =
      "org.springframework.http.converter.HttpMessageConverters$ClientBuilder";
  private static final String ACTUATOR = "org.springframework.boot.actuate.endpoint.";

  private Spring7() {}

  static boolean isPresent() {
    return find(CLIENT_CONVERTERS).isPresent();
  }

  /** Adds converters ahead of a client's others, which keep what Spring Boot configured. */
  static void addConverters(RestClient.Builder client, List<BodyConverter> converters) {
    Class<?> builderType = find(CLIENT_CONVERTERS).orElseThrow();
    Consumer<Object> configurer =
        builder -> {
          call(builderType, "registerDefaults", builder);
          converters.forEach(added -> call(builderType, "addCustomConverter", builder, added));
        };
    call(RestClient.Builder.class, "configureMessageConverters", client, configurer);
  }

  /**
   * Makes the converter that {@code withJsonConverter} displaces, as Spring Boot would: on the
   * application's mapper, and on Actuator's own mapper for Actuator's responses.
   */
  static Optional<HttpMessageConverter<?>> jacksonConverter(BeanFactory beans) {
    Object mapper = bean(beans, JSON_MAPPER).orElse(null);
    if (mapper == null || !isPresent()) {
      return Optional.empty();
    }
    Class<?> type = find(JACKSON_CONVERTER).orElseThrow();
    Object converter =
        BeanUtils.instantiateClass(
            Objects.requireNonNull(
                ClassUtils.getConstructorIfAvailable(type, find(JSON_MAPPER).orElseThrow())),
            mapper);
    String holderName = ACTUATOR + "jackson.EndpointJsonMapper";
    bean(beans, holderName)
        .map(holder -> call(find(holderName).orElseThrow(), "get", holder))
        .ifPresent(actuatorMapper -> useForActuator(converter, actuatorMapper));
    return Optional.of((HttpMessageConverter<?>) converter);
  }

  private static void useForActuator(Object converter, Object mapper) {
    Consumer<Map<MediaType, Object>> registrar =
        mappers -> JsonFormat.MEDIA_TYPES.forEach(type -> mappers.put(type, mapper));
    Class<?> responses = find(ACTUATOR + "OperationResponseBody").orElseThrow();
    call(converter.getClass(), "registerMappersForType", converter, responses, registrar);
  }

  private static Optional<Object> bean(BeanFactory beans, String className) {
    return find(className).map(type -> beans.getBeanProvider(type).getIfUnique());
  }

  private static @Nullable Object call(
      Class<?> owner, String name, Object target, Object... arguments) {
    Method method =
        Stream.of(owner.getMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .filter(candidate -> candidate.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "This version of Spring is not supported: %s has no method %s"
                            .formatted(owner.getName(), name)));
    return ReflectionUtils.invokeMethod(method, target, arguments);
  }
}
