package dev.counterpart.wcf.internal.contract;

import org.jspecify.annotations.Nullable;

/** Moves values between a method's arguments and result, and its two messages. */
public interface Signature {
  MessageLayout request();

  MessageLayout reply();

  @Nullable Object[] toRequest(@Nullable Object[] arguments);

  @Nullable Object[] toArguments(@Nullable Object[] request);

  @Nullable Object[] toReply(@Nullable Object result, @Nullable Object[] arguments);

  /** Returns the result, and sets the {@code out} and {@code ref} arguments. */
  @Nullable Object toResult(@Nullable Object[] reply, @Nullable Object[] arguments);
}
