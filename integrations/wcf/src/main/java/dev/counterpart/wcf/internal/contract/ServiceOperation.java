package dev.counterpart.wcf.internal.contract;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javax.xml.namespace.QName;

/** One method of a service contract, with its messages. */
public record ServiceOperation(
    Method method,
    QName name,
    String action,
    String replyAction,
    boolean isOneWay,
    Signature signature,
    List<DeclaredFault> faults) {
  public boolean returnsFuture() {
    return returnsFuture(method);
  }

  static boolean returnsFuture(Method method) {
    return method.getReturnType() == CompletableFuture.class
        || method.getReturnType() == CompletionStage.class;
  }

  @Override
  public String toString() {
    return name.getLocalPart();
  }
}
