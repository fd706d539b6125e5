package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.codec.MapCodec;
import dev.counterpart.json.internal.codec.References;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * An object, list or map, with the metadata that Json.NET reads and writes around the shared
 * codec's work.
 */
abstract class TypeNamedCodec extends Codec implements SubtypeWriter {
  final CompositeCodec own;
  final DeclaredTypes types;
  final Settings settings;

  /** The type's .NET name, or null if the options name no types. */
  final @Nullable ClrType name;

  private final @Nullable String qualifiedName;
  private final boolean isAlwaysNamed;
  private final boolean hasOwnId;

  TypeNamedCodec(CompositeCodec own, Contract contract, DeclaredTypes types) {
    super(own.type);
    this.own = own;
    this.types = types;
    this.settings = types.codecs.settings;
    this.name = settings.namesTypes() ? types.names.of(type) : null;
    this.qualifiedName = name == null ? null : ClrTypeNames.qualified(name);
    this.isAlwaysNamed =
        settings.has(
            contract instanceof ListContract
                ? Settings.Flag.NAME_LISTS
                : Settings.Flag.NAME_OBJECTS);
    this.hasOwnId =
        !settings.has(Settings.Flag.PRESERVE_REFERENCES)
            && settings.conventions.writesId(contract, settings);
  }

  /** Returns the codec for a type name that is not this type's own. */
  abstract CompositeCodec select(ClrType found);

  /** Returns the codec for a value that is read as the declared type. */
  CompositeCodec asDeclared() {
    return own;
  }

  @Override
  public final @Nullable Object read(TokenReader in) {
    if (in.token() != JsonToken.START_OBJECT) {
      return own.read(in);
    }
    Metadata metadata = readMetadata(in);
    return metadata.reference() != null
        ? References.resolve(in, metadata.reference(), type)
        : codecFor(metadata).readBody(in, metadata.header());
  }

  @Override
  public final void populate(TokenReader in, Object existing) {
    in.expect(JsonToken.START_OBJECT, type);
    Metadata metadata = readMetadata(in);
    CompositeCodec codec = metadata.reference() == null ? codecFor(metadata) : null;
    if (codec == null || !codec.type.rawClass().isInstance(existing)) {
      throw new SerializationException(
          "the member has no setter, so it cannot take another object; give it a setter");
    }
    codec.populateBody(in, metadata.header(), existing);
  }

  private Metadata readMetadata(TokenReader in) {
    return Metadata.read(in, settings, own instanceof MapCodec ? null : own);
  }

  private CompositeCodec codecFor(Metadata metadata) {
    String found = metadata.typeName();
    return found == null || name == null || found.equals(qualifiedName)
        ? asDeclared()
        : select(ClrType.parseQualified(found));
  }

  @Override
  public final void writeAsSubtype(TokenWriter out, Object value) {
    writeOwn(out, value, isAlwaysNamed || settings.has(Settings.Flag.NAME_SUBTYPES));
  }

  final void writeAsDeclared(TokenWriter out, Object value) {
    writeOwn(out, value, isAlwaysNamed);
  }

  private void writeOwn(TokenWriter out, Object value, boolean named) {
    own.write(out, value, named ? References.TYPE : null, named ? qualifiedName : null);
  }

  @Override
  public final CompositeCodec composite() {
    return own;
  }

  /** The shared codec's schema knows nothing of this metadata. */
  @Override
  public final @Nullable Codec describedBy() {
    return isAlwaysNamed || hasOwnId || !types.subtypesOf(type).isEmpty() ? null : own;
  }

  @Override
  public final List<Codec> parts() {
    List<Codec> parts = new ArrayList<>(List.of(own));
    parts.addAll(types.subtypesOf(type));
    return parts;
  }
}
