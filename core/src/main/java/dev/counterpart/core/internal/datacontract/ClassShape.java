package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.WriteChain;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An object with data members. */
public final class ClassShape extends Shape {
  private static final int[] NO_FIELDS = {};

  private final ObjectContract contract;
  private DataField[] fields = {};
  private final Map<String, int[]> byName = new HashMap<>();
  private final Map<String, int[]> byPlainName = new HashMap<>();
  private final Map<String, int[]> byAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable Member extension;
  private @Nullable Assembler assembler;
  private volatile @Nullable Object plan;

  ClassShape(QName name, ObjectContract contract) {
    super(name, contract);
    this.contract = contract;
  }

  void complete(
      List<DataField> ordered, @Nullable Member extensionMember, @Nullable Assembler builder) {
    fields = ordered.toArray(new DataField[0]);
    extension = extensionMember;
    assembler = builder;
    for (int i = 0; i < fields.length; i++) {
      append(byName, fields[i].name(), i);
      append(byPlainName, fields[i].plainName(), i);
      append(byAnyCase, fields[i].plainName(), i);
    }
    for (int i = 0; i < fields.length; i++) {
      for (String alias : fields[i].aliases()) {
        byName.putIfAbsent(alias, new int[] {i});
        byPlainName.putIfAbsent(XmlNames.decode(alias), new int[] {i});
      }
    }
  }

  private static void append(Map<String, int[]> table, String name, int index) {
    int[] before = table.getOrDefault(name, NO_FIELDS);
    int[] after = Arrays.copyOf(before, before.length + 1);
    after[before.length] = index;
    table.put(name, after);
  }

  public ObjectContract contract() {
    return contract;
  }

  /** Returns the members in the order of the document. A member's index is its slot in a draft. */
  public DataField[] fields() {
    return fields;
  }

  /** Returns the indexes of the members that an element name may stand for. */
  public int[] named(String name) {
    return byName.getOrDefault(name, NO_FIELDS);
  }

  /** Returns the same for a name that is not encoded, as JSON's are not. */
  public int[] plainlyNamed(String name) {
    return byPlainName.getOrDefault(name, NO_FIELDS);
  }

  /** Returns the indexes of the members that have a plain name, in any case. */
  public int[] namedInAnyCase(String name) {
    return byAnyCase.getOrDefault(name, NO_FIELDS);
  }

  /** Returns whether unknown members are kept. */
  public boolean isExtensible() {
    return extension != null;
  }

  /**
   * Writes an object's members between its callbacks, with any unknown ones where they stood.
   *
   * @param format the class of this format's extension data
   */
  public <O, M> void writeMembers(
      Object value,
      WriteChain<O> members,
      O out,
      int depth,
      Class<? extends KeptMembers<M>> format,
      BiConsumer<O, M> writeUnknown) {
    contract.call(Callback.SERIALIZING, value);
    KeptMembers<M> unknown = extensionOf(value, format);
    if (unknown == null) {
      members.write(out, value, depth);
    } else {
      for (int i = 0; i < fields.length; i++) {
        unknown.before(i).forEach(member -> writeUnknown.accept(out, member));
        members.writeOne(i, out, value);
      }
      unknown.from(fields.length).forEach(member -> writeUnknown.accept(out, member));
    }
    contract.call(Callback.SERIALIZED, value);
  }

  /** Another format's data is an error. */
  private <E extends ExtensionData> @Nullable E extensionOf(Object value, Class<E> format) {
    Object data = extension == null ? null : extension.get(value);
    if (data != null && !format.isInstance(data)) {
      throw new SerializationException(
          this
              + " holds extension data from another format, which this one cannot express; clear it, or set ignoreExtensionData");
    }
    return format.cast(data);
  }

  /** Returns how objects are built, or null if the class is abstract. */
  public @Nullable Assembler assembler() {
    return assembler;
  }

  /** Returns what the one format that uses this shape makes of it. A race only makes that twice. */
  public <P> P plan(Class<P> type, Function<ClassShape, P> make) {
    Object known = plan;
    if (known == null) {
      known = make.apply(this);
      plan = known;
    }
    return type.cast(known);
  }

  public Draft start() {
    if (assembler == null) {
      throw new SerializationException(
          this + " is abstract, and the document does not say which of its known types this is");
    }
    return assembler.start();
  }

  /** Returns the finished object. */
  public Object finish(Draft draft, @Nullable ExtensionData unknown) {
    if (unknown != null && draft.mark(fields.length)) {
      draft.set(fields.length, unknown);
    }
    return draft.finish();
  }

  @Override
  public boolean isBuiltLast() {
    return assembler != null && assembler.awaitsArguments();
  }
}
