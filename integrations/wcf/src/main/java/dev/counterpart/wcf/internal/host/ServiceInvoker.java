package dev.counterpart.wcf.internal.host;

import static java.util.Objects.requireNonNull;

import dev.counterpart.wcf.FaultException;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.contract.Signature;
import dev.counterpart.wcf.internal.message.MessageWriter;
import dev.counterpart.wcf.internal.message.OutgoingFault;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.SoapVersion;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.message.MessageContentsList;
import org.apache.cxf.service.invoker.Invoker;
import org.jspecify.annotations.Nullable;

/** Calls the user's service. */
final class ServiceInvoker implements Invoker {
  private final Object service;

  ServiceInvoker(Object service) {
    this.service = service;
  }

  @Override
  public @Nullable Object invoke(Exchange exchange, Object contents) {
    ServiceOperation operation = exchange.get(ServiceOperation.class);
    SoapVersion soap = ((SoapMessage) exchange.getInMessage()).getVersion();
    try {
      return answer(operation, ((List<?>) contents).toArray(), soap);
    } catch (OutgoingFault fault) {
      throw fault;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw FaultFilter.hidden(e, operation, soap);
    } catch (ExecutionException | IllegalAccessException | RuntimeException e) {
      throw FaultFilter.hidden(e instanceof ExecutionException ? e.getCause() : e, operation, soap);
    }
  }

  private MessageContentsList answer(
      ServiceOperation operation, @Nullable Object[] arguments, SoapVersion soap)
      throws ExecutionException, IllegalAccessException, InterruptedException {
    try {
      Signature signature = operation.signature();
      @Nullable Object[] reply = signature.toReply(resultOf(operation, arguments), arguments);
      return new MessageContentsList(MessageWriter.of(signature.reply(), reply));
    } catch (ExecutionException e) {
      // A service that joins a future of its own has the fault wrapped.
      Throwable thrown =
          e.getCause() instanceof CompletionException joined ? joined.getCause() : e.getCause();
      if (thrown instanceof FaultException fault && !operation.isOneWay()) {
        throw OutgoingFault.of(fault.fault(), operation.faults(), soap);
      }
      throw e;
    }
  }

  private @Nullable Object resultOf(ServiceOperation operation, @Nullable Object[] arguments)
      throws ExecutionException, IllegalAccessException, InterruptedException {
    Object returned;
    try {
      returned = operation.method().invoke(service, arguments);
    } catch (InvocationTargetException e) {
      throw new ExecutionException(e.getCause());
    }
    return operation.returnsFuture()
        ? ((CompletionStage<?>) requireNonNull(returned, "The service returned no future."))
            .toCompletableFuture()
            .get()
        : returned;
  }
}
