package dev.counterpart.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import org.springframework.web.client.RestClient;

/** Adds the converters to each {@code RestClient.Builder} bean. */
final class RestClientSetup implements BeanPostProcessor {
  private final ObjectProvider<Formats> formats;

  RestClientSetup(ObjectProvider<Formats> formats) {
    this.formats = formats;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RestClient.Builder builder) {
      Formats chosen = formats.getObject();
      List<BodyConverter> converters = chosen.converters(new ClientScope(chosen.exclusions()));
      if (Spring7.isPresent()) {
        Spring7.addConverters(builder, converters);
      } else {
        builder.messageConverters(list -> ConverterLists.insert(list, converters));
      }
    }
    return bean;
  }

  private record ClientScope(Exclusions exclusions) implements ConverterScope {
    @Override
    public boolean includes(ResolvableType type) {
      return !exclusions.hasType(type);
    }

    /** A {@code MultiValueMap} with no content type is a form. */
    @Override
    public boolean includesForWriting(ResolvableType type, @Nullable MediaType mediaType) {
      return includes(type)
          && (mediaType != null || !MultiValueMap.class.isAssignableFrom(type.toClass()));
    }
  }
}
