package dev.counterpart.json.internal.dialects.newtonsoft;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DotNetException;
import dev.counterpart.core.internal.datacontract.TabularData;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.codec.EnumCodec;
import dev.counterpart.json.internal.codec.NamedValuesCodec;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.Style;
import java.math.BigInteger;
import java.util.function.Function;
import org.w3c.dom.Node;

/** Chooses the codec of each kind of type. */
final class NewtonsoftCodecs {
  private NewtonsoftCodecs() {}

  /**
   * Returns Json.NET's codec for a type.
   *
   * @param usual gives the codec that the dialects share
   */
  static Codec of(
      Contract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    Class<?> raw = contract.type().rawClass();
    DeclaredTypes types =
        planner.dialectState(DeclaredTypes.class, () -> new DeclaredTypes(planner.codecs));
    if (raw == UntypedList.class || raw == UntypedMap.class) {
      return planner.plain(DataType.OBJECT);
    }
    if (raw.isAnnotationPresent(TabularData.class) && contract instanceof ObjectContract table) {
      return new TableCodec(table, planner);
    }
    Codec codec =
        contract instanceof ObjectContract object
            ? ofObject(object, style, planner, usual, types)
            : adapt(contract, usual.apply(style), style, planner, types);
    types.declare(codec, planner);
    return codec;
  }

  private static Codec adapt(
      Contract contract, Codec usual, Style style, CodecPlanner planner, DeclaredTypes types) {
    if (usual instanceof EnumCodec constants) {
      return constants.withEnumMemberNames();
    }
    if (usual instanceof CompositeCodec collection) {
      return new CollectionCodec(collection, contract, types);
    }
    if (style.format() != null) {
      return usual;
    }
    if (contract instanceof ScalarContract scalar) {
      return scalar.kind() == ScalarKind.BYTES
          ? new BytesCodec(usual, planner.settings)
          : LenientScalarCodec.of(scalar.kind(), usual, style);
    }
    return contract.type().rawClass() == BigInteger.class
        ? LenientScalarCodec.ofBigInteger(usual, style)
        : usual;
  }

  private static Codec ofObject(
      ObjectContract contract,
      Style style,
      CodecPlanner planner,
      Function<Style, Codec> usual,
      DeclaredTypes types) {
    Class<?> raw = contract.type().rawClass();
    if (raw == Object.class) {
      return new AnyValueCodec(usual.apply(style), types);
    }
    // Json.NET has a converter for KeyValuePair, which writes no metadata.
    boolean isPair = contract.isValueType() && !contract.has(FrameworkType.class);
    JsonTypeInfo own = Annotations.inherited(contract, JsonTypeInfo.class);
    boolean hasOwnDiscriminator =
        own != null && own.use() != JsonTypeInfo.Id.NONE && !planner.settings.namesTypes();
    if (isPair
        || hasOwnDiscriminator
        || raw == Number.class
        || raw == Enum.class
        || Node.class.isAssignableFrom(raw)
        || style.format() != null) {
      return usual.apply(style);
    }
    boolean isAbstract = contract.isAbstract() && !Creators.canCreateAbstract(contract);
    CompositeCodec properties =
        planner.planning.within(
            "",
            !isAbstract,
            () ->
                listsOwnValues(contract)
                    ? new NamedValuesCodec(contract, planner)
                    : planner.properties(contract, style));
    return new InstanceCodec(properties, contract, isAbstract, style.asDeclared(), types);
  }

  /** Json.NET uses {@code ISerializable} only on a class that is also {@code [Serializable]}. */
  private static boolean listsOwnValues(ObjectContract contract) {
    Class<?> raw = contract.type().rawClass();
    return DotNetException.class.isAssignableFrom(raw)
        || (CustomSerializable.class.isAssignableFrom(raw)
            && contract.has(RuntimeSerializable.class));
  }
}
