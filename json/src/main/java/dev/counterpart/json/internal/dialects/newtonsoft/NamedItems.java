package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.codec.ListCodec;
import dev.counterpart.json.internal.codec.MapCodec;
import dev.counterpart.json.internal.rules.Settings;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the codecs of collections whose item types only a document names. None is cached, because
 * documents can name any number of them.
 */
final class NamedItems {
  static final ListContract LISTS = (ListContract) Contract.of(DataType.of(List.class));
  static final MapContract MAPS = (MapContract) Contract.of(DataType.of(Map.class));

  private final DeclaredTypes types;
  private final Settings settings;

  NamedItems(DeclaredTypes types) {
    this.types = types;
    this.settings = types.codecs.settings;
  }

  /**
   * Returns the codec of one of .NET's collections.
   *
   * @param text its name as the document has it, or null if the collection around it implies it
   */
  CompositeCodec collection(ClrType name, @Nullable String text) {
    Codec item = codecOf(ClrCollections.itemOf(name));
    if (ClrCollections.isMap(name)) {
      Codec.Keys keys = codecOf(ClrCollections.keyOf(name)).keys();
      return MapCodec.of(
          MAPS, settings, keys != null ? keys : any().keys(), item, () -> new UntypedMap(text));
    }
    if (name.item() != null) {
      Class<?> itemClass = MethodType.methodType(item.type.rawClass()).unwrap().returnType();
      DataType array = DataType.of(itemClass.arrayType());
      if (types.names.of(array).is(name) && Contract.of(array) instanceof ListContract contract) {
        return ListCodec.of(
            contract,
            settings,
            itemClass.isPrimitive() ? types.codecs.forPart(DataType.of(itemClass), true) : item,
            contract::newBuffer);
      }
    }
    return ListCodec.of(LISTS, settings, item, () -> new UntypedList(text));
  }

  Codec codecOf(ClrType given) {
    ClrType name = Framework.withoutNullable(given);
    if (name.is(Framework.OBJECT) || !settings.namesTypes()) {
      return any();
    }
    Class<?> scalar = scalarClassOf(name);
    if (scalar != null) {
      return types.codecs.forPart(DataType.of(scalar), true);
    }
    if (ClrCollections.isCollection(name)) {
      return any().implying(name);
    }
    Codec declared = types.find(name, DataType.OBJECT);
    if (declared == null) {
      throw DeclaredTypes.unknown(name, DataType.OBJECT);
    }
    return declared;
  }

  private AnyValueCodec any() {
    return new AnyValueCodec(types.codecs.forAnyRoot(), types);
  }

  private static @Nullable Class<?> scalarClassOf(ClrType name) {
    for (Map.Entry<Class<?>, ClrType> newer : ClrTypeNames.NEWER_TYPES.entrySet()) {
      if (newer.getValue().is(name)) {
        return newer.getKey();
      }
    }
    ScalarKind kind = Framework.kindOf(name);
    if (kind == null) {
      return null;
    }
    return kind.isDateTime() ? DateTime.class : kind.untypedClass();
  }
}
