package dev.counterpart.json.internal.codec;

import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A collection, array or stream. */
public final class ListCodec extends CompositeCodec {
  public final ListContract contract;
  private final Settings settings;
  private final Supplier<Object> buffers;
  private final boolean omitsCycles;
  private final boolean preserves;
  private final boolean ignoresCycles;

  private final boolean hasId;

  Codec item = this;

  ListCodec(ListContract contract, Settings settings) {
    this(contract, settings, contract::newBuffer);
  }

  private ListCodec(ListContract contract, Settings settings, Supplier<Object> buffers) {
    super(contract.type());
    this.settings = settings;
    this.buffers = buffers;
    this.omitsCycles = settings.omitsCycles();
    this.contract = contract;
    this.preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES);
    this.ignoresCycles = settings.has(Settings.Flag.IGNORE_CYCLES);
    this.hasId = settings.conventions.writesId(contract, settings);
  }

  /** Returns a codec for items that only a document chooses, which reads into the given buffers. */
  public static ListCodec of(
      ListContract contract, Settings settings, Codec item, Supplier<Object> buffers) {
    var codec = new ListCodec(contract, settings, buffers);
    codec.link(item);
    return codec;
  }

  /** Returns a codec like this one, for items of a subtype. */
  public ListCodec withItems(Codec subtype) {
    return of(contract, settings, subtype, buffers);
  }

  void link(Codec itemCodec) {
    item = itemCodec;
  }

  @Override
  public Object read(TokenReader in) {
    if (in.token() != JsonToken.START_OBJECT) {
      return readItems(in, null);
    }
    if (!preserves) {
      throw ForeignWrappers.objectInPlaceOf("an array for " + type, in);
    }
    Object target = References.readRef(in, type);
    if (target != null) {
      return target;
    }
    ReadObjects.Entry entry = References.define(in, type);
    if (!in.nextIs(References.VALUES)) {
      throw References.TYPE.text().equals(in.text())
          ? ForeignWrappers.wrapper("an array for " + type)
          : in.unexpected("$values, with the items of " + type);
    }
    return readValues(in, entry);
  }

  @Override
  public Object readBody(TokenReader in, @Nullable Header header) {
    ReadObjects.Entry entry = Header.define(header, in, type);
    Object value = null;
    for (String name; (name = in.nextName()) != null; ) {
      boolean isValues = value == null && name.equals(References.VALUES.text());
      if (!isValues && (header == null || !header.accounts(name, in))) {
        throw in.unexpected("$values, with the items of " + type);
      }
      in.next();
      if (isValues) {
        value = readItems(in, entry);
      } else {
        in.skipValue();
      }
    }
    if (value == null) {
      throw in.unexpected("$values, with the items of " + type);
    }
    if (entry != null) {
      in.references().complete(entry, value);
    }
    return value;
  }

  /** Reads from the name {@code $values} to the end of its object. */
  Object readValues(TokenReader in, ReadObjects.@Nullable Entry entry) {
    in.next();
    Object value = readItems(in, entry);
    if (entry == null) {
      entry = References.define(in, type);
    }
    References.expectEnd(in, References.VALUES);
    if (entry != null) {
      in.references().complete(entry, value);
    }
    return value;
  }

  private Object readItems(TokenReader in, ReadObjects.@Nullable Entry entry) {
    in.expect(JsonToken.START_ARRAY, type);
    Object buffer = buffers.get();
    if (entry != null && contract.fillsInPlace()) {
      entry.exists(buffer);
    }
    HashGuard guard = HashGuard.of(buffer, contract, contract.itemType(), in);
    long index = 0;
    try {
      for (JsonToken token; (token = in.next()) != JsonToken.END_ARRAY; index++) {
        if (guard != null) {
          contract.add(buffer, guard.read(() -> item.readOrNull(in)));
        } else if (token == JsonToken.VALUE_STRING && item instanceof StringCodec) {
          // The call below serves all types, and so is not inlined: a tenth of a typical read.
          contract.add(buffer, in.text());
        } else {
          contract.add(buffer, item.readOrNull(in));
        }
        in.checkKept();
      }
    } catch (RuntimeException e) {
      throw Fault.inItem(e, index);
    }
    return contract.build(buffer);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    write(out, value, null, null);
  }

  @Override
  public void write(
      TokenWriter out, Object value, @Nullable Name typeProperty, @Nullable Object discriminator) {
    if (ignoresCycles && out.isInside(value)) {
      out.nul();
    } else if (!hasId && discriminator == null) {
      writeItems(out, value, value);
    } else if (References.begin(out, value, hasId)) {
      writeDiscriminator(out, typeProperty, discriminator);
      out.name(References.VALUES);
      writeItems(out, value, null);
      out.endObject();
    }
  }

  private void writeItems(TokenWriter out, Object value, @Nullable Object identity) {
    out.beginArray(identity);
    if (omitsCycles) {
      out.items(
          contract,
          value,
          each -> {
            if (each == null || !out.isInside(each)) {
              item.writeOrNull(out, each);
            }
          });
    } else if (value.getClass() == ArrayList.class) {
      writeAll(out, (ArrayList<?>) value);
    } else {
      out.items(contract, value, each -> item.writeOrNull(out, each));
    }
    out.endArray();
  }

  /** The commonest list needs no iterator. */
  @SuppressWarnings("NonApiType") // The exact class is what makes the calls direct.
  private void writeAll(TokenWriter out, ArrayList<?> items) {
    int index = 0;
    try {
      for (; index < items.size(); index++) {
        item.writeOrNull(out, items.get(index));
      }
    } catch (RuntimeException e) {
      throw Fault.inItem(e, index);
    }
  }

  @Override
  public List<Codec> parts() {
    return List.of(item);
  }
}
