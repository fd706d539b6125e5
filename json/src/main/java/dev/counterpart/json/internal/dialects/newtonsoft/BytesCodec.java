package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.ForwardingCodec;
import dev.counterpart.json.internal.codec.References;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A byte array: base64, perhaps in an object with its type name. An array of numbers is read too.
 */
final class BytesCodec extends ForwardingCodec implements SubtypeWriter {
  static final ClrType NAME = Framework.of(ScalarKind.BYTES);
  private static final String WRITTEN_NAME = NAME.fullName() + ", " + NAME.simpleAssembly();
  private static final Name VALUE = new Name("$value");

  private final Settings settings;

  BytesCodec(Codec base64, Settings settings) {
    super(base64);
    this.settings = settings;
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    if (in.token() == JsonToken.START_ARRAY) {
      return readNumbers(in);
    }
    if (in.token() != JsonToken.START_OBJECT) {
      return delegate.read(in);
    }
    if (!in.nextIs(References.TYPE)
        || in.next() != JsonToken.VALUE_STRING
        || !ClrType.parseQualified(in.text()).is(NAME)) {
      throw in.unexpected("base64, or an object that starts with the $type System.Byte[]");
    }
    return readAfterName(in);
  }

  /** Reads from after the type name to the end of its object. */
  static byte[] readAfterName(TokenReader in) {
    if (!in.nextIs(VALUE) || in.next() != JsonToken.VALUE_STRING) {
      throw in.unexpected("$value, with the bytes in base64");
    }
    byte[] bytes = in.base64();
    if (in.next() != JsonToken.END_OBJECT) {
      throw in.unexpected("nothing after $value");
    }
    return bytes;
  }

  private static byte[] readNumbers(TokenReader in) {
    var bytes = new ByteArrayOutputStream();
    while (in.next() != JsonToken.END_ARRAY) {
      try {
        if (in.token() != JsonToken.VALUE_NUMBER_INT) {
          throw in.unexpected(Spelling.JSON.describe(ScalarKind.BYTE));
        }
        if (bytes.size() == in.limits().maxTextLength()) {
          throw Errors.textTooLong(in.limits());
        }
        bytes.write((int) Integers.readBits(ScalarKind.BYTE, in.cursor()));
      } catch (RuntimeException e) {
        throw Fault.inItem(e, bytes.size());
      }
    }
    return bytes.toByteArray();
  }

  @Override
  public void write(TokenWriter out, Object value) {
    write(out, value, settings.has(Settings.Flag.NAME_OBJECTS));
  }

  @Override
  public void writeAsSubtype(TokenWriter out, Object value) {
    write(out, value, settings.namesTypes());
  }

  private void write(TokenWriter out, Object value, boolean named) {
    if (!named) {
      delegate.write(out, value);
      return;
    }
    out.beginObject(null);
    out.name(References.TYPE);
    out.string(WRITTEN_NAME);
    out.name(VALUE);
    delegate.write(out, value);
    out.endObject();
  }

  @Override
  public @Nullable Codec describedBy() {
    return settings.has(Settings.Flag.NAME_OBJECTS) ? null : delegate;
  }
}
