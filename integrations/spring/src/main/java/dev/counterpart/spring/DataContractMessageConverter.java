package dev.counterpart.spring;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.DataContractSerializer;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/**
 * Reads and writes {@code application/xml}, {@code text/xml} and {@code application/*+xml} as
 * DataContractSerializer does. The root element is that of the declared type. Strings, byte arrays
 * and resources are left to Spring's own converters.
 */
public final class DataContractMessageConverter extends BodyConverter {
  private final DataContractSettings settings;
  private final TypeCache<DataType, DataContractSerializer<Object>> serializers =
      new TypeCache<>(DataType::rawClass, DataType::arguments);

  /** Makes a converter with the default settings. */
  public DataContractMessageConverter() {
    this(DataContractSettings.DEFAULT);
  }

  /** Makes a converter with other settings. */
  public DataContractMessageConverter(DataContractSettings settings) {
    super(MediaType.APPLICATION_XML, MediaType.TEXT_XML, new MediaType("application", "*+xml"));
    this.settings = Objects.requireNonNull(settings, "settings");
  }

  /** A problem's XML is no data contract, so Spring sends it as JSON. */
  @Override
  protected boolean supports(Class<?> type) {
    return super.supports(type) && !ProblemDetail.class.isAssignableFrom(type);
  }

  @Override
  @Nullable Object decode(Type type, InputStream body) {
    return serializerFor(type).readObject(body);
  }

  @Override
  @Nullable Object decode(Type type, Reader body) {
    return serializerFor(type).fromXml(body);
  }

  @Override
  byte[] encode(Object value, Type declared) {
    return serializerFor(declared == Object.class ? DataType.classOf(value) : declared)
        .toBytes(value);
  }

  @SuppressWarnings("unchecked") // Only values of the type are passed to it.
  private DataContractSerializer<Object> serializerFor(Type type) {
    DataType key = DataType.of(type);
    DataContractSerializer<Object> known = serializers.get(key);
    return known != null
        ? known
        : serializers.put(
            key, new DataContractSerializer<>((TypeToken<Object>) TypeToken.of(type), settings));
  }
}
