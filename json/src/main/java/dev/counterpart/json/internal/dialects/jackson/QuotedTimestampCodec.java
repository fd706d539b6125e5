package dev.counterpart.json.internal.dialects.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.json.internal.codec.ForwardingCodec;
import dev.counterpart.json.internal.codec.TimeCodec;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads a timestamp that is in quotes, unless a pattern gives its digits another meaning. */
final class QuotedTimestampCodec extends ForwardingCodec {
  private static final Pattern TIMESTAMP = Pattern.compile("-?\\d+(\\.\\d+)?");

  private final TimeCodec times;
  private final boolean hasPattern;

  QuotedTimestampCodec(TimeCodec times, @Nullable JsonFormat format) {
    super(times);
    this.times = times;
    this.hasPattern = format != null && !format.pattern().isEmpty();
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    boolean quoted =
        !hasPattern
            && times.isPoint()
            && in.token() == JsonToken.VALUE_STRING
            && TIMESTAMP.matcher(in.text()).matches();
    return quoted ? times.readTimestamp(in) : times.read(in);
  }
}
