package dev.counterpart.spring;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties under {@code counterpart}. IDEs show the descriptions here, so they are plain
 * text.
 *
 * @param enabled Whether HTTP bodies are read and written with Counterpart.
 * @param excludedPackages Packages whose controllers and types are left to Spring's own converters,
 *     in addition to those of Spring Boot and other well-known libraries.
 */
@ConfigurationProperties("counterpart")
record CounterpartProperties(
    @DefaultValue("false") boolean enabled,
    @DefaultValue List<String> excludedPackages,
    @DefaultValue Clients clients,
    @NestedConfigurationProperty @DefaultValue JsonProperties json,
    @NestedConfigurationProperty @DefaultValue XmlProperties xml,
    @NestedConfigurationProperty @Nullable LimitProperties limits) {

  /**
   * The properties under {@code counterpart.clients}.
   *
   * @param enabled Whether RestClient.Builder and WebClient.Builder beans use Counterpart too.
   */
  record Clients(@DefaultValue("true") boolean enabled) {}

  /** Passes on a property that is set. */
  static <T> void ifSet(@Nullable T value, Consumer<T> setter) {
    if (value != null) {
      setter.accept(value);
    }
  }
}
