package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.json.internal.codec.CompositeCodec;
import dev.counterpart.json.internal.codec.Header;
import dev.counterpart.json.internal.codec.References;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * The {@code $ref}, {@code $id} and {@code $type} of one JSON object. Json.NET reads these whatever
 * its settings.
 *
 * @param reference the id that the object refers to, or null; the reader then stands at that id
 */
record Metadata(@Nullable String reference, @Nullable String typeName, Header header) {
  private static final String ID = References.ID.text();
  private static final String REF = References.REF.text();
  private static final String TYPE = References.TYPE.text();

  /**
   * Reads from an object's start to before its first other property.
   *
   * @param owner the codec of the object or list, or null if the properties are a map's keys
   */
  static Metadata read(TokenReader in, Settings settings, @Nullable CompositeCodec owner) {
    String id = null;
    String type = null;
    for (String name; (name = in.nextName()) != null; in.next()) {
      String value = name.startsWith("$") ? valueIfMetadata(name, in, settings, owner) : null;
      if (value != null && name.equals(REF) && id == null) {
        in.next();
        return new Metadata(value, null, Header.of(null, false, null, false));
      } else if (value != null && name.equals(ID) && id == null) {
        id = value;
      } else if (value != null && name.equals(TYPE) && type == null) {
        type = value;
      } else {
        break;
      }
    }
    boolean preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES);
    boolean late = settings.has(Settings.Flag.LATE_METADATA);
    String lateId = late && id == null ? valueIfMetadata(ID, in, settings, owner) : null;
    String lateType = late && type == null ? valueIfMetadata(TYPE, in, settings, owner) : null;
    in.unread();
    // Json.NET ignores a late $type, and so reads a subtype as its base. Here that is an error.
    boolean checksType = lateType != null || (settings.namesTypes() && owner != null);
    Header header =
        Header.of(
                id != null ? id : lateId,
                lateId != null || (owner != null && (preserves || id != null)),
                checksType ? TYPE : null,
                type != null)
            .foundAhead(lateId != null, lateType != null);
    return new Metadata(null, type != null ? type : lateType, header);
  }

  /**
   * A map may have such a key as data, as a JSON Schema does. It is metadata if the options or its
   * value say so.
   */
  private static @Nullable String valueIfMetadata(
      String name, TokenReader in, Settings settings, @Nullable CompositeCodec owner) {
    boolean isType = name.equals(TYPE);
    if (!(isType || name.equals(ID) || name.equals(REF))
        || (owner != null && owner.hasProperty(name))) {
      return null;
    }
    TokenReader.Scalar value = in.lookAhead(name, false);
    if (value == null || value.token() != JsonToken.VALUE_STRING) {
      return null;
    }
    String text = value.text();
    boolean isMetadata =
        isType
            ? settings.namesTypes() || ClrType.looksQualified(text)
            : settings.has(Settings.Flag.PRESERVE_REFERENCES) || text.matches("[0-9]+");
    return owner != null || isMetadata ? text : null;
  }
}
