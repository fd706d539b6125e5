package dev.counterpart.dapr;

import io.dapr.client.DaprClient;

/**
 * Finds out which operation of the SDK is calling a serializer.
 *
 * <p>One serializer serves invocation, bindings, state, events and actors, and the SDK passes it
 * the same arguments for all of them. The content does not help either: {@code "done"} may be a raw
 * reply, or three stored bytes in base64. Only the call stack tells the two apart.
 */
final class SdkCaller {
  private static final String CLIENT_PACKAGE = DaprClient.class.getPackageName();
  private static final String SDK_PACKAGE =
      CLIENT_PACKAGE.substring(0, CLIENT_PACKAGE.lastIndexOf('.') + 1);

  private SdkCaller() {}

  /**
   * Returns whether the nearest caller in the SDK is {@code DaprClient.invokeMethod} or {@code
   * invokeBinding}. Replies are read in lambdas, whose names contain the name of their method.
   */
  static boolean isInvocationOrBinding() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getClassName().startsWith(SDK_PACKAGE))
                    .takeWhile(frame -> frame.getClassName().startsWith(CLIENT_PACKAGE))
                    .map(StackWalker.StackFrame::getMethodName)
                    .anyMatch(
                        name -> name.contains("invokeMethod") || name.contains("invokeBinding")));
  }
}
