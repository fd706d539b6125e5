package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.NearMisses;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.xml.internal.tokens.XmlInput;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads the members of one object in any order, after any that the fast path has read. */
final class MemberLoop {
  private final ContractReader reader;
  private final XmlInput in;
  private final ClassShape shape;
  private final DataField[] fields;
  private final Draft draft;
  private @Nullable UnknownMembers unknown;
  private @Nullable NearMisses nearMisses;

  /** The index of the member that was read last. */
  private int last;

  MemberLoop(ContractReader reader, ClassShape shape, Draft draft) {
    this.reader = reader;
    this.in = reader.in;
    this.shape = shape;
    this.fields = shape.fields();
    this.draft = draft;
    this.last = draft.filled() - 1;
  }

  Object read() {
    while (in.nextElement()) {
      String name = in.localName();
      try {
        int index =
            last + 1 < fields.length
                    && reader.isAt(fields[last + 1].name(), fields[last + 1].namespace())
                ? last + 1
                : find(name);
        if (index >= 0) {
          readMember(index, name);
        } else {
          passUnknown(name);
        }
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    if (nearMisses != null) {
      nearMisses.refuseAbsent(draft);
    }
    return shape.finish(draft, unknown);
  }

  /** Of a base's and a subclass's members with one name, the first that is still free. */
  private int find(String name) {
    int found = -1;
    for (int index : shape.named(name)) {
      if (reader.isIn(fields[index].namespace()) && (found < 0 || draft.has(found))) {
        found = index;
      }
    }
    return found;
  }

  private void readMember(int index, String name) {
    if (!draft.mark(index) && (reader.strict || !fields[index].mayRepeat())) {
      throw Errors.twice("member", name);
    } else if (reader.strict) {
      ModelErrors.requireName(fields[index].plainName(), XmlNames.decode(name));
      if (index < last) {
        throw ModelErrors.outOfOrder(
            name,
            fields[last].name(),
            ".NET drops a member that is out of order, so give the members the order of their twins in @DataMember");
      }
    }
    fields[index].store(draft, index, reader.read(fields[index].site()));
    last = index;
  }

  private void passUnknown(String name) {
    String plainName = XmlNames.decode(name);
    noteNearMisses(name, plainName);
    if (shape.isExtensible()) {
      unknown = unknown == null ? new UnknownMembers() : unknown;
      unknown.add(
          last + 1,
          plainName,
          UnknownElement.read(reader, reader.typedByHand ? shape.name().getNamespaceURI() : ""));
      return;
    } else if (reader.strict) {
      nearMisses()
          .add(
              NearMisses.NO_MEMBER,
              () ->
                  Fault.inMember(ModelErrors.unknown(shape, name, "an ExtensionData field"), name));
    }
    in.skipElement();
  }

  private void noteNearMisses(String name, String plainName) {
    String namespace = in.namespace();
    for (int index : shape.named(name)) {
      nearMisses().add(index, () -> misplaced(fields[index], namespace));
    }
    for (int index : shape.namedInAnyCase(plainName)) {
      if (reader.isIn(fields[index].namespace())) {
        nearMisses().addCaseOnly(index, fields[index], plainName);
      }
    }
  }

  private NearMisses nearMisses() {
    nearMisses = nearMisses == null ? new NearMisses() : nearMisses;
    return nearMisses;
  }

  private static RuntimeException misplaced(DataField field, String namespace) {
    return Fault.inMember(
        Errors.expected(
            "the member " + Namespaces.describe(new QName(field.namespace(), field.name())),
            "it in "
                + Namespaces.describe(namespace)
                + "; correct the document, or the namespace in @DataContract"),
        field.name());
  }
}
