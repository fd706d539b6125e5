package dev.counterpart.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.codec.EncodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ClientCodecConfigurer;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.mock.http.client.reactive.MockClientHttpRequest;
import reactor.core.publisher.Flux;

/** The JSON codecs on bodies that arrive in pieces of any size. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamingCodecsTest {
  private static final ResolvableType ANY = ResolvableType.forClass(Object.class);
  private static final MediaType ARRAY = MediaType.APPLICATION_JSON;
  private static final MediaType LINES = MediaType.APPLICATION_NDJSON;
  private static final JsonOptions LENIENT =
      JsonOptions.builder().allowComments(true).allowTrailingCommas(true).build();

  private static ClientCodecConfigurer codecs(JsonOptions options, int maxInMemorySize) {
    var configurer = ClientCodecConfigurer.create();
    configurer.registerDefaults(false);
    configurer.defaultCodecs().maxInMemorySize(maxInMemorySize);
    new ReactiveCodecs(options, DataContractSettings.DEFAULT).register(configurer);
    return configurer;
  }

  private static Flux<?> read(ClientCodecConfigurer codecs, MediaType type, Flux<byte[]> chunks) {
    var reader = codecs.getReaders().stream().filter(r -> r.canRead(ANY, type)).findFirst();
    return ((DecoderHttpMessageReader<?>) reader.orElseThrow())
        .getDecoder()
        .decode(chunks.map(DefaultDataBufferFactory.sharedInstance::wrap), ANY, type, Map.of());
  }

  /** Reads a body that arrives one byte at a time. */
  private static List<Object> read(ClientCodecConfigurer codecs, MediaType type, String body) {
    byte[] bytes = body.getBytes(Objects.requireNonNullElse(type.getCharset(), UTF_8));
    Flux<byte[]> chunks = Flux.range(0, bytes.length).map(i -> new byte[] {bytes[i]});
    return read(codecs, type, chunks).cast(Object.class).collectList().block();
  }

  /** Returns the chunks of the body, as they are written. */
  @SuppressWarnings("unchecked") // The writer says that it takes any object.
  private static Flux<String> write(JsonOptions options, MediaType type, Flux<?> items) {
    var writer =
        codecs(options, -1).getWriters().stream().filter(w -> w.canWrite(ANY, type)).findFirst();
    var request = new MockClientHttpRequest(HttpMethod.POST, "/");
    return Flux.create(
        chunks -> {
          request.setWriteHandler(
              body -> body.doOnNext(buffer -> chunks.next(buffer.toString(UTF_8))).then());
          ((HttpMessageWriter<Object>) writer.orElseThrow())
              .write(items, ANY, type, request, Map.of())
              .subscribe(null, chunks::error, chunks::complete);
        });
  }

  static Stream<String> arrays() {
    return Stream.of(
        "[]",
        " [ ] ",
        "\uFEFF[1]",
        "[1,true,\"a\",-2.50e3]",
        "[ {\"a\":[1,{\"b\":\"]},\\\"/*\"}]} ,\r\n [[],[2]] , \"é\\\\\" ]\n",
        "/* [ */ [ // ]\n 1 /* , **/ , {\"a\": /* } \" */ 2}, ] // end",
        "[1,]",
        "[1/**/,2]",
        "[",
        "[1",
        "[1,",
        "[{}",
        "[{\"a\":1",
        "[\"a",
        "[,1]",
        "[1,,2]",
        "[1 2]",
        "[{}{}]",
        "[1]]",
        "[1],",
        "[1][2]",
        "[1] 2",
        "[1}",
        "[{]}",
        "[1 / 2]",
        "[1] /* open",
        ",[1]",
        "]",
        "[\"a\"\"b\"]");
  }

  @ParameterizedTest
  @MethodSource("arrays")
  void anArrayIsReadOrRefusedAsAWholeListIs(String body) {
    for (JsonOptions options : List.of(JsonOptions.WEB, LENIENT)) {
      List<Object> expected;
      try {
        expected = Serializer.fromJson(body, new TypeToken<List<Object>>() {}, options);
      } catch (SerializationException e) {
        assertThatThrownBy(() -> read(codecs(options, -1), ARRAY, body))
            .isInstanceOf(DecodingException.class)
            .hasCauseInstanceOf(SerializationException.class);
        continue;
      }
      assertThat(read(codecs(options, -1), ARRAY, body)).isEqualTo(expected);
    }
  }

  @Test
  void linesMayEndInAnyWayAndHoldArrays() {
    var codecs = codecs(JsonOptions.WEB, -1);

    assertThat(read(codecs, LINES, "\uFEFF[1]\r\n\n{}\n2"))
        .containsExactly(List.of(1), Map.of(), 2);
    assertThat(read(codecs, LINES, "")).isEmpty();
    assertThat(read(codecs(LENIENT, -1), LINES, "1 // one\n2")).containsExactly(1, 2);
    assertThatThrownBy(() -> read(codecs, LINES, "1,\n2")).hasMessageContaining("after 1 items");
    assertThatThrownBy(() -> read(codecs, LINES, "1\n{\"a\":")).hasMessageStartingWith("At $[1]");
  }

  @Test
  void aRootThatIsNoArrayIsOneItem() {
    var codecs = codecs(JsonOptions.WEB, -1);

    assertThat(read(codecs, ARRAY, "{\"a\":1}")).containsExactly(Map.of("a", 1));
    assertThatThrownBy(() -> read(codecs, ARRAY, "{} {}")).isInstanceOf(DecodingException.class);
  }

  @Test
  void anArrayIsReadInTheCharsetOfItsHeader() {
    var utf16 = new MediaType(ARRAY, StandardCharsets.UTF_16LE);

    assertThat(read(codecs(JsonOptions.WEB, -1), utf16, "[\"é\",2]")).containsExactly("é", 2);
  }

  @Test
  void aNullItemIsRefusedAndNotDropped() {
    assertThatThrownBy(() -> read(codecs(JsonOptions.WEB, -1), ARRAY, "[1,null]"))
        .hasMessageStartingWith("At $[1]: expected a value, but found null");
  }

  @Test
  void anItemMayReachTheLimitButNotPassIt() {
    var codecs = codecs(JsonOptions.WEB, 5);

    assertThat(read(codecs, LINES, "12345" + "\n".repeat(9) + "6")).containsExactly(12345, 6);
    assertThatThrownBy(() -> read(codecs, LINES, "123456"))
        .isInstanceOf(DataBufferLimitException.class);
  }

  @Test
  void aLongArrayIsReadOnlyAsFarAsItIsAskedFor() {
    var sent = new AtomicInteger();
    Flux<byte[]> chunks =
        Flux.range(0, 100_000)
            .map(i -> (sent.getAndIncrement() == 0 ? "[{}" : ",{}").getBytes(UTF_8));

    assertThat(read(codecs(JsonOptions.WEB, -1), ARRAY, chunks).take(3).count().block())
        .isEqualTo(3);
    assertThat(sent).hasValueLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aFluxIsWrittenAsTheListOfItsItemsIsAndReadBack(int count) {
    List<Object> items = Collections.nCopies(count, new HashMap<>(Map.of("a", 1)));
    for (JsonOptions options :
        List.of(
            JsonOptions.WEB,
            JsonOptions.builder().writeIndented(true).build(),
            JsonOptions.builder().preserveReferences(true).build())) {
      String json = String.join("", write(options, ARRAY, Flux.fromIterable(items)).toIterable());

      assertThat(json).isEqualTo(Serializer.toJson(new ArrayList<>(items), options));
      assertThat(read(codecs(options, -1), ARRAY, json)).hasSize(count);
    }
  }

  @Test
  void anItemIsWrittenBeforeTheNextArrives() {
    Flux<?> items = Flux.just(Map.of("a", 1)).concatWith(Flux.never());
    JsonOptions indented = JsonOptions.builder().writeIndented(true).build();

    assertThat(write(JsonOptions.WEB, ARRAY, items).blockFirst()).isEqualTo("[{\"a\":1}");
    assertThat(write(indented, LINES, items).blockFirst()).isEqualTo("{\"a\":1}\n");
  }

  @Test
  void anErrorLeavesTheArrayOpen() {
    Flux<String> chunks = write(JsonOptions.WEB, ARRAY, Flux.just(1, Thread.currentThread(), 2));

    assertThat(chunks.onErrorReturn(EncodingException.class, "error").toIterable())
        .containsExactly("[1", "error");
  }
}
