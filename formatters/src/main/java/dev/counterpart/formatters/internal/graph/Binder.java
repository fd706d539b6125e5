package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.AnyShape;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a graph's nodes into values of the declared types, with no recursion. */
public final class Binder implements HashGuard.Document {
  /** A frame, and what is to be done with its value. */
  private static final class Visit {
    final Frame frame;
    final Node node;
    final Site site;
    final @Nullable Site actual;
    final ReadObjects.@Nullable Entry entry;
    final Cycles.Mark mark;
    int reach = Cycles.NONE;
    long heaviest;

    Visit(
        Frame frame,
        Node node,
        Site site,
        @Nullable Site actual,
        ReadObjects.@Nullable Entry entry,
        Cycles.Mark mark) {
      this.frame = frame;
      this.node = node;
      this.site = site;
      this.actual = actual;
      this.entry = entry;
      this.mark = mark;
    }
  }

  private record Choice(ClrType stated, Shape declared) {}

  final Graph graph;
  final ScalarBinder scalars;
  final Cycles cycles;
  final RuntimeContracts contracts;

  /** The objects that a cycle has referred to, and that have no fields yet. */
  final Set<Object> placeholders = Collections.newSetFromMap(new IdentityHashMap<>());

  private final MemberNames members;
  private final Contents contents;
  private final ReadObjects references;
  private final Deque<Visit> stack = new ArrayDeque<>();
  private final Map<Choice, Optional<Site>> choices = new HashMap<>();
  private @Nullable Object position;
  private @Nullable Object result;
  private long valuesRead;

  private Binder(RuntimeContracts contracts, Graph graph) {
    this.contracts = contracts;
    this.graph = graph;
    this.cycles = new Cycles(contracts.limits());
    this.scalars = new ScalarBinder(graph, contracts.limits());
    this.members = new MemberNames(contracts.names());
    this.contents = new Contents(graph, scalars);
    this.references = new ReadObjects(contracts.limits(), () -> valuesRead);
  }

  public static @Nullable Object bind(RuntimeContracts contracts, Graph graph) {
    var binder = new Binder(contracts, graph);
    try {
      return binder.run();
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(
          e instanceof RuntimeException failure ? binder.locate(failure) : e,
          Fault.problemOf(e),
          Objects.toString(binder.position, null));
    }
  }

  private RuntimeException locate(RuntimeException failure) {
    RuntimeException located = failure;
    for (Visit visit : stack) {
      located = visit.frame.locate(located);
    }
    return located;
  }

  private @Nullable Object run() {
    begin(graph.root(), contracts.contracts().root());
    for (Visit top; (top = stack.peek()) != null; ) {
      Frame.Part part = top.frame.next();
      if (part != null) {
        try {
          begin(graph.resolve(part.node()), part.site());
        } catch (RuntimeException e) {
          passOver(e);
        }
      } else {
        end(stack.pop());
      }
    }
    return result;
  }

  /**
   * After an unknown type, gives up the value of the nearest {@code CustomSerializable} around it,
   * which may never ask for that value. Any other failure is thrown again.
   */
  private void passOver(RuntimeException failure) {
    SerializationException problem = Fault.unknownTypeIn(failure);
    int abandoned = 0;
    for (Visit visit : stack) {
      if (problem != null && visit.frame instanceof BagFrame bag) {
        for (; abandoned > 0; abandoned--) {
          visit.reach = Math.min(visit.reach, stack.pop().reach);
        }
        bag.passOver(problem);
        return;
      } else if (problem == null || (visit.entry != null && !visit.entry.abandon(problem))) {
        break;
      }
      abandoned++;
    }
    throw failure;
  }

  private void begin(@Nullable Node node, Site site) {
    valuesRead++;
    if (node == null) {
      deliver(site.wrap(null), Cycles.NONE);
      return;
    }
    position = node.position() == null ? position : node.position();
    String id = node.id();
    ReadObjects.Entry known = id == null ? null : references.find(id);
    if (id != null && known != null) {
      deliver(
          site.wrap(references.resolve(id, site.type(), ((Site) known.type()).type())),
          cycles.reachOf(node));
      return;
    }
    Site actual = actualOf(node, site.shape());
    Shape shape = actual == null ? site.shape() : actual.shape();
    if (shape instanceof PrimitiveShape
        || shape instanceof EnumShape
        || shape instanceof AnyShape) {
      Object value =
          scalars.once(
              node,
              site.converts() ? site : site.type().withNullable(false),
              () -> convert(leaf(node, shape), actual, site));
      deliver(site.wrap(value), Cycles.NONE);
      return;
    }
    ReadObjects.Entry entry =
        id == null
            ? null
            : references.define(id, actual == null || site.converts() ? site : actual);
    Frame frame = frameOf(node, shape);
    if (entry != null && !site.converts() && (actual == null || !actual.converts())) {
      frame.announce(entry);
    }
    stack.push(new Visit(frame, node, site, actual, entry, cycles.enter(node)));
  }

