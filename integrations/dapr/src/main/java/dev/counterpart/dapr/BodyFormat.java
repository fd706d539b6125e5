package dev.counterpart.dapr;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonReader;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.JsonValueConverter;
import dev.counterpart.json.JsonWriter;
import dev.counterpart.xml.DataContractSerializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes the serializers of bodies.
 *
 * @param json the options of JSON mode, or null for binary XML
 * @param proxies makes the proxy for an actor that arrives as a value
 */
record BodyFormat(
    DataContractSettings contracts,
    @Nullable JsonOptions json,
    BiFunction<Class<?>, ActorReference, Object> proxies) {

  ObjectSerializer<Twins.Envelope> serializerFor(Class<?> holder) {
    List<DataType> roots = new ArrayList<>(List.of(DataType.of(holder)));
    contracts.knownTypes().forEach(known -> roots.add(DataType.of(known)));
    List<Class<?>> actors = ActorValues.reachedFrom(roots);
    if (json == null) {
      var settings = contracts.toBuilder().knownTypes(holder, ActorReference.class);
      // To a data contract an interface is an Object, so the reference states its type.
      actors.forEach(actor -> settings.surrogate(asReference(actor, Object.class)));
      return new DataContractSerializer<>(Twins.Envelope.class, settings.build()).binary();
    }
    JsonOptions.Builder options =
        json.toBuilder()
            .converter(
                (type, context) ->
                    type.rawClass() == Twins.Envelope.class
                        ? new JsonEnvelope(context.converterFor(DataType.of(holder)))
                        : null);
    actors.forEach(actor -> options.surrogate(asReference(actor, ActorReference.class)));
    return new JsonSerializer<>(Twins.Envelope.class, options.build());
  }

  private <T, S> Surrogate<T, S> asReference(Class<T> actor, Class<S> declared) {
    return Surrogate.of(
        actor,
        declared,
        proxy -> declared.cast(ActorReference.of(proxy)),
        read -> {
          if (read instanceof ActorReference reference) {
            return actor.cast(proxies.apply(actor, reference));
          }
          throw new SerializationException(
              "expected an ActorReference, but found " + read.getClass().getSimpleName());
        });
  }

  /** The envelope is the same under any options, and does not name the type of its value. */
  private record JsonEnvelope(JsonValueConverter<Object> content)
      implements JsonValueConverter<Twins.Envelope> {
    @Override
    public Twins.Envelope read(JsonReader in) {
      in.beginObject();
      if (!in.hasNext() || !in.nextName().equals("value")) {
        throw new SerializationException("expected an object with the one property \"value\"");
      }
      var envelope = new Twins.Envelope(content.read(in));
      in.endObject();
      return envelope;
    }

    @Override
    public void write(JsonWriter out, Twins.Envelope envelope) {
      content.write(out.beginObject().name("value"), Objects.requireNonNull(envelope.value()));
      out.endObject();
    }
  }
}
