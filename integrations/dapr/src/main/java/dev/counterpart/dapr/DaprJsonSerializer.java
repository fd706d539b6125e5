package dev.counterpart.dapr;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import io.dapr.serializer.DaprObjectSerializer;
import io.dapr.utils.TypeRef;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives Dapr's Java SDK the .NET SDK's JSON, for weakly typed actor calls, {@code DaprClient} state
 * and events. It is immutable and thread-safe.
 *
 * <p>Do not register it as an actor's <em>state</em> serializer: the SDK would store base64. Use
 * {@link ActorState} there.
 */
public final class DaprJsonSerializer implements DaprObjectSerializer {
  private final JsonOptions options;

  /** Makes a serializer with .NET's defaults: the Web preset, ignoring data contracts. */
  public DaprJsonSerializer() {
    this(DotNetJson.OPTIONS);
  }

  /** Makes a serializer with other options. */
  public DaprJsonSerializer(JsonOptions options) {
    this.options = options.toBuilder().surrogate(new CloudEventSurrogate<>()).build();
  }

  /**
   * Returns a value's JSON, by its own class. As in .NET, null is {@code null} and a byte array is
   * a base64 string.
   *
   * @throws SerializationException if the value cannot be written
   */
  @Override
  public byte[] serialize(@Nullable Object value) {
    return Serializer.toJsonBytes(value, options);
  }

  /**
   * Reads a value. Returns null for no data, which is how Dapr says "absent", and for {@code void}.
   *
   * @throws SerializationException if the data does not fit the type
   */
  @Override
  @SuppressWarnings("unchecked") // The TypeRef stands for T.
  public <T> @Nullable T deserialize(byte @Nullable [] data, TypeRef<T> type) {
    Type wanted = type.getType();
    if (data == null || data.length == 0 || wanted == void.class || wanted == Void.class) {
      return null;
    }
    return (T) Serializer.fromJson(data, TypeToken.of(wanted), options);
  }

  @Override
  public String getContentType() {
    return "application/json";
  }
}
