package dev.counterpart.wcf.internal.client;

import org.jspecify.annotations.Nullable;

/** Says what is wrong with a response, before it is known which call it belongs to. */
final class BadReply extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadReply(String problem, @Nullable Throwable cause) {
    super(problem, cause);
  }
}
