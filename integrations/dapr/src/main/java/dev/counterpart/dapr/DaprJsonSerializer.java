package dev.counterpart.dapr;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import io.dapr.serializer.DaprObjectSerializer;
import io.dapr.utils.TypeRef;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives Dapr's Java SDK the .NET SDK's JSON, for service invocation, bindings, weakly typed actor
 * calls, {@code DaprClient} state and events. It is immutable and thread-safe.
 *
 * <p>In service invocation and bindings, a {@code byte[]} is the raw body and null is no body.
 * Everywhere else they are JSON, as in .NET: a base64 string and {@code null}.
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

  /**
   * Makes a serializer with other options.
   *
   * @throws NullPointerException if {@code options} is null
   */
  public DaprJsonSerializer(JsonOptions options) {
    Objects.requireNonNull(options, "options");
    this.options = options.toBuilder().surrogate(new CloudEventSurrogate<>()).build();
  }

  /**
   * Returns a value's JSON, by its own class, or the raw body of an invocation or a binding.
   *
   * @throws SerializationException if the value cannot be written
   */
  @Override
  public byte[] serialize(@Nullable Object value) {
    if ((value == null || value instanceof byte[]) && SdkCaller.isInvocationOrBinding()) {
      return value == null ? new byte[0] : (byte[]) value;
    }
    return Serializer.toJsonBytes(value, options);
  }

  /**
   * Reads a value. Returns null for no data, which is how Dapr says "absent", and for {@code void}.
   *
   * <p>A {@code byte[]} receives the reply of an invocation or a binding unchanged, even an empty
   * one. Other data is decoded if it is a base64 string or {@code null} in JSON, and is otherwise
   * returned unchanged too.
   *
   * @throws SerializationException if the data does not fit the type
   * @throws NullPointerException if {@code type} is null
   */
  @Override
  @SuppressWarnings("unchecked") // The TypeRef stands for T.
  public <T> @Nullable T deserialize(byte @Nullable [] data, TypeRef<T> type) {
    Type wanted = Objects.requireNonNull(type, "type").getType();
    if (wanted == byte[].class && data != null) {
      return (T) readBytes(data);
    }
    if (data == null || data.length == 0 || wanted == void.class || wanted == Void.class) {
      return null;
    }
    return (T) Serializer.fromJson(data, TypeToken.of(wanted), options);
  }

  private byte @Nullable [] readBytes(byte[] data) {
    if (SdkCaller.isInvocationOrBinding()) {
      return data;
    }
    try {
      return data.length == 0 ? null : Serializer.fromJson(data, byte[].class, options);
    } catch (SerializationException notBase64) {
      // The SDK's default serializer, and .NET's byte methods, store and publish bytes as they are.
      return data;
    }
  }

  @Override
  public String getContentType() {
    return "application/json";
  }
}
