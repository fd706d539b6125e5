package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The parameters and the result of an operation whose messages have the shape that .NET gives to a
 * plain method: no headers, and wrappers that are named after the operation.
 */
record WrappedParameters(List<Operation.Parameter> parameters, Operation.Parameter result) {
  static final Operation.Parameter NO_RESULT =
      new Operation.Parameter(
          "", TypeRef.of("System.Void"), Operation.Direction.IN, List.of(), Doc.NONE);

  /** Returns null if the messages have another shape. */
  static @Nullable WrappedParameters of(
      PortTypes.Call call, String namespace, ElementTypes elements) {
    List<ElementTypes.Child> sent =
        childrenOf(call.input(), new QName(namespace, call.name()), elements);
    List<ElementTypes.Child> received =
        call.output() == null
            ? List.of()
            : childrenOf(call.output(), new QName(namespace, call.name() + "Response"), elements);
    if (sent == null || received == null) {
      return null;
    }
    Deque<ElementTypes.Child> returned = new ArrayDeque<>(received);
    Predicate<ElementTypes.Child> isAlsoSent =
        child -> sent.stream().anyMatch(each -> each.name().equals(child.name()));
    Operation.Parameter result = NO_RESULT;
    if (!returned.isEmpty() && !isAlsoSent.test(returned.element())) {
      ElementTypes.Child first = returned.remove();
      Attribute name =
          ServiceAttributes.serviceAttribute(ServiceAttributes.PARAMETER)
              .with("Name", first.name());
      result =
          new Operation.Parameter(
              "", first.type(), Operation.Direction.IN, List.of(name), first.doc());
    }
    // Both messages follow the order of the parameters, so the two orders are merged.
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (ElementTypes.Child child : sent) {
      boolean comesBack = returned.stream().anyMatch(each -> each.name().equals(child.name()));
      while (comesBack && !isAlsoSent.test(returned.element())) {
        parameters.add(parameter(returned.remove(), Operation.Direction.OUT));
      }
      if (comesBack) {
        ElementTypes.Child back = returned.remove();
        if (!back.name().equals(child.name()) || !back.type().equals(child.type())) {
          return null;
        }
      }
      parameters.add(
          parameter(child, comesBack ? Operation.Direction.REF : Operation.Direction.IN));
    }
    returned.forEach(child -> parameters.add(parameter(child, Operation.Direction.OUT)));
    return new WrappedParameters(parameters, result);
  }

  private static @Nullable List<ElementTypes.Child> childrenOf(
      PortTypes.Message message, QName wrapper, ElementTypes elements) {
    return message.headers().isEmpty() && message.body().equals(List.of(wrapper))
        ? elements.childrenOf(wrapper)
        : null;
  }

  private static Operation.Parameter parameter(
      ElementTypes.Child child, Operation.Direction direction) {
    return new Operation.Parameter(child.name(), child.type(), direction, List.of(), child.doc());
  }
}
