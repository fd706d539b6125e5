package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.WrittenObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a value into nodes, with no recursion. It visits them in the order that a reader will. */
public final class Flattener {
  /**
   * A value to make into a node.
   *
   * @param target the list that takes the node, at its end
   * @param step adds this value's place to a failure's path
   */
  record Part(
      Supplier<@Nullable Object> value,
      Site site,
      List<@Nullable Node> target,
      UnaryOperator<RuntimeException> step) {}

  /** A node whose parts are still to be made, and what to do after them. */
  record Opened(Node node, Iterator<Part> parts, Runnable after) {}

  private static final class Visit {
    final Opened opened;
    final @Nullable Object unbuildable;
    @Nullable Part current;

    Visit(Opened opened, @Nullable Object unbuildable) {
      this.opened = opened;
      this.unbuildable = unbuildable;
    }
  }

  private final RuntimeContracts contracts;
  private final WrittenObjects written;
  private final NodeFactory factory;
  private final Deque<Visit> stack = new ArrayDeque<>();

  /** The records that nothing has referred to again. One that is shared twins a class. */
  private final IdentityHashMap<Object, ObjectNode> records = new IdentityHashMap<>();

  private Flattener(RuntimeContracts contracts) {
    this.contracts = contracts;
    this.written = new WrittenObjects(contracts.limits());
    this.factory =
        new NodeFactory(contracts, node -> node.identify(Integer.toString(written.add(null))));
  }

  /** Returns the root's node, which has an id. Ids are the numbers from 1 up. */
  public static Node flatten(RuntimeContracts contracts, @Nullable Object value) {
    var flattener = new Flattener(contracts);
    try {
      return flattener.run(value);
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(
          e instanceof RuntimeException failure ? flattener.locate(failure) : e,
          Fault.problemOf(e),
          null);
    }
  }

  private RuntimeException locate(RuntimeException failure) {
    RuntimeException located = failure;
    for (Visit visit : stack) {
      if (visit.current != null) {
        located = visit.current.step.apply(located);
      }
    }
    return located;
  }

  private Node run(@Nullable Object value) {
    Node first = nodeOf(value, contracts.contracts().root());
    if (first == null) {
      throw Errors.expected("a value", "null, which this format has no document for");
    }
    for (Visit top; (top = stack.peek()) != null; ) {
      top.current = null;
      if (top.opened.parts.hasNext()) {
        Part part = top.opened.parts.next();
        top.current = part;
        part.target.add(nodeOf(part.value.get(), part.site));
      } else {
        top.opened.after.run();
        if (top.unbuildable != null) {
          written.endUnbuildable(top.unbuildable);
        }
        stack.pop();
      }
    }
    Node root = first instanceof ScalarNode scalar ? Structs.boxed(scalar) : first;
    if (root.id() == null) {
      root.identify(Integer.toString(written.add(null)));
    }
    return root;
  }

  private @Nullable Node nodeOf(@Nullable Object declared, Site site) {
    Object value = site.unwrap(declared);
    if (value == null) {
      return null;
    }
    int known = site.shape().isValueType() ? 0 : written.find(value);
    if (known != 0) {
      ObjectNode shared = records.remove(value);
      if (shared != null) {
        shared.setMayBeStruct(false);
      }
      return new Reference(Integer.toString(known));
    }
    Object held = site.toShape(value);
    Shape shape = site.shape();
    boolean converted = site.converts();
    if (!shape.describes(held)) {
      Site actual = contracts.selector().siteOf(held, shape);
      held = actual.toShape(held);
      shape = actual.shape();
      converted |= actual.converts();
    }
    Opened opened = factory.open(shape, held, stack.isEmpty());
    // A pair has an id though it is a struct, since a long chain of them cannot be written in
    // place.
    if (!shape.isValueType()
        || (shape instanceof ClassShape && !shape.type().arguments().isEmpty())) {
      opened.node.identify(Integer.toString(written.add(shape.isValueType() ? null : value)));
    }
    if (opened.node instanceof ObjectNode object && object.mayBeStruct()) {
      records.put(value, object);
    }
    if (!(shape instanceof PrimitiveShape || shape instanceof EnumShape)) {
      boolean unbuildable = converted || shape.isBuiltLast();
      if (unbuildable) {
        written.beginUnbuildable(value);
      }
      stack.push(new Visit(opened, unbuildable ? value : null));
    }
    return opened.node;
  }
}
