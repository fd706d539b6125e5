/**
 * Lets Java and .NET services share Dapr actors. {@link dev.counterpart.dapr.ActorRemoting} is for
 * strongly typed calls; {@link dev.counterpart.dapr.DaprJsonSerializer} and {@link
 * dev.counterpart.dapr.ActorState} plug into Dapr's Java SDK.
 *
 * <p>A null argument is a {@link NullPointerException} that names the parameter, unless the
 * parameter is marked {@code @Nullable}.
 */
package dev.counterpart.dapr;
