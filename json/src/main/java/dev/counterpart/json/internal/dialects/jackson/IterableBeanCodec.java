package dev.counterpart.json.internal.dialects.jackson;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.ForwardingCodec;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A class that is Iterable and also has properties. It is written as an object. An array is read
 * too, since the first release wrote one.
 */
final class IterableBeanCodec extends ForwardingCodec {
  private final @Nullable Codec items;

  private IterableBeanCodec(Codec bean, @Nullable Codec items) {
    super(bean);
    this.items = items;
  }

  /**
   * Databind takes any getter as a reason, and so writes only {@code {"empty":false}} for a list
   * with isEmpty. Here the getter must give state.
   */
  static boolean isBean(ListContract contract) {
    Class<?> raw = contract.type().rawClass();
    return Iterable.class.isAssignableFrom(raw)
        && !Collection.class.isAssignableFrom(raw)
        && raw.getClassLoader() != null
        && ObjectContract.viewOf(contract.type()).members().stream()
            .anyMatch(IterableBeanCodec::givesState);
  }

  static Codec of(
      ListContract contract, Style style, CodecPlanner planner, Function<Style, Codec> usual) {
    ObjectContract bean = ObjectContract.viewOf(contract.type());
    boolean readsItems = contract.readFault() == null;
    boolean readsBean = !readsItems || Creators.choose(bean, planner.settings).fault() == null;
    return new IterableBeanCodec(
        planner.planning.within("", readsBean, () -> planner.object(bean, style, true)),
        readsItems ? usual.apply(style) : null);
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    return (items != null && in.token() == JsonToken.START_ARRAY ? items : delegate).read(in);
  }

  private static boolean givesState(Member member) {
    Class<?> type = member.type().rawClass();
    boolean isCollection =
        type.isArray()
            || Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type);
    return !member.has(JsonIgnore.class)
        && (member.has(JsonProperty.class)
            || (member.isPubliclyReadable() && (member.hasField() || isCollection)));
  }
}
