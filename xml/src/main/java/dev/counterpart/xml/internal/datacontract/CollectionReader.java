package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import java.lang.reflect.Array;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the lists and maps of one document. */
final class CollectionReader {
  private static final String NAMED_BY = "@DataContract or @CollectionDataContract";

  private final ContractReader reader;

  /** How many array slots have been made on a document's word, ahead of their items. */
  private long slotsAhead;

  CollectionReader(ContractReader reader) {
    this.reader = reader;
  }

  Object readList(ListShape shape, int statedSize, ReadObjects.@Nullable Entry entry) {
    ListContract contract = shape.contract();
    Object buffer = contract.newBuffer();
    Class<?> component = shape.type().rawClass().getComponentType();
    if (entry != null && contract.fillsInPlace()) {
      entry.exists(buffer);
    } else if (entry != null && component != null && statedSize >= 0) {
      entry.onDemand(() -> arrayAhead(component, statedSize));
    }
    HashGuard guard = HashGuard.of(buffer, contract, contract.itemType(), reader);
    long count = 0;
    for (; reader.in.nextElement(); count++) {
      try {
        reader.expect(shape.itemName(), shape.name().getNamespaceURI(), NAMED_BY);
        contract.add(buffer, readKey(shape.item(), guard));
      } catch (RuntimeException e) {
        throw Fault.inItem(e, count);
      }
    }
    if (component != null && statedSize != Marks.NO_SIZE && statedSize != count) {
      throw Errors.expected(
          "the " + statedSize + " items that z:Size states", Long.toString(count));
    }
    Object built = contract.build(buffer);
    Object early =
        component == null
                || entry == null
                || entry.value() == null
                || !entry.value().getClass().isArray()
            ? null
            : entry.value();
    if (early != null) {
      System.arraycopy(built, 0, early, 0, statedSize);
      slotsAhead -= statedSize;
    }
    return early != null ? early : built;
  }

  Object readMap(MapShape shape, ReadObjects.@Nullable Entry entry) {
    MapContract contract = shape.contract();
    Map<?, ?> buffer = contract.newBuffer();
    if (entry != null && contract.fillsInPlace()) {
      entry.exists(buffer);
    }
    HashGuard guard = HashGuard.of(buffer, contract, contract.keyType(), reader);
    for (long index = 0; reader.in.nextElement(); index++) {
      readEntry(shape, buffer, guard, index);
    }
    return contract.build(buffer);
  }

  private void readEntry(MapShape shape, Map<?, ?> buffer, @Nullable HashGuard guard, long index) {
    String namespace = shape.name().getNamespaceURI();
    var pair = new MapShape.Pair(shape);
    try {
      reader.expect(shape.entryName(), namespace, NAMED_BY);
      reader.enter();
      for (boolean first = true; reader.in.nextElement(); first = false) {
        if (reader.isAt(shape.keyName(), namespace)) {
          if (reader.strict && !first) {
            throw ModelErrors.outOfOrder(
                shape.keyName(),
                shape.valueName(),
                "correct the document, or keyName and valueName in @CollectionDataContract");
          }
          pair.startKey(shape.keyName());
          pair.set(readKey(shape.key(), guard));
        } else {
          reader.expect(shape.valueName(), namespace, NAMED_BY);
          pair.startValue(shape.valueName());
          pair.set(reader.read(shape.value()));
        }
      }
      reader.leave();
      pair.putInto(buffer);
    } catch (RuntimeException e) {
      throw Fault.inEntry(e, index, pair.part());
    }
  }

  private @Nullable Object readKey(Site site, @Nullable HashGuard guard) {
    return guard == null ? reader.read(site) : guard.read(() -> reader.read(site));
  }

  /**
   * An array that its own items refer to must exist before them: the one case where a stated size
   * is believed, up to a limit.
   */
  private Object arrayAhead(Class<?> component, int size) {
    slotsAhead += size;
    if (slotsAhead > reader.limits.maxReferences()) {
      throw Errors.limit(
          "the z:Size of an array that its own items refer to",
          "maxReferences",
          reader.limits.maxReferences());
    }
    return Array.newInstance(component, size);
  }
}
