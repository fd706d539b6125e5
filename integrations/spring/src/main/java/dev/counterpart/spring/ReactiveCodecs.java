package dev.counterpart.spring;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.json.JsonOptions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.ServerSentEventHttpMessageReader;
import org.springframework.http.codec.ServerSentEventHttpMessageWriter;

/**
 * Counterpart's JSON and data-contract XML as codecs for WebFlux and {@code WebClient}.
 *
 * <pre>{@code
 * WebClient client = WebClient.builder().codecs(new ReactiveCodecs()::register).build();
 * }</pre>
 *
 * <p>A {@code Flux} is streamed in both directions: as a JSON array, as JSON Lines ({@code
 * application/x-ndjson} or {@code application/jsonl}), or as server-sent events. Strings, byte
 * arrays, resources and the types of Spring Boot and Jackson are left to Spring's own codecs.
 *
 * <p>It is immutable and thread-safe. With Spring Boot, {@code counterpart.enabled=true} registers
 * the codecs.
 */
public final class ReactiveCodecs {
  private final Formats formats;

  /** Makes codecs with {@link JsonOptions#WEB} and the default settings. */
  public ReactiveCodecs() {
    this(JsonOptions.WEB, DataContractSettings.DEFAULT);
  }

  /**
   * Makes codecs with other options for JSON and other settings for XML.
   *
   * @throws NullPointerException if an argument is null
   */
  public ReactiveCodecs(JsonOptions options, DataContractSettings settings) {
    this(new Formats(JsonFormat.of(options), new XmlFormat(settings), new Exclusions(List.of())));
  }

  ReactiveCodecs(Formats formats) {
    this.formats = formats;
  }

  /**
   * Adds the codecs to a server's or a client's, ahead of Spring's own. The configurer's {@code
   * maxInMemorySize} bounds each body, or each item of a streamed one.
   *
   * @throws NullPointerException if {@code configurer} is null
   */
  public void register(CodecConfigurer configurer) {
    Objects.requireNonNull(configurer, "configurer");
    JsonFormat json = formats.json();
    if (json != null) {
      var encoder = new JsonEncoder(json);
      var decoder = new JsonDecoder(json);
      add(configurer, json, encoder, decoder);
      addEvents(configurer, json, encoder, decoder);
    }
    XmlFormat xml = formats.xml();
    if (xml != null) {
      add(
          configurer,
          xml,
          new BodyEncoder(xml, xml.mediaTypes()),
          new BodyDecoder(xml, xml.mediaTypes()));
    }
  }

  private void add(
      CodecConfigurer configurer, BodyFormat format, BodyEncoder encoder, BodyDecoder decoder) {
    addWriter(configurer, format, new EncoderHttpMessageWriter<>(encoder));
    configurer
        .customCodecs()
        .registerWithDefaultConfig(new BodyReader(decoder, formats.exclusions(), configurer));
  }

  private void addEvents(
      CodecConfigurer configurer, JsonFormat json, JsonEncoder encoder, JsonDecoder decoder) {
    if (configurer instanceof ServerCodecConfigurer) {
      addWriter(configurer, json, new ServerSentEventHttpMessageWriter(encoder));
    } else {
      configurer
          .customCodecs()
          .registerWithDefaultConfig(
              new ServerSentEventHttpMessageReader(decoder) {
                @Override
                public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
                  return super.canRead(type, mediaType)
                      && !formats.exclusions().hasType(BodyTypes.dataOf(type));
                }
              });
    }
  }

  private void addWriter(
      CodecConfigurer configurer, BodyFormat format, HttpMessageWriter<Object> writer) {
    configurer
        .customCodecs()
        .register(new BodyWriter(writer, format, formats.exclusions(), configurer));
  }
}
