package dev.counterpart.dapr;

import dev.counterpart.annotations.SerializedAs;
import java.util.Objects;

/**
 * The address of an actor, and the twin of .NET's {@code ActorReference}.
 *
 * @param actorType the name under which the actor's class is registered
 * @param actorId the actor's id
 */
@SerializedAs(Twins.ReferenceSurrogate.class)
public record ActorReference(String actorType, String actorId) {
  /**
   * Checks the two parts.
   *
   * @throws IllegalArgumentException if one is blank
   * @throws NullPointerException if one is null
   */
  public ActorReference {
    Objects.requireNonNull(actorType, "actorType");
    Objects.requireNonNull(actorId, "actorId");
    if (actorType.isBlank() || actorId.isBlank()) {
      throw new IllegalArgumentException("An actor's type and id cannot be blank");
    }
  }

  /**
   * Returns the address that a proxy calls.
   *
   * @throws IllegalArgumentException if the object is not from {@link ActorRemoting#proxy}
   */
  public static ActorReference of(Object proxy) {
    return ProxyHandler.targetOf(Objects.requireNonNull(proxy, "proxy"));
  }
}
