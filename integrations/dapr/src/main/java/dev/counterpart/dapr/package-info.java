/**
 * Lets Java and .NET services share Dapr actors. {@link dev.counterpart.dapr.ActorRemoting} is for
 * strongly typed calls; {@link dev.counterpart.dapr.DaprJsonSerializer} and {@link
 * dev.counterpart.dapr.ActorState} plug into Dapr's Java SDK.
 */
package dev.counterpart.dapr;
