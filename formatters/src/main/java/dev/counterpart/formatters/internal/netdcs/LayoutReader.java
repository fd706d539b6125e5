package dev.counterpart.formatters.internal.netdcs;

import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.Layout;
import dev.counterpart.formatters.internal.clr.TypeSelector;
import dev.counterpart.xml.internal.datacontract.ContractReader;
import dev.counterpart.xml.internal.datacontract.Marks;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one collection from the private members of its twin. */
final class LayoutReader {
  private final ContractReader reader;
  private final XmlInput in;
  private final Set<Layout.Role> seen = EnumSet.noneOf(Layout.Role.class);

  LayoutReader(ContractReader reader) {
    this.reader = reader;
    this.in = reader.input();
  }

  /** Returns whether a list's array is a {@code byte[]}, which is written as base64. */
  static boolean holdsBytes(ListShape shape) {
    return shape.item().shape() instanceof PrimitiveShape primitive
        && primitive.kind() == ScalarKind.BYTE
        && !shape.item().type().isNullable();
  }

  Object readList(ListShape shape, ReadObjects.@Nullable Entry entry) {
    ListContract contract = shape.contract();
    Object buffer = contract.newBuffer();
    if (entry != null && contract.fillsInPlace()) {
      entry.exists(buffer);
    }
    HashGuard guard = HashGuard.of(buffer, contract, contract.itemType(), reader);
    List<@Nullable Object> items = new ArrayList<>();
    Integer size = null;
    for (Layout.Role role; (role = nextMember()) != null; ) {
      if (role == Layout.Role.ITEMS) {
        readArray(shape.item(), holdsBytes(shape), guard, items);
      } else if (role == Layout.Role.SIZE) {
        size = (Integer) in.readValue(ScalarKind.INT32);
      } else {
        skip(role, shape);
      }
    }
    for (Object item : Layout.inUse(items, size)) {
      count(guard, item);
      contract.add(buffer, item);
    }
    return contract.build(buffer);
  }

  Object readMap(MapShape shape, ReadObjects.@Nullable Entry entry) {
    MapContract contract = shape.contract();
    Map<?, ?> buffer = contract.newBuffer();
    if (entry != null && contract.fillsInPlace()) {
      entry.exists(buffer);
    }
    HashGuard guard = HashGuard.of(buffer, contract, contract.keyType(), reader);
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (Layout.Role role; (role = nextMember()) != null; ) {
      switch (role) {
        case KEYS -> readArray(shape.key(), false, guard, keys);
        case VALUES -> readArray(shape.value(), false, null, values);
        case PAIRS -> readPairs(shape, guard, keys, values);
        default -> skip(role, shape);
      }
    }
    Layout.requirePaired(keys, values);
    for (int i = 0; i < keys.size(); i++) {
      try {
        var pair = new MapShape.Pair(shape);
        pair.startKey(Layout.KEY);
        pair.set(keys.get(i));
        pair.startValue(Layout.VALUE);
        pair.set(values.get(i));
        count(guard, keys.get(i));
        pair.putInto(buffer);
      } catch (RuntimeException e) {
        throw Fault.inItem(e, i);
      }
    }
    return contract.build(buffer);
  }

  private Layout.@Nullable Role nextMember() {
    if (!in.nextElement()) {
      return null;
    }
    Layout.Role role = Layout.Role.of(in.localName());
    if (role != Layout.Role.OTHER && !seen.add(role)) {
      throw Errors.twice("member", in.localName());
    }
    return role;
  }

  /**
   * Items that stand directly in the collection's element would be lost, so only the layouts'
   * members pass.
   */
  private void skip(Layout.Role role, Shape shape) {
    if (role != Layout.Role.OTHER || !Layout.isMember(in.localName())) {
      throw Errors.expected(
          "the members of the .NET collection that twins " + shape + ", or a z:Size",
          "the element " + Errors.quote(in.localName()));
    }
    in.skipElement();
  }

  private void readArray(
      Site item, boolean isBase64, @Nullable HashGuard guard, List<@Nullable Object> items) {
    Marks marks = Marks.of(in, reader.limits());
    if (isBase64) {
      for (byte value : (byte[]) in.readValue(ScalarKind.BYTES)) {
        items.add(item.wrap(item.fromShape(value)));
      }
    }
    while (!isBase64 && in.nextElement()) {
      try {
        items.add(read(item, guard));
      } catch (RuntimeException e) {
        throw Fault.inItem(e, items.size());
      }
    }
    String id = marks.id();
    if (id != null && items.isEmpty()) {
      // Empty lists share one array, which a member may also hold.
      Class<?> component = TypeSelector.unboxed(item.type().rawClass());
      reader
          .references()
          .complete(reader.references().define(id, item), Array.newInstance(component, 0));
    }
  }

  private void readPairs(
      MapShape shape,
      @Nullable HashGuard guard,
      List<@Nullable Object> keys,
      List<@Nullable Object> values) {
    for (int index = 0; in.nextElement(); index++) {
      String part = null;
      try {
        while (in.nextElement()) {
          part = in.localName();
          if (part.equals(Layout.KEY) && keys.size() == index) {
            keys.add(read(shape.key(), guard));
          } else if (part.equals(Layout.VALUE) && values.size() == index) {
            values.add(reader.read(shape.value()));
          } else {
            throw Errors.expected("one key and one value", "the element " + Errors.quote(part));
          }
        }
        part = null;
        if (keys.size() == index || values.size() == index) {
          throw Errors.expected(
              "one key and one value", "no " + (keys.size() == index ? "key" : "value"));
        }
      } catch (RuntimeException e) {
        throw Fault.inEntry(e, index, part == null ? null : Errors.excerpt(part));
      }
    }
  }

  /** Weighs what is read. It is hashed later, if it proves to be in use. */
  private @Nullable Object read(Site site, @Nullable HashGuard guard) {
    long start = guard == null ? 0 : guard.start();
    Object value = reader.read(site);
    if (guard != null) {
      guard.weigh(start);
    }
    return value;
  }

  private static void count(@Nullable HashGuard guard, @Nullable Object key) {
    if (guard != null) {
      guard.check(key, guard.start());
    }
  }
}
