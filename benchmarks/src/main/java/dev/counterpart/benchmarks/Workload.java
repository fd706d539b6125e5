package dev.counterpart.benchmarks;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.benchmarks.model.Figure;
import dev.counterpart.benchmarks.model.OrderBean;
import dev.counterpart.benchmarks.model.OrderContract;
import dev.counterpart.benchmarks.model.OrderRecord;
import dev.counterpart.benchmarks.model.PlainBean;
import dev.counterpart.benchmarks.model.PlainContract;
import dev.counterpart.benchmarks.model.PlainRecord;
import dev.counterpart.benchmarks.model.Sample;
import dev.counterpart.benchmarks.model.Tiny;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** What is written and read: a list of objects, or one alone. */
public enum Workload {
  PLAIN(PlainBean.class),
  ORDERS(OrderBean.class),
  PLAIN_RECORDS(PlainRecord.class),
  ORDER_RECORDS(OrderRecord.class),
  PLAIN_CONTRACTS(PlainContract.class),
  ORDER_CONTRACTS(OrderContract.class),
  POLYMORPHIC(Figure.class),
  TINY(Tiny.class),
  LARGE(PlainBean.class);

  private static final int USUAL_COUNT = 50;

  /** Makes about 10 MB of unescaped JSON. */
  private static final int LARGE_COUNT = 48_000;

  private static final List<String> NAMES =
      List.of("Ada Marsh", "Bo Lindqvist", "Carmen Ortega", "Dev Patel", "Eun-ji Park");
  private static final List<String> CITIES = List.of("Oslo", "Lisbon", "Wellington", "Nairobi");
  private static final List<String> WORLD_NAMES =
      List.of(
          "Zoë Müller-Lüdenscheidt",
          "Екатерина Смирнова",
          "山田 太郎（営業部）",
          "Ελένη Παπαδοπούλου",
          "José Nuñez 😀");
  private static final List<String> WORLD_CITIES =
      List.of(
          "São Paulo, região metropolitana",
          "Санкт-Петербург",
          "東京都千代田区丸の内",
          "Kraków, Stare Miasto");

  final Class<? extends Sample> itemClass;

  Workload(Class<? extends Sample> itemClass) {
    this.itemClass = itemClass;
  }

  /** Returns the declared type of the value. */
  Type type() {
    return this == TINY
        ? itemClass
        : com.google.gson.reflect.TypeToken.getParameterized(List.class, itemClass).getType();
  }

  boolean hasPrivateFields() {
    return itemClass.isAnnotationPresent(DataContract.class);
  }

  Object value() {
    var random = new Random(1);
    List<Sample> items = new ArrayList<>();
    for (int i = 0; i < (this == LARGE ? LARGE_COUNT : USUAL_COUNT); i++) {
      items.add(item(random));
    }
    return this == TINY ? items.get(0) : items;
  }

  /** Returns all that a value holds. */
  static List<List<Object>> valuesOf(Object value) {
    return (value instanceof List<?> items ? items.stream() : Stream.of(value))
        .map(item -> ((Sample) item).values())
        .toList();
  }

  private Sample item(Random random) {
    return switch (this) {
      case PLAIN -> new PlainBean(plain(random, NAMES, CITIES));
      case ORDERS -> new OrderBean(order(random));
      case PLAIN_RECORDS -> plain(random, NAMES, CITIES);
      case ORDER_RECORDS -> order(random);
      case PLAIN_CONTRACTS -> new PlainContract(plain(random, NAMES, CITIES));
      case ORDER_CONTRACTS -> new OrderContract(order(random));
      case POLYMORPHIC -> figure(random);
      case TINY -> tiny();
      case LARGE -> new PlainBean(plain(random, WORLD_NAMES, WORLD_CITIES));
    };
  }

  private static PlainRecord plain(Random random, List<String> names, List<String> cities) {
    List<String> tags = new ArrayList<>(List.of("new", "member", "region-" + random.nextInt(100)));
    return new PlainRecord(
        random.nextLong(10_000_000_000L),
        pick(random, names),
        "user" + random.nextInt(100_000) + "@example.com",
        pick(random, cities),
        random.nextInt(18, 90),
        random.nextInt(100_000),
        random.nextBoolean(),
        tags);
  }

  private static OrderRecord order(Random random) {
    Instant placed = Instant.ofEpochMilli(1_700_000_000_000L + random.nextLong(30_000_000_000L));
    return new OrderRecord(
        new UUID(random.nextLong(), random.nextLong()),
        placed,
        pick(random, NAMES),
        BigDecimal.valueOf(random.nextInt(1_000_000), 2),
        random.nextInt(1, 500),
        random.nextInt(100_000) / 1000.0);
  }

  private static Figure figure(Random random) {
    var circle = new Figure.Circle();
    circle.radius = random.nextInt(10_000) / 100.0;
    var label = new Figure.Label();
    label.text = pick(random, CITIES);
    Figure figure = random.nextBoolean() ? circle : label;
    figure.x = random.nextInt(2000);
    figure.y = random.nextInt(2000);
    return figure;
  }

  private static Tiny tiny() {
    var tiny = new Tiny();
    tiny.id = 1234;
    tiny.name = "DoodadName";
    return tiny;
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
