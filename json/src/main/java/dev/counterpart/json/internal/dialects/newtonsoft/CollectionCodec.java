package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.codec.ListCodec;
import dev.counterpart.json.internal.codec.MapCodec;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list or a map. It is read as declared, whichever of .NET's collections its {@code $type} names.
 */
final class CollectionCodec extends TypeNamedCodec {
  CollectionCodec(CompositeCodec own, Contract contract, DeclaredTypes types) {
    super(own, contract, types);
  }

  @Override
  CompositeCodec select(ClrType found) {
    if (!ClrCollections.isCollection(found)) {
      if (types.find(found, type) instanceof TypeNamedCodec declared) {
        return declared.asDeclared();
      }
      if (found.name().equals(Objects.requireNonNull(name).name())) {
        return own;
      }
      throw DeclaredTypes.unknown(found, type);
    }
    ClrType item = ClrCollections.itemOf(found);
    if (own instanceof ListCodec list) {
      Codec subtype = subtypeOf(list.contract.itemType(), item);
      return subtype == null ? list : list.withItems(subtype);
    }
    var map = (MapCodec) own;
    Codec subtype = subtypeOf(map.contract.valueType(), item);
    return subtype == null ? map : map.withValues(subtype);
  }

  /**
   * A {@code List<Dog>} can stand where {@code IEnumerable<Animal>} is declared, and its items then
   * have no names of their own. Returns their codec, or null if they are read as declared.
   */
  private @Nullable Codec subtypeOf(DataType declared, ClrType item) {
    if (item.is(Framework.OBJECT)
        || !(settings.contractOf(declared) instanceof ObjectContract contract)
        || contract.isValueType()
        || (item.item() == null && item.name().equals(types.names.of(declared).name()))) {
      return null;
    }
    if (declared.rawClass() == Object.class) {
      return new NamedItems(types).codecOf(item);
    }
    Codec codec = types.find(item, declared);
    if (codec == null && !contract.isAbstract()) {
      throw DeclaredTypes.unknown(item, declared);
    }
    return codec;
  }

  @Override
  public void write(TokenWriter out, Object value) {
    Codec subclass =
        name == null || value.getClass() == type.rawClass()
            ? null
            : types.find(value.getClass(), type);
    if (subclass instanceof CollectionCodec named
        && !ClrCollections.isCollection(Objects.requireNonNull(named.name))) {
      named.writeAsSubtype(out, value);
    } else {
      writeAsDeclared(out, value);
    }
  }
}
