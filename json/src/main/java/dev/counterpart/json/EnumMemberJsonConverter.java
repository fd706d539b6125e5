package dev.counterpart.json;

import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.json.internal.codec.EnumCodec;
import org.jspecify.annotations.Nullable;

/**
 * Writes an enum's constants as their {@code @EnumMember} values, and the others by their C# names.
 */
public final class EnumMemberJsonConverter implements JsonValueConverter.Factory {
  /** Makes a converter. */
  public EnumMemberJsonConverter() {}

  @Override
  public @Nullable JsonValueConverter<?> create(DataType type, JsonValueConverter.Context context) {
    return Contract.of(type) instanceof EnumContract contract
        ? new CodecConverter<>(
            EnumCodec.byName(contract, constant -> EnumShape.spellings(constant).get(0), true))
        : null;
  }
}
