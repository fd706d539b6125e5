package dev.counterpart.spring;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.json.JsonOptions;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.filter.reactive.ServerWebExchangeContextFilter;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.client.WebClient;

/**
 * Sets up a Spring Boot application's servers and clients. Each nested class is loaded only when
 * its part of Spring is present.
 */
@AutoConfiguration
@ConditionalOnClass(name = "org.springframework.http.MediaType")
@EnableConfigurationProperties(CounterpartProperties.class)
final class CounterpartAutoConfiguration {
  private static final String ENABLED = "counterpart.enabled";
  private static final String CLIENTS_ENABLED = "counterpart.clients.enabled";

  @Bean
  Formats counterpartFormats(
      CounterpartProperties properties,
      ObjectProvider<JsonOptions> options,
      ObjectProvider<DataContractSettings> settings) {
    var exclusions = new Exclusions(properties.excludedPackages());
    if (!properties.enabled()) {
      return new Formats(null, null, exclusions);
    }
    Limits limits = properties.limits() == null ? null : properties.limits().toLimits();
    return new Formats(
        JsonFormat.of(properties.json().applyTo(options.getIfAvailable(), limits)),
        properties.xml().enabled()
            ? new XmlFormat(properties.xml().applyTo(settings.getIfAvailable(), limits))
            : null,
        exclusions);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"org.springframework.web.servlet.DispatcherServlet", "jakarta.servlet.Servlet"})
  static final class Mvc {
    @Bean
    MvcSetup counterpartMvcSetup(Formats formats, BeanFactory beans) {
      return new MvcSetup(formats, beans);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.web.reactive.DispatcherHandler")
  @ConditionalOnBooleanProperty(ENABLED)
  static final class WebFlux {
    /** Lets the codecs see which endpoint is answering. */
    @Bean
    ServerWebExchangeContextFilter counterpartExchangeFilter() {
      return new ServerWebExchangeContextFilter();
    }

    @Bean
    WebFluxConfigurer counterpartWebFluxSetup(Formats formats) {
      return new WebFluxConfigurer() {
        @Override
        public void configureHttpMessageCodecs(ServerCodecConfigurer configurer) {
          new ReactiveCodecs(formats).register(configurer);
        }
      };
    }

    @Bean
    @ConditionalOnBooleanProperty(name = CLIENTS_ENABLED, matchIfMissing = true)
    static BeanPostProcessor counterpartWebClientSetup(ObjectProvider<Formats> formats) {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
          if (bean instanceof WebClient.Builder builder) {
            builder.codecs(new ReactiveCodecs(formats.getObject())::register);
          }
          return bean;
        }
      };
    }
  }

  @Bean
  @ConditionalOnBooleanProperty(ENABLED)
  @ConditionalOnBooleanProperty(name = CLIENTS_ENABLED, matchIfMissing = true)
  static RestClientSetup counterpartRestClientSetup(ObjectProvider<Formats> formats) {
    return new RestClientSetup(formats);
  }
}
