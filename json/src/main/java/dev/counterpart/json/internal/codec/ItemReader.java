package dev.counterpart.json.internal.codec;

import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.json.internal.tokens.Syntax;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads a long run of values one at a time. */
public final class ItemReader<T> extends Spliterators.AbstractSpliterator<T> {
  public enum Layout {
    ARRAY,
    LINES
  }

  private final Syntax syntax;
  private final boolean skipsTypeName;
  private final Supplier<TokenReader> source;
  private final Codec codec;
  private final Layout layout;
  private @Nullable TokenReader in;
  private long index;
  private boolean wrapped;
  private boolean ended;

  private ItemReader(Codecs codecs, Supplier<TokenReader> source, Codec codec, Layout layout) {
    super(Long.MAX_VALUE, ORDERED);
    this.syntax = codecs.syntax();
    this.skipsTypeName = codecs.dialect.has(Dialect.Habit.USES_TYPE_NAMES);
    this.source = source;
    this.codec = codec;
    this.layout = layout;
  }

  public static <T> Stream<T> stream(
      Codecs codecs, Supplier<TokenReader> source, Codec codec, Layout layout) {
    return StreamSupport.stream(new ItemReader<>(codecs, source, codec, layout), false);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The codec was planned for T; an item may be null.
  public boolean tryAdvance(Consumer<? super T> action) {
    Object item;
    try {
      item = ended ? null : readItem(in == null ? open() : in);
    } catch (RuntimeException | StackOverflowError e) {
      ended = true;
      throw syntax.report(e, in);
    }
    if (ended) {
      return false;
    }
    action.accept((T) item);
    return true;
  }

  private TokenReader open() {
    TokenReader tokens = source.get();
    in = tokens;
    if (layout == Layout.ARRAY) {
      wrapped = tokens.next() == JsonToken.START_OBJECT && skipToValues(tokens);
      if ((wrapped ? tokens.next() : tokens.token()) != JsonToken.START_ARRAY) {
        throw tokens.unexpected("an array as the root");
      }
    }
    return tokens;
  }

  /**
   * With an id or a type name, a list is inside an object. Returns whether its {@code $values} was
   * reached.
   */
  private boolean skipToValues(TokenReader tokens) {
    for (String name; (name = tokens.nextName()) != null; ) {
      boolean isTypeName = name.equals(References.TYPE.text());
      if (isTypeName && !skipsTypeName) {
        throw ForeignWrappers.wrapper("an array as the root");
      }
      if (!isTypeName && !name.equals(References.ID.text())) {
        return name.equals(References.VALUES.text());
      }
      if (tokens.next() != JsonToken.VALUE_STRING) {
        return false;
      }
    }
    return false;
  }

  private @Nullable Object readItem(TokenReader tokens) {
    try {
      ended = layout == Layout.LINES ? !tokens.advance() : tokens.next() == JsonToken.END_ARRAY;
      if (!ended) {
        tokens.startItem(layout == Layout.LINES);
        return codec.readOrNull(tokens);
      }
    } catch (RuntimeException e) {
      throw Fault.inItem(e, index);
    } finally {
      index++;
    }
    if (wrapped) {
      References.expectEnd(tokens, References.VALUES);
    }
    tokens.finish();
    return null;
  }
}
