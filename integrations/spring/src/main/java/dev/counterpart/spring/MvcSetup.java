package dev.counterpart.spring;

import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Installs the converters in Spring MVC. It also limits those that the application installed itself
 * to the application's own endpoints, so it runs without {@code counterpart.enabled} too.
 */
final class MvcSetup implements WebMvcConfigurer {
  private final Formats formats;
  private final BeanFactory beans;

  MvcSetup(Formats formats, BeanFactory beans) {
    this.formats = formats;
    this.beans = beans;
  }

  /** Spring 6 and 7 both call this with the finished list. */
  @Override
  public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
    ConverterLists.insert(converters, formats.converters(ConverterScope.EVERYTHING));
    if (!hasOtherJson(converters)) {
      restoreJackson(converters);
    }
    // With no other JSON converter, ours must serve the error page and the like too.
    boolean sharesJson = hasOtherJson(converters);
    converters.replaceAll(
        converter ->
            converter instanceof BodyConverter ours
                    && (sharesJson || ours instanceof DataContractMessageConverter)
                ? ours.within(new MvcScope(ours.format(), formats.exclusions()))
                : converter);
  }

  private static boolean hasOtherJson(List<HttpMessageConverter<?>> converters) {
    return converters.stream()
        .anyMatch(
            converter ->
                !(converter instanceof BodyConverter) && ConverterLists.writesAnyJson(converter));
  }

  private void restoreJackson(List<HttpMessageConverter<?>> converters) {
    if (converters.stream().anyMatch(JsonMessageConverter.class::isInstance)) {
      Spring7.jacksonConverter(beans).ifPresent(converters::add);
    }
  }
}
