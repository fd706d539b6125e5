package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.tokens.XmlInput;
import org.jspecify.annotations.Nullable;

/** Reads the {@code CustomSerializable} objects of one document. */
final class BagReader {
  private final ContractReader reader;

  /** Whether an object holds another that was given up, so that reading cannot go on. */
  private boolean broken;

  BagReader(ContractReader reader) {
    this.reader = reader;
  }

  /**
   * @param entry where to offer the object to a cycle that leads back to it
   */
  Object read(BagShape shape, ReadObjects.@Nullable Entry entry) {
    if (entry != null && !shape.isBuiltLast()) {
      entry.onDemand(shape::newPlaceholder);
    }
    SerializationInfo info = BagShape.newInfo(reader.limits);
    Site any = reader.contracts.siteOf(DataType.OBJECT);
    while (reader.in.nextElement()) {
      String name = XmlNames.decode(reader.in.localName());
      try {
        readValue(info, name, any);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    return shape.build(info, entry == null ? null : entry.value());
  }

  /** Notes that a failure has left an object with an id unfinished. */
  void abandon(ReadObjects.Entry entry, RuntimeException failure) {
    SerializationException problem = Fault.unknownTypeIn(failure);
    broken |= problem != null && !entry.abandon(problem);
  }

  /** A value that holds an unknown type is passed over, since the class may never ask for it. */
  private void readValue(SerializationInfo info, String name, Site any) {
    int objectDepth = reader.depth;
    int elementDepth = reader.in.scope().depth();
    try {
      info.addValue(
          name,
          reader.read(
              refersToBareText() ? reader.contracts.siteOf(DataType.of(String.class)) : any));
    } catch (RuntimeException e) {
      SerializationException problem = Fault.unknownTypeIn(e);
      if (problem == null || broken) {
        throw e;
      }
      reader.depth = objectDepth;
      skipToEnd(elementDepth);
      BagShape.addUnread(info, name, problem);
    }
  }

  /**
   * Text that first appeared in an unknown class has no stated type. It is read as a string, which
   * {@code getValue} converts to the scalar that it is asked for.
   */
  private boolean refersToBareText() {
    String id = Marks.of(reader.in, reader.limits).ref();
    ReadObjects.Entry entry = id == null ? null : reader.references().find(id);
    return entry != null && entry.type() instanceof UnknownElement kept && kept.isBareText();
  }

  /** Keeps each element that has an id, because a later value may refer to it. */
  private void skipToEnd(int elementDepth) {
    XmlInput in = reader.in;
    for (XmlInput.Token token;
        (token = in.next()) != XmlInput.Token.END || in.scope().depth() > elementDepth; ) {
      if (token == XmlInput.Token.START && Marks.of(in, reader.limits).id() != null) {
        UnknownElement.read(reader, "");
      }
    }
  }
}
