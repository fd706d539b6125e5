package dev.counterpart.formatters;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;

/** The three formatters, for tests that hold for each. */
enum Formatter {
  BINARY,
  SOAP,
  NET_DATA_CONTRACT;

  <T> ObjectSerializer<T> of(Class<T> type) {
    return of(type, DataContractSettings.builder());
  }

  <T> ObjectSerializer<T> of(Class<T> type, DataContractSettings.Builder settings) {
    return switch (this) {
      case BINARY -> new BinaryFormatter<>(type, settings.build());
      case SOAP -> new SoapFormatter<>(type, settings.build());
      case NET_DATA_CONTRACT -> new NetDataContractSerializer<>(type, settings.build());
    };
  }

  <T> T copy(Class<T> type, T value) {
    return of(type).fromBytes(of(type).toBytes(value));
  }

  /** Writes a value, and reads it into another class that twins the same .NET type. */
  <S, T> T reread(Class<S> source, S value, Class<T> target) {
    DataContractSettings.Builder settings =
        DataContractSettings.builder()
            .clrName(source.getName(), "Shop.Item, Shop")
            .clrName(target.getName(), "Shop.Item, Shop");
    return of(target, settings).fromBytes(of(source, settings).toBytes(value));
  }
}
