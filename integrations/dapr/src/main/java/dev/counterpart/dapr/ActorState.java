package dev.counterpart.dapr;

import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import io.dapr.actors.runtime.ActorStateManager;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Keeps a Java actor's state as the JSON that a .NET actor reads and writes.
 *
 * <p>The SDK stores what any custom state serializer gives as base64. So register the actor with
 * {@code new DefaultObjectSerializer()} for its state, and get and set values through this class,
 * which passes finished JSON through that serializer. Changes are still saved together at the end
 * of the call. The manager's {@code contains} and {@code remove} work as ever.
 */
public final class ActorState {
  private final ActorStateManager manager;
  private final JsonOptions options;

  /** Wraps an actor's {@code getActorStateManager()}, with .NET's default JSON. */
  public ActorState(ActorStateManager manager) {
    this(manager, DotNetJson.OPTIONS);
  }

  /** Wraps an actor's {@code getActorStateManager()}, with other options. */
  public ActorState(ActorStateManager manager, JsonOptions options) {
    this.manager = Objects.requireNonNull(manager, "manager");
    this.options = Objects.requireNonNull(options, "options");
  }

  /**
   * Loads a value. As with the manager, an absent key fails with {@code NoSuchElementException}. A
   * stored null gives an empty result.
   */
  public <T> Mono<T> get(String key, Class<T> type) {
    return get(key, TypeToken.of(type));
  }

  /** Loads a value of a generic type, as {@link #get(String, Class)} does. */
  public <T> Mono<T> get(String key, TypeToken<T> type) {
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(type, "type");
    return manager
        .get(key, RawJson.class)
        .flatMap(json -> Mono.justOrEmpty(Serializer.fromJson(json.text(), type, options)));
  }

  /**
   * Sets a value, written by its own class as it is on subscription. Later changes to the object
   * are not saved.
   */
  public Mono<Void> set(String key, @Nullable Object value) {
    return set(key, value, TypeToken.of(Object.class));
  }

  /** Sets a value, written as a type that it is declared as. */
  public <T> Mono<Void> set(String key, @Nullable T value, TypeToken<T> type) {
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(type, "type");
    return Mono.defer(() -> manager.set(key, new RawJson(Serializer.toJson(value, type, options))));
  }
}
