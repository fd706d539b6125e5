package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.NonNull;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds our documents to our schemas with an independent validator. */
@Tag("newest-libraries") // The validator is built on databind.
class JsonSchemaTest {
  private static final SchemaRegistry VALIDATORS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final String ID = "\"id\":\"a06ced64-4f42-48ad-84dd-46ae6a7e333d\"";

  @JsonConverter(JsonStringEnumConverter.class)
  enum Stage {
    OPEN,
    DONE
  }

  @Flags
  enum Access {
    READ,
    WRITE
  }

  @JsonDerivedType(value = Card.class, name = "card")
  abstract static class Payment {
    public BigDecimal amount = new BigDecimal("1.50");
  }

  static class Card extends Payment {
    public String last4 = "1234";
  }

  static class Order {
    @JsonRequired public UUID id = UUID.randomUUID();
    public int quantity = 2;
    public Integer count;
    public double weight = 1.5e21;
    public char grade = 'a';
    public Instant placed = Instant.EPOCH;
    public LocalDateTime due = LocalDateTime.of(2024, 2, 29, 1, 2, 3, 4);
    public LocalTime opens = LocalTime.NOON;
    public Duration window = Duration.ofHours(-25).plusMillis(1);
    public Stage stage = Stage.DONE;
    public EnumSet<Access> access = EnumSet.allOf(Access.class);
    public byte[] label = {1};
    public Optional<Year> year = Optional.of(Year.of(2024));
    public List<Payment> payments = new ArrayList<>(List.of(new Card()));
    public Map<String, Integer> stock = Map.of("pen", 1);
    public Object anything = List.of(1, "a");
    public Order previous;
  }

  private static <T> Schema schemaOf(Class<T> type, JsonOptions options) {
    String text = new JsonSerializer<>(type, options).exportSchema();
    Schema standard =
        VALIDATORS.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(standard.validate(text, InputFormat.JSON))
        .as("faults in the schema itself")
        .isEmpty();
    return VALIDATORS.getSchema(text);
  }

  private static boolean accepts(Schema schema, String json) {
    return schema
        .validate(
            json,
            InputFormat.JSON,
            run -> run.executionConfig(config -> config.formatAssertionsEnabled(true)))
        .isEmpty();
  }

  private static <T> void assertOwnDocumentIsValid(T value, Class<T> type, JsonOptions options) {
    String json = Serializer.toJson(value, type, options);
    assertThat(accepts(schemaOf(type, options), json)).as(json).isTrue();
  }

  @Test
  void ourDocumentsAreValidUnderEachPresetAndOption() {
    var order = new Order();
    order.previous = new Order();
    JsonOptions quoting =
        JsonOptions.GENERAL.toBuilder()
            .numberHandling(JsonNumberHandling.Mode.WRITE_AS_STRING)
            .propertyNamingPolicy(JsonNamingPolicy.KEBAB_CASE_UPPER)
            .build();
    for (JsonOptions options :
        List.of(JsonOptions.WEB, JsonOptions.GENERAL, JsonOptions.JACKSON, quoting)) {
      assertOwnDocumentIsValid(order, Order.class, options);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"quantity\":null",
        "\"quantity\":1.5",
        "\"quantity\":\"x\"",
        "\"grade\":\"ab\"",
        "\"placed\":\"yesterday\"",
        "\"due\":\"2024-02-29\"",
        "\"window\":\"PT1H\"",
        "\"stage\":\"Lost\"",
        "\"access\":\"Read\"",
        "\"payments\":[{}]",
        "\"payments\":[{\"$type\":\"cash\"}]",
        "\"payments\":[{\"$type\":\"card\",\"last4\":1}]",
        "\"stock\":{\"pen\":null}",
        "\"previous\":{}"
      })
  void aWrongDocumentIsInvalid(String member) {
    Schema schema = schemaOf(Order.class, JsonOptions.WEB);
    assertThat(accepts(schema, "{" + ID + "}")).isTrue();
    assertThat(accepts(schema, "{" + ID + "," + member + "}")).isFalse();
  }

  @Test
  void aQuotedNumberIsValidOnlyWhereItIsRead() {
    assertThat(accepts(schemaOf(Integer.class, JsonOptions.WEB), "\"5\"")).isTrue();
    assertThat(accepts(schemaOf(Integer.class, JsonOptions.GENERAL), "\"5\"")).isFalse();
  }

  @Test
  void namedFloatsAreValidWhereTheyAreWritten() {
    JsonOptions named =
        JsonOptions.GENERAL.toBuilder()
            .numberHandling(JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS)
            .build();
    assertOwnDocumentIsValid(Double.NaN, Double.class, named);
    assertThat(accepts(schemaOf(Double.class, named), "\"1.5\"")).isFalse();
  }

  @Test
  void preservedReferencesAreDescribed() {
    var order = new Order();
    order.previous = order;
    order.payments.add(order.payments.get(0));
    JsonOptions options = JsonOptions.WEB.toBuilder().preserveReferences(true).build();
    assertOwnDocumentIsValid(order, Order.class, options);
    assertThat(accepts(schemaOf(Order.class, options), "{" + ID + ",\"$ref\":\"1\"}")).isFalse();
  }

  record Point(int x, @NonNull String name) {}

  @Test
  void refusedMembersAndNullsAreInvalid() {
    JsonOptions strict =
        JsonOptions.WEB.toBuilder()
            .unmappedMemberHandling(JsonUnmappedMemberHandling.Mode.DISALLOW)
            .respectNullableAnnotations(true)
            .build();
    for (String json : List.of("{\"z\":1}", "{\"name\":null}")) {
      assertThat(accepts(schemaOf(Point.class, JsonOptions.WEB), json)).isTrue();
      assertThat(accepts(schemaOf(Point.class, strict), json)).isFalse();
    }
  }

  static class Tree extends ArrayList<Tree> {}

  @Test
  void aCollectionOfItselfIsDescribedOnce() {
    Schema schema = schemaOf(Tree.class, JsonOptions.WEB);
    assertThat(accepts(schema, "[[],[[null]]]")).isTrue();
    assertThat(accepts(schema, "[[[1]]]")).isFalse();
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  sealed interface Pet {}

  record Dog(int tricks) implements Pet {}

  @Test
  void aWrappedDiscriminatorIsDescribed() {
    assertOwnDocumentIsValid(new Dog(1), Pet.class, JsonOptions.JACKSON);
    assertThat(accepts(schemaOf(Pet.class, JsonOptions.JACKSON), "[\"Cat\",{}]")).isFalse();
  }
}
