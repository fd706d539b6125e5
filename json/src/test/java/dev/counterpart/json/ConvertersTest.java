package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.json;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ConvertersTest {
  @JsonConverter(PointConverter.class)
  record Point(int x, int y) {}

  static class PointConverter implements JsonValueConverter.WithKeys<Point> {
    @Override
    public Point read(JsonReader in) {
      in.beginArray();
      var point = new Point(in.nextInt(), in.nextInt());
      in.endArray();
      return point;
    }

    @Override
    public void write(JsonWriter out, Point point) {
      out.beginArray().value(point.x()).value(point.y()).endArray();
    }

    @Override
    public Point fromKey(String key) {
      return new Point(Integer.parseInt(key), 0);
    }

    @Override
    public String toKey(Point point) {
      return Integer.toString(point.x());
    }
  }

  private static <T> JsonValueConverter<T> converter(
      Function<JsonReader, T> reader, BiConsumer<JsonWriter, T> writer) {
    return new JsonValueConverter<>() {
      @Override
      public T read(JsonReader in) {
        return reader.apply(in);
      }

      @Override
      public void write(JsonWriter out, T value) {
        writer.accept(out, value);
      }
    };
  }

  @Test
  void aTypesConverterServesMembersItemsAndKeysAndNeverSeesNull() {
    record Plan(Point at, Point none, Map<Point, List<Point>> routes) {}
    assertRoundTrip(
        new Plan(new Point(1, 2), null, Map.of(new Point(3, 0), List.of(new Point(4, 5)))),
        "{'at':[1,2],'none':null,'routes':{'3':[[4,5]]}}");
    assertFails(
        () ->
            Serializer.toJson(
                Map.of(new Point(1, 1), 0, new Point(1, 2), 0),
                new TypeToken<Map<Point, Integer>>() {}),
        "$.1",
        "two keys");
  }

  static class Hex implements JsonValueConverter<Integer> {
    @Override
    public Integer read(JsonReader in) {
      return Integer.parseInt(in.nextString(), 16);
    }

    @Override
    public void write(JsonWriter out, Integer value) {
      out.value(Integer.toHexString(value));
    }
  }

  @Test
  void aMembersConverterWinsOverTheOptionsAndThoseOverTheTypes() {
    record Colours(
        @JsonConverter(Hex.class) int main,
        @JsonConverter(Hex.class) List<Optional<Integer>> more,
        int plain,
        Point at) {}
    JsonOptions.Builder options =
        web()
            .converter(int.class, converter(in -> -in.nextInt(), (out, n) -> out.value(-n)))
            .converter(
                Point.class,
                converter(in -> new Point(in.nextInt(), 0), (out, point) -> out.value(point.x())));
    assertRoundTrip(
        new Colours(255, List.of(Optional.of(16)), 1, new Point(2, 0)),
        options,
        "{'main':'ff','more':['10'],'plain':-1,'at':2}");
  }

  record Box<T>(T content) {}

  @Test
  void aFactoryDeclinesOrDelegatesToItsTypeArgument() {
    JsonOptions options =
        web()
            .converter(
                (type, context) -> {
                  if (type.rawClass() != Box.class) {
                    return null;
                  }
                  JsonValueConverter<Object> content =
                      context.converterFor(type.arguments().get(0));
                  return ConvertersTest.<Box<?>>converter(
                      in -> new Box<>(content.read(in)),
                      (out, box) -> content.write(out, box.content()));
                })
            .build();
    record Shelf(Box<Box<Long>> deep, Box<Shelf> next) {}
    assertRoundTrip(
        new Shelf(new Box<>(new Box<>(1L)), new Box<>(new Shelf(null, null))),
        options.toBuilder(),
        "{'deep':1,'next':{'deep':null,'next':null}}");
  }

  @Test
  void factoriesWrapWhatComesNextInOrder() {
    record Chain(Chain next) {}
    Function<String, JsonValueConverter.Factory> wrapping =
        name ->
            (type, context) -> {
              JsonValueConverter<Object> next = context.next();
              return converter(
                  in -> {
                    in.beginObject();
                    assertThat(in.nextName()).isEqualTo(name);
                    Object value = next.read(in);
                    in.endObject();
                    return value;
                  },
                  (out, value) -> {
                    next.write(out.beginObject().name(name), value);
                    out.endObject();
                  });
            };
    JsonOptions options =
        web().converter(wrapping.apply("a")).converter(wrapping.apply("b")).build();
    var serializer = new JsonSerializer<>(Chain.class, options);
    var chain = new Chain(new Chain(null));
    String document = json("{'a':{'b':{'next':{'a':{'b':{'next':null}}}}}}");
    assertThat(serializer.toJson(chain)).isEqualTo(document);
    assertThat(serializer.fromJson(document)).isEqualTo(chain);
    assertThat(Serializer.toJson(chain, options)).isEqualTo(document);
  }

  @Test
  void everyKindOfTokenIsWrittenAndRead() {
    List<Object> seen = new ArrayList<>();
    JsonOptions.Builder options =
        web()
            .converter(
                Point.class,
                converter(
                    in -> {
                      in.beginArray();
                      seen.addAll(
                          List.of(
                              in.peek(),
                              in.nextBoolean(),
                              in.nextLong(),
                              in.nextDouble(),
                              in.nextDecimal(),
                              in.nextString(),
                              in.nextValue(LocalDate.class)));
                      in.nextNull();
                      while (in.hasNext()) {
                        in.skipValue();
                      }
                      in.endArray();
                      return new Point(0, 0);
                    },
                    (out, point) ->
                        out.beginArray()
                            .value(true)
                            .value(1L << 40)
                            .value(1e21)
                            .value(new BigDecimal("1.50"))
                            .value("<")
                            .value(LocalDate.EPOCH, LocalDate.class)
                            .value((String) null)
                            .value(0.1f)
                            .value(List.of(1), new TypeToken<List<Integer>>() {})
                            .endArray()));
    assertRoundTrip(
        new Point(0, 0),
        options,
        "[true,1099511627776,1E+21,1.50,'\\u003C','1970-01-01',null,0.1,[1]]");
    assertThat(seen)
        .containsExactly(
            JsonReader.Token.BOOLEAN,
            true,
            1L << 40,
            1e21,
            new BigDecimal("1.50"),
            "<",
            LocalDate.EPOCH);
  }

  interface Id {}

  record NumericId(int n) implements Id {}

  @Test
  void anAbstractTypesConverterServesAValueWithNoDeclaredType() {
    JsonOptions.Builder options =
        web()
            .converter(
                Id.class,
                converter(
                    in -> null,
                    (out, id) -> out.beginArray().value("id").value(id, Object.class).endArray()));
    assertWrites(List.of(new NumericId(1)), options, "[['id',{'n':1}]]");
  }

  @Test
  void aConvertersFailureHasThePathAndTheCause() {
    record Colour(@JsonConverter(Hex.class) int rgb) {}
    assertThat(assertFails(() -> read("{'rgb':'xyz'}", Colour.class), "$.rgb", "line 1", "xyz"))
        .hasCauseInstanceOf(NumberFormatException.class);
    assertFails(
        () -> read("[[1,'2']]", Point[].class),
        "$[0]",
        "expected a number, but found the string \"2\"");
  }

  @Test
  void aConverterIsHeldToOneValueOfItsType() {
    assertReadFails(in -> 1, "did not read its whole value");
    assertReadFails(in -> in.nextInt() + in.nextInt(), "past the end");
    assertReadFails(in -> "text" + in.nextInt(), "expected int from");
    assertReadFails(
        in -> {
          in.skipValue();
          return null;
        },
        "null");
    assertWriteFails(out -> {}, "did not write a whole value");
    assertWriteFails(out -> out.value(1).value(2), "more than one value");
    assertWriteFails(out -> out.name("a"), "where a value belongs");
    assertWriteFails(out -> out.beginObject().value(1), "malformed");
    assertWriteFails(out -> out.beginObject().endArray(), "malformed");
  }

  private static void assertReadFails(Function<JsonReader, Object> reader, String words) {
    JsonOptions.Builder options =
        web()
            .converter(
                (type, context) ->
                    type.rawClass() == int.class ? converter(reader, (out, value) -> {}) : null);
    assertFails(() -> read("[1,2]", int[].class, options), "$[0]", words);
  }

  private static void assertWriteFails(Consumer<JsonWriter> writer, String words) {
    JsonOptions options =
        web().converter(int.class, converter(in -> 0, (out, value) -> writer.accept(out))).build();
    assertFails(() -> Serializer.toJson(new int[] {1}, options), "$[0]", words);
  }

  @Test
  void aConverterThatCannotApplyIsAContractFault() {
    record Wrong(
        @JsonConverter(Hex.class) String text,
        @JsonConverter(String.class) int number,
        @JsonConverter(JsonStringEnumConverter.class) long count) {}
    assertInvalid(
        Wrong.class,
        "Wrong.text: Hex is not a converter for String",
        "Wrong.number: java.lang.String is neither",
        "Wrong.count: JsonStringEnumConverter is not a converter for long");
    assertInvalid(
        Id.class,
        web()
            .derivedType(Id.class, NumericId.class)
            .converter(NumericId.class, converter(in -> null, (out, id) -> {})),
        "no place for a discriminator");
  }
}
