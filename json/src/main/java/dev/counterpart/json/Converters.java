package dev.counterpart.json;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecFactory;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.Dialect;
import dev.counterpart.json.internal.codec.EnumCodec;
import dev.counterpart.json.internal.dialects.textjson.TextJsonDialect;
import dev.counterpart.json.internal.rules.Annotations;
import java.util.function.Supplier;

/** Brings users' converters into planning. */
final class Converters {
  private Converters() {}

  /** Makes the converter or the factory that an annotation names. */
  static CodecFactory named(Class<?> named) {
    Object made = Annotations.instantiate(named);
    if (made instanceof JsonValueConverter.Factory factory) {
      return of(factory);
    }
    DataType converter = DataType.of(named).supertype(JsonValueConverter.class);
    if (converter == null) {
      throw new InvalidContractException(
          named.getName() + " is neither a JsonValueConverter nor a factory of them");
    }
    Class<?> served = converter.arguments().get(0).rawClass();
    return of(
        (type, context) ->
            served.isAssignableFrom(type.boxedClass()) ? (JsonValueConverter<?>) made : null);
  }

  static CodecFactory of(JsonValueConverter.Factory factory) {
    return (type, planner, next) -> {
      JsonValueConverter<?> converter = factory.create(type, new Context(planner, next));
      if (converter instanceof CodecConverter<?> ours && ours.codec instanceof EnumCodec names) {
        EnumCodec adapted = planner.codecs.dialect.adapt(names);
        planner.planning.faults(adapted.faults());
        return adapted;
      }
      return converter == null ? null : new ConverterCodec(type, converter, planner.codecs);
    };
  }

  /**
   * Returns the dialect that a factory is asked for. A context of the user's own has the default
   * one.
   */
  static Dialect dialectOf(JsonValueConverter.Context context) {
    return context instanceof Context ours ? ours.planner.codecs.dialect : TextJsonDialect.INSTANCE;
  }

  private record Context(CodecPlanner planner, Supplier<Codec> usual)
      implements JsonValueConverter.Context {
    @Override
    public <U> JsonValueConverter<U> converterFor(DataType type) {
      return later(() -> planner.plain(type));
    }

    @Override
    public <U> JsonValueConverter<U> next() {
      return later(usual);
    }

    private <U> JsonValueConverter<U> later(Supplier<Codec> codec) {
      var converter = new CodecConverter<U>(null);
      planner.planning.later(() -> converter.codec = codec.get());
      return converter;
    }
  }
}
