package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.Objects;

/**
 * An object that is written with the members of its runtime class, and read as the class that its
 * {@code $type} selects.
 */
final class InstanceCodec extends TypeNamedCodec {
  private final boolean isAbstract;
  private final boolean ignoresRuntimeClass;

  InstanceCodec(
      CompositeCodec properties,
      ObjectContract contract,
      boolean isAbstract,
      boolean ignoresRuntimeClass,
      DeclaredTypes types) {
    super(properties, contract, types);
    this.isAbstract = isAbstract;
    this.ignoresRuntimeClass = ignoresRuntimeClass;
  }

  @Override
  CompositeCodec select(ClrType found) {
    if (types.find(found, type) instanceof TypeNamedCodec declared) {
      return declared.asDeclared();
    }
    // The type arguments may be other C# types with the same Java type, such as IList and List.
    if (found.item() == null && found.name().equals(Objects.requireNonNull(name).name())) {
      return asDeclared();
    }
    throw DeclaredTypes.unknown(found, type);
  }

  @Override
  CompositeCodec asDeclared() {
    if (isAbstract) {
      throw new SerializationException(
          type
              + " is abstract, so its subtype must be named by a $type"
              + (settings.namesTypes()
                  ? " that is the first property; " + Hierarchy.LATE_REMEDY
                  : "; set the option typeNameHandling to read that"));
    }
    return own;
  }

  @Override
  public void write(TokenWriter out, Object given) {
    Object value = given.getClass() == type.rawClass() ? given : Proxies.entityOf(given);
    if (value.getClass() == type.rawClass()
        || ignoresRuntimeClass
        || DataType.classOf(value) == type.rawClass()) {
      writeAsDeclared(out, value);
      return;
    }
    Class<?> actual = DataType.classOf(value);
    Codec declared = types.find(actual, type);
    SubtypeWriter.write(
        declared != null ? declared : types.codecs.forRoot(type.subtype(actual), false),
        out,
        value);
  }
}
