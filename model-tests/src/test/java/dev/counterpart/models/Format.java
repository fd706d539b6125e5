package dev.counterpart.models;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.formatters.NetDataContractSerializer;
import dev.counterpart.formatters.SoapFormatter;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import dev.counterpart.xml.XmlSerializerSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** Each way to make a serializer, with mix-ins. */
enum Format {
  WEB((type, mixIns) -> json(type, JsonOptions.WEB, mixIns)),
  JACKSON((type, mixIns) -> json(type, JsonOptions.JACKSON, mixIns)),
  JSON_NET((type, mixIns) -> json(type, JsonOptions.NEWTONSOFT, mixIns)),
  DATA_CONTRACT((type, mixIns) -> new DataContractSerializer<>(type, settings(mixIns))),
  BINARY_XML((type, mixIns) -> new DataContractSerializer<>(type, settings(mixIns)).binary()),
  DATA_CONTRACT_JSON((type, mixIns) -> new DataContractJsonSerializer<>(type, settings(mixIns))),
  XML_SERIALIZER(Format::xml),
  BINARY_FORMATTER(
      (type, mixIns) -> new BinaryFormatter<>(type, settings(serializable(type, mixIns)))),
  SOAP_FORMATTER((type, mixIns) -> new SoapFormatter<>(type, settings(serializable(type, mixIns)))),
  NET_DATA_CONTRACT((type, mixIns) -> new NetDataContractSerializer<>(type, settings(mixIns)));

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final BiFunction<Class<?>, Map<Class<?>, Class<?>>, ObjectSerializer<?>> factory;

  Format(BiFunction<Class<?>, Map<Class<?>, Class<?>>, ObjectSerializer<?>> factory) {
    this.factory = factory;
  }

  <T> ObjectSerializer<T> of(Class<T> type) {
    return of(type, Map.of());
  }

  @SuppressWarnings("unchecked") // Each function makes a serializer of the class that it is given.
  <T> ObjectSerializer<T> of(Class<T> type, Map<Class<?>, Class<?>> mixIns) {
    return (ObjectSerializer<T>) factory.apply(type, mixIns);
  }

  <T> T roundTrip(Class<T> type, Object value) {
    return of(type).fromBytes(of(type).toBytes(type.cast(value)));
  }

  private static ObjectSerializer<?> json(
      Class<?> type, JsonOptions preset, Map<Class<?>, Class<?>> mixIns) {
    JsonOptions.Builder options = preset.toBuilder();
    mixIns.forEach(options::mixIn);
    return new JsonSerializer<>(type, mixIns.isEmpty() ? preset : options.build());
  }

  private static ObjectSerializer<?> xml(Class<?> type, Map<Class<?>, Class<?>> mixIns) {
    XmlSerializerSettings.Builder settings = XmlSerializerSettings.builder();
    mixIns.forEach(settings::mixIn);
    return new XmlSerializer<>(type, settings.build());
  }

  /** These two formatters take only marked classes, and write their fields. */
  private static Map<Class<?>, Class<?>> serializable(
      Class<?> type, Map<Class<?>, Class<?>> mixIns) {
    Map<Class<?>, Class<?>> all = new HashMap<>(mixIns);
    for (Class<?> nested : type.getNestHost().getNestMembers()) {
      all.putIfAbsent(nested, Stored.class);
    }
    return all;
  }

  @RuntimeSerializable
  private interface Stored {}

  private static DataContractSettings settings(Map<Class<?>, Class<?>> mixIns) {
    DataContractSettings.Builder settings = DataContractSettings.builder();
    mixIns.forEach(settings::mixIn);
    return settings.build();
  }
}
