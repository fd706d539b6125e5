package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.cache.Outlet;
import dev.counterpart.core.internal.cache.Pool;
import dev.counterpart.core.internal.io.Encoding;
import dev.counterpart.core.internal.io.Utf8Check;
import dev.counterpart.core.internal.plan.Nesting;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** One dialect's lexical rules, which open its readers and writers. Thread-safe. */
public final class Syntax {
  /** What a dialect reads beyond standard JSON. */
  public enum Leniency {
    COMMENTS,
    TRAILING_COMMAS,
    /** Bare NaN, INF and -INF. */
    BARE_NAMED_NUMBERS,
    /**
     * Single quotes, unquoted names, unescaped control characters, hexadecimal numbers, and bare
     * NaN and Infinity.
     */
    JAVASCRIPT
  }

  /** One level's white space, and the line break before it. */
  public record Indent(String unit, String newLine) {}

  private final ParserFactory parsers;

  /** Never parses, because a kept generator would keep its table of names alive. */
  private final JsonFactory generators;

  /** Making a generator costs more than writing a small document. */
  private final Pool<TokenWriter> spareWriters = new Pool<>();

  private final Limits limits;
  private final Escaping escaping;
  private final @Nullable Indent indent;
  private final boolean bridgesInfinity;
  private final boolean bridgesJavaScript;
  private final String cycleRemedy;

  /**
   * @param cycleRemedy what to tell a user whose objects form a cycle
   */
  public Syntax(
      Set<Leniency> leniencies,
      Escaping escaping,
      @Nullable Indent indent,
      Limits limits,
      String cycleRemedy) {
    this.limits = limits;
    this.escaping = escaping;
    this.indent = indent;
    this.cycleRemedy = cycleRemedy;
    this.bridgesInfinity = leniencies.contains(Leniency.BARE_NAMED_NUMBERS);
    this.bridgesJavaScript = leniencies.contains(Leniency.JAVASCRIPT);
    this.parsers =
        new ParserFactory(
            holder -> parserFactory(leniencies, new ReadConstraints(limits, holder::countName)));
    this.generators = generatorFactory(escaping);
  }

  private static JsonFactory parserFactory(Set<Leniency> leniencies, ReadConstraints constraints) {
    boolean javaScript = leniencies.contains(Leniency.JAVASCRIPT);
    return JsonFactory.builder()
        .recyclerPool(Buffers.SHARED)
        .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, leniencies.contains(Leniency.COMMENTS))
        .configure(
            JsonReadFeature.ALLOW_TRAILING_COMMA, leniencies.contains(Leniency.TRAILING_COMMAS))
        .configure(
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
            javaScript || leniencies.contains(Leniency.BARE_NAMED_NUMBERS))
        .configure(JsonReadFeature.ALLOW_SINGLE_QUOTES, javaScript)
        .configure(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES, javaScript)
        .configure(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, javaScript)
        .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
        .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
        .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
        .streamReadConstraints(constraints)
        .build();
  }

  private static JsonFactory generatorFactory(Escaping escaping) {
    JsonFactoryBuilder builder =
        JsonFactory.builder()
            .recyclerPool(Buffers.SHARED)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .rootValueSeparator((SerializableString) null)
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build());
    escaping.configure(builder);
    return builder.build();
  }

  public TokenReader open(String document) {
    String text = Encoding.withoutMark(document);
    return (bridgesInfinity && text.contains("INF"))
            || (bridgesJavaScript && JavaScriptBridge.mayBeNeeded(text))
        ? openDecoded(new StringReader(text))
        : reading(parsers.get().createParser(ObjectReadContext.empty(), text));
  }

  public TokenReader open(byte[] document) {
    Encoding encoding = Encoding.detect(document);
    if (!encoding.isUtf8() || isBridged()) {
      return openDecoded(encoding.decode(document, null));
    }
    int start = encoding.markLength();
    if (!Utf8Check.isValid(document, start, document.length)) {
      // This route fails too, but at the fault's path and line.
      return openDecoded(encoding.decode(document, null));
    }
    return reading(
        parsers
            .get()
            .createParser(ObjectReadContext.empty(), document, start, document.length - start));
  }

  public TokenReader open(InputStream in) {
    try {
      byte[] head = in.readNBytes(Encoding.HEAD_LENGTH);
      Encoding encoding = Encoding.detect(head);
      return encoding.isUtf8() && !isBridged()
          ? reading(
              parsers
                  .get()
                  .createParser(ObjectReadContext.empty(), Utf8Check.checking(encoding, head, in)))
          : openDecoded(encoding.decode(head, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TokenReader open(Reader in) {
    try {
      return openDecoded(Encoding.withoutMark(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a document of one value, which the given function starts at the first token of. */
  public <R extends @Nullable Object> R read(
      Supplier<TokenReader> source, Function<TokenReader, R> root) {
    TokenReader in = null;
    try {
      in = source.get();
      in.next();
      R value = root.apply(in);
      in.finish();
      return value;
    } catch (RuntimeException | StackOverflowError e) {
      throw report(e, in);
    }
  }

  /** Writes to a stream and flushes it. After a failure, nothing more is written. */
  public void write(OutputStream target, boolean mayIndent, Consumer<TokenWriter> content) {
    // An indenting generator would put a space between its documents.
    Indent layout = mayIndent ? indent : null;
    TokenWriter spare = layout == null ? spareWriters.take() : null;
    try {
      TokenWriter out = spare != null ? spare : newWriter(layout);
      out.start(target);
      content.accept(out);
      if (out.finish(layout == null)) {
        spareWriters.give(out);
      }
    } catch (RuntimeException | StackOverflowError e) {
      throw report(e, null);
    }
  }

  private TokenWriter newWriter(@Nullable Indent layout) {
    var outlet = new Outlet();
    JsonGenerator generator =
        generators.createGenerator(
            layout == null ? ObjectWriteContext.empty() : indenting(layout), outlet);
    return new TokenWriter(generator, outlet, escaping, limits, new Nesting(limits, cycleRemedy));
  }

  /** Returns the exception to throw for a failure in reading outside {@link #read}. */
  public RuntimeException report(Throwable thrown, @Nullable TokenReader in) {
    // The dialect with bare INF is the one that has no options for leniency.
    return JsonErrors.report(thrown, in, limits, /* hasOptions= */ !bridgesInfinity);
  }

  private TokenReader openDecoded(Reader text) {
    return reading(parsers.get().createParser(ObjectReadContext.empty(), bridged(text)));
  }

  private boolean isBridged() {
    return bridgesInfinity || bridgesJavaScript;
  }

  private Reader bridged(Reader text) {
    if (bridgesJavaScript) {
      return new JavaScriptBridge(text);
    }
    return bridgesInfinity ? new InfinityBridge(text) : text;
  }

  private TokenReader reading(JsonParser parser) {
    return new TokenReader(parser, limits);
  }

  private static ObjectWriteContext indenting(Indent indent) {
    return new ObjectWriteContext.Base() {
      @Override
      public PrettyPrinter getPrettyPrinter() {
        var indenter = new DefaultIndenter(indent.unit, indent.newLine);
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
      }
    };
  }
}
