package dev.counterpart.benchmarks;

import dev.counterpart.benchmarks.model.Tiny;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import dev.counterpart.xml.XmlSerializerSettings;

/** Counterpart's serializers, with their default options. */
final class Ours {
  private Ours() {}

  static Converter json(Workload workload) {
    if (workload == Workload.TINY) {
      return Converter.of(
          Serializer::toJsonBytes, document -> Serializer.fromJson(document, Tiny.class));
    }
    return of(new JsonSerializer<>(typeOf(workload)));
  }

  static Converter xml(Workload workload) {
    return of(new DataContractSerializer<>(typeOf(workload)));
  }

  static Converter binaryXml(Workload workload) {
    return of(new DataContractSerializer<>(typeOf(workload)).binary());
  }

  /** The one option that is set: .NET's default indents, and no other contender does. */
  static Converter xmlSerializer(Workload workload) {
    return of(
        new XmlSerializer<>(
            typeOf(workload), XmlSerializerSettings.builder().writeIndented(false).build()));
  }

  private static Converter of(ObjectSerializer<Object> serializer) {
    return Converter.of(serializer::toBytes, serializer::fromBytes);
  }

  @SuppressWarnings("unchecked") // Only the workload's own value is passed.
  private static TypeToken<Object> typeOf(Workload workload) {
    return (TypeToken<Object>) TypeToken.of(workload.type());
  }
}
