package dev.counterpart.examples;

import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonReader;
import dev.counterpart.json.JsonValueConverter;
import dev.counterpart.json.JsonWriter;
import dev.counterpart.json.Serializer;
import java.math.BigDecimal;
import java.util.List;

/** The snippets of custom-types.md. */
public final class CustomTypesPage {
  @SerializedAs(MoneyAsText.class)
  record Money(BigDecimal amount, String currency) {}

  static final class MoneyAsText extends Surrogate<Money, String> {
    @Override
    public String toSurrogate(Money money) {
      return money.amount() + " " + money.currency();
    }

    @Override
    public Money fromSurrogate(String text) {
      String[] parts = text.split(" ", 2);
      return new Money(new BigDecimal(parts[0]), parts[1]);
    }
  }

  @JsonConverter(PointAsArray.class)
  record Point(int x, int y) {}

  static final class PointAsArray implements JsonValueConverter<Point> {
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
  }

  record Box<T>(T content) {}

  static JsonValueConverter<Box<?>> unboxing(JsonValueConverter<Object> content) {
    return new JsonValueConverter<>() {
      @Override
      public Box<?> read(JsonReader in) {
        return new Box<>(content.read(in));
      }

      @Override
      public void write(JsonWriter out, Box<?> box) {
        content.write(out, box.content());
      }
    };
  }

  private CustomTypesPage() {}

  public static void main(String[] args) {
    System.out.println(Serializer.toJson(List.of(new Money(new BigDecimal("9.50"), "EUR"))));

    System.out.println(Serializer.fromJson("[3,4]", Point.class));

    JsonValueConverter.Factory boxes =
        (type, context) ->
            type.rawClass() == Box.class
                ? unboxing(context.converterFor(type.arguments().get(0)))
                : null;
    JsonOptions options = JsonOptions.WEB.toBuilder().converter(boxes).build();
    System.out.println(Serializer.fromJson("[3,4]", new TypeToken<Box<Point>>() {}, options));
  }
}
