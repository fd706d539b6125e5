package dev.counterpart.json.internal.dialects.textjson;

import dev.counterpart.json.internal.codec.Dialect;

/** System.Text.Json's rules, which are the defaults of {@link Dialect}. */
public final class TextJsonDialect implements Dialect {
  public static final Dialect INSTANCE = new TextJsonDialect();

  private TextJsonDialect() {}
}