  private void end(Visit visit) {
    position = visit.node.position() == null ? position : visit.node.position();
    Object held = visit.frame.finish();
    boolean converts = visit.site.converts() || (visit.actual != null && visit.actual.converts());
    if (!converts) {
      complete(visit, held);
    }
    int reach = cycles.leave(visit.mark, visit.reach, visit.heaviest);
    // A surrogate gets its stand-in after the callbacks.
    Object value = convert(held, visit.actual, visit.site);
    if (converts) {
      complete(visit, value);
    }
    Visit parent = stack.peek();
    if (parent != null && reach != Cycles.NONE) {
      parent.heaviest = Math.max(parent.heaviest, visit.heaviest);
    }
    deliver(visit.site.wrap(value), reach);
  }

  private void complete(Visit visit, Object value) {
    if (visit.entry != null) {
      references.complete(visit.entry, value);
      visit.heaviest = Math.max(visit.heaviest, visit.entry.weight());
    }
  }

  private static Object convert(Object held, @Nullable Site actual, Site declared) {
    return declared.fromShape(actual == null ? held : actual.fromShape(held));
  }

  private void deliver(@Nullable Object value, int reach) {
    Visit parent = stack.peek();
    if (parent == null) {
      result = value;
    } else {
      parent.reach = Math.min(parent.reach, reach);
      parent.frame.accept(value, reach != Cycles.NONE);
    }
  }

  private @Nullable Site actualOf(Node node, Shape declared) {
    ClrType stated = node.type();
    if (stated == null) {
      // SOAP leaves out the type of a string.
      boolean isString = declared instanceof AnyShape && node instanceof TextNode;
      return isString
          ? contracts.selector().select(Framework.of(ScalarKind.STRING), declared)
          : null;
    } else if (node instanceof ScalarNode && declared instanceof PrimitiveShape) {
      return null;
    }
    Site actual =
        choices
            .computeIfAbsent(
                new Choice(stated, declared),
                choice -> Optional.ofNullable(contracts.selector().select(stated, declared)))
            .orElse(null);
    boolean isClock =
        actual != null
            && actual.type().rawClass() == Instant.class
            && declared.type().rawClass().isAssignableFrom(LocalDateTime.class)
            && scalars.once(node, ScalarKind.class, () -> scalars.kindOfTime(node))
                == ScalarKind.DATE_TIME;
    return isClock ? contracts.contracts().siteOf(DataType.of(LocalDateTime.class)) : actual;
  }

  private Object leaf(Node node, Shape shape) {
    if (shape instanceof PrimitiveShape primitive) {
      return scalars.read(node, primitive.kind());
    } else if (shape instanceof EnumShape enumeration) {
      return scalars.read(node, enumeration.contract());
    } else if (shape.type().rawClass() != Object.class
        || !asObject(node, shape).names().isEmpty()) {
      throw Errors.expected(
          "an object that states its type where " + shape + " is declared", Node.describe(node));
    }
    return new Object();
  }

  private Frame frameOf(Node node, Shape shape) {
    Visit parent = stack.peek();
    // A constructor or a surrogate may copy a collection, which must then be full.
    boolean mayWait = parent == null || parent.frame.early() != null;
    if (shape instanceof ListShape list) {
      return new ListFrame(this, list, contents.itemsOf(node, list), mayWait);
    } else if (shape instanceof MapShape map) {
      return new MapFrame(this, map, contents.entriesOf(asObject(node, shape)), mayWait);
    }
    ObjectNode object = asObject(node, shape);
    return shape instanceof ClassShape type
        ? new ClassFrame(this, type, object, members.slotsOf(object.names(), type))
        : new BagFrame(this, (BagShape) shape, object);
  }

  /** In SOAP, an object with no members looks like empty text. */
  private static ObjectNode asObject(Node node, Shape shape) {
    if (node instanceof ObjectNode object) {
      return object;
    } else if (node instanceof TextNode text && text.text().isBlank()) {
      return new ObjectNode(node.type(), List.of(), List.of());
    }
    throw Errors.expected(shape.toString(), Node.describe(node));
  }

  @Override
  public Limits limits() {
    return contracts.limits();
  }

  @Override
  public ReadObjects references() {
    return references;
  }
}
