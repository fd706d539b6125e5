package dev.counterpart.json;

import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.json.internal.codec.EnumCodec;
import dev.counterpart.json.internal.rules.Conventions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes enums by name, and flags as {@code "Read, Write"}. Reads a name in any case, the Java
 * constant's too.
 */
public final class JsonStringEnumConverter implements JsonValueConverter.Factory {
  private final JsonNamingPolicy policy;
  private final boolean allowIntegerValues;

  /** Makes a converter that writes C# names, such as {@code InProgress}, and also reads numbers. */
  public JsonStringEnumConverter() {
    this(JsonNamingPolicy.NONE);
  }

  /** Makes a converter that applies a policy to the C# names, and also reads numbers. */
  public JsonStringEnumConverter(JsonNamingPolicy policy) {
    this(policy, true);
  }

  /** Makes a converter that applies a policy to the C# names, and may refuse numbers. */
  public JsonStringEnumConverter(JsonNamingPolicy policy, boolean allowIntegerValues) {
    Objects.requireNonNull(policy, "policy");
    this.policy = policy;
    this.allowIntegerValues = allowIntegerValues;
  }

  @Override
  public @Nullable JsonValueConverter<?> create(DataType type, JsonValueConverter.Context context) {
    Conventions dialect = Converters.dialectOf(context);
    return Contract.of(type) instanceof EnumContract contract
        ? new CodecConverter<>(
            EnumCodec.byName(
                contract,
                constant -> NamingPolicies.apply(policy, constant.name(), dialect),
                allowIntegerValues))
        : null;
  }
}
