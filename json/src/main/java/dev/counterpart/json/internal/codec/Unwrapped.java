package dev.counterpart.json.internal.codec;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.tokens.TokenWriter;

/** A member under {@code @JsonUnwrapped}, whose object's properties stand among its holder's. */
final class Unwrapped {
  static final String PURPOSE = "@JsonUnwrapped; remove that";

  /** More can only be a type that is unwrapped into itself. */
  private static final int MAX_LEVELS = 16;

  final ObjectCodec codec;
  private final ObjectView view;
  private final Codecs codecs;
  private final boolean byOwnClass;
  private final TypeCache<DataType, Codec> subclasses = Codecs.byType();

  Unwrapped(DataType type, ObjectView view, CodecPlanner planner) {
    ObjectContract contract = ObjectContract.viewOf(type);
    if (view.unwrappings() > MAX_LEVELS
        || type.rawClass() == Object.class
        || Hierarchy.of(contract, true, planner.settings) != null
        || ExtraPlanner.keepsUnknown(contract)) {
      throw new InvalidContractException(
          "@JsonUnwrapped is not honoured on a type that is Object, is polymorphic, has extension data or contains itself; remove it");
    }
    planner.planning.readFault(
        contract.isAbstract() && !Creators.canCreateAbstract(contract)
            ? contract + " is abstract, so it cannot be read; declare a class"
            : null);
    this.codec = planner.plainObject(type, view, PURPOSE);
    this.view = view;
    this.codecs = planner.codecs;
    this.byOwnClass = codecs.dialect.writesOwnClass(contract);
  }

  void write(TokenWriter out, Object held) {
    Object value = Proxies.entityOf(held);
    Class<?> actual = DataType.classOf(value);
    (byOwnClass && actual != codec.type.rawClass() ? codecOf(codec.type.subtype(actual)) : codec)
        .writeMembers(out, value, null);
  }

  private ObjectCodec codecOf(DataType subclass) {
    Codec known = subclasses.get(subclass);
    return (ObjectCodec)
        (known != null
            ? known
            : subclasses.put(subclass, CodecPlanner.planUnwrapped(codecs, subclass, view)));
  }
}
