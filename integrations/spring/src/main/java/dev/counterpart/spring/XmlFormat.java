package dev.counterpart.spring;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.DataContractSerializer;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/** Bodies in DataContractSerializer's XML. */
final class XmlFormat extends BodyFormat {
  private final DataContractSettings settings;
  private final TypeCache<DataType, DataContractSerializer<Object>> serializers =
      new TypeCache<>(DataType::rawClass, DataType::arguments);

  XmlFormat(DataContractSettings settings) {
    this.settings = Objects.requireNonNull(settings, "settings");
  }

  @Override
  List<MediaType> mediaTypes() {
    return List.of(
        MediaType.APPLICATION_XML, MediaType.TEXT_XML, new MediaType("application", "*+xml"));
  }

  /** A problem's XML is no data contract, so Spring sends it as JSON. */
  @Override
  boolean supports(Class<?> type) {
    return super.supports(type) && !ProblemDetail.class.isAssignableFrom(type);
  }

  /**
   * Many values can be written as JSON but not as XML. A browser names XML without wanting it, so
   * it always gets JSON, as from ASP.NET Core. Another client that accepts both gets XML when the
   * type is fully declared and is a valid data contract.
   */
  @Override
  boolean yieldsToJson(List<MediaType> accepted, ResolvableType type) {
    return accepted.stream().anyMatch(XmlFormat::isXml)
        && accepted.stream()
            .anyMatch(
                range -> range.includes(MediaType.APPLICATION_JSON) && range.getQualityValue() > 0)
        && (MediaType.TEXT_HTML.isPresentIn(accepted) || !isKnownContract(BodyTypes.resolve(type)));
  }

  static boolean isXml(MediaType type) {
    return type.getSubtype().endsWith("xml");
  }

  private boolean isKnownContract(Type type) {
    try {
      serializerFor(type);
      return !holdsObject(DataType.of(type));
    } catch (InvalidContractException e) {
      return false;
    }
  }

  private static boolean holdsObject(DataType type) {
    return type.rawClass() == Object.class
        || type.arguments().stream().anyMatch(XmlFormat::holdsObject);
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
    Type type = declared == Object.class ? DataType.classOf(value) : declared;
    try {
      return serializerFor(type).toBytes(value);
    } catch (SerializationException e) {
      // Items declared as Object must be known types. A .NET list would still know its item type.
      if (value instanceof Collection<?> items && holdsObject(DataType.of(type))) {
        List<Class<?>> classes =
            items.stream()
                .filter(Objects::nonNull)
                .<Class<?>>map(DataType::classOf)
                .distinct()
                .toList();
        if (classes.size() == 1) {
          return serializerFor(BodyTypes.listOf(classes.get(0))).toBytes(new ArrayList<>(items));
        }
      }
      throw e;
    }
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
