package dev.counterpart.dapr;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.json.JsonReader;
import dev.counterpart.json.JsonValueConverter;
import dev.counterpart.json.JsonWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The twins of the .NET SDK's own data contracts. */
final class Twins {
  static final String NAMESPACE = "urn:actors";

  private Twins() {}

  @DataContract(name = "ActorHeader", namespace = NAMESPACE)
  record RequestHeader(
      @DataMember(order = 0, isRequired = true) int methodId,
      @DataMember(order = 1, isRequired = true) int interfaceId,
      @DataMember(order = 2) Id actorId,
      @DataMember(order = 3) String callContext,
      @DataMember(order = 4) Map<String, byte[]> headers,
      @DataMember(order = 5) String methodName,
      @DataMember(order = 6) String actorType) {}

  @DataContract(name = "ActorResponseMessageHeaders", namespace = NAMESPACE)
  record ResponseHeader(Map<String, byte[]> headers) {}

  @DataContract(name = "ActorInvokeExceptionData", namespace = NAMESPACE)
  record ExceptionData(@Nullable String message, @Nullable String type) {}

  @DataContract(name = "WrappedMsgBody", namespace = NAMESPACE)
  record Envelope(@DataMember(name = "value") @Nullable Object value) {}

  @DataContract(name = "ActorId", namespace = "http://schemas.datacontract.org/2004/07/Dapr.Actors")
  @JsonConverter(IdAsString.class)
  record Id(@DataMember(isRequired = true) String actorId) {}

  @DataContract(name = "ActorReference", namespace = NAMESPACE)
  record Reference(@Nullable Id actorId, @Nullable String actorType) {}

  static final class IdAsString implements JsonValueConverter<Id> {
    @Override
    public Id read(JsonReader in) {
      return new Id(in.nextString());
    }

    @Override
    public void write(JsonWriter out, Id id) {
      out.value(id.actorId());
    }
  }

  static final class ReferenceSurrogate extends Surrogate<ActorReference, Reference> {
    @Override
    public Reference toSurrogate(ActorReference actor) {
      return new Reference(new Id(actor.actorId()), actor.actorType());
    }

    @Override
    public ActorReference fromSurrogate(Reference twin) {
      if (twin.actorId() == null || twin.actorId().actorId() == null || twin.actorType() == null) {
        throw new SerializationException("an actor reference needs an ActorId and an ActorType");
      }
      return new ActorReference(twin.actorType(), twin.actorId().actorId());
    }
  }
}
