package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonRequired;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SchemaEvolutionTest {
  @JsonConverter(JsonStringEnumConverter.class)
  enum Status {
    @JsonAlias("Live")
    ACTIVE,
    @JsonEnumDefaultValue
    UNKNOWN
  }

  @Test
  void oldNamesAreReadButNotWritten() {
    record User(@JsonAlias({"login", "nick"}) String name, Status status) {}
    assertWrites(
        read("{'NICK':'n','status':'Live'}", User.class), "{'name':'n','status':'Active'}");
    assertFails(() -> read("{'name':'a','login':'b'}", User.class), "$.login", "twice");
  }

  @Test
  void anUnknownEnumValueIsTheFallbackConstant() {
    assertThat(read("['Banned',17]", Status[].class))
        .containsExactly(Status.UNKNOWN, Status.UNKNOWN);
  }

  @Test
  void withNoFallbackTheErrorNamesTheRemedy() {
    enum Plain {
      ON,
      OFF
    }
    assertFails(() -> read("'Dim'", Plain.class), "$", "Plain", "\"Dim\"", "@JsonEnumDefaultValue");
    assertFails(() -> read("7", Plain.class), "$", "Plain", "7", "@JsonEnumDefaultValue");
  }

  static class Patch {
    @JsonRequired public String id;
    public String kept = "initial";
    public Optional<String> note;
  }

  @Test
  @SuppressWarnings("NullOptional")
  void requiredNullAndAbsentAreKeptApart() {
    assertFails(() -> read("{}", Patch.class), "$", "\"id\"");
    assertThat(read("{'id':null}", Patch.class))
        .extracting("id", "kept", "note")
        .containsExactly(null, "initial", null);
    assertThat(read("{'id':'1','kept':null,'note':null}", Patch.class))
        .extracting("kept", "note")
        .containsExactly(null, Optional.empty());
  }

  @NullMarked
  record Strict(String name, @Nullable String nick, Optional<String> note, int age) {}

  @Test
  void anAbsentComponentIsItsDefault() {
    assertThat(read("{}", Strict.class)).isEqualTo(new Strict(null, null, Optional.empty(), 0));
  }

  @Test
  void nullnessAnnotationsCanBeEnforcedBothWays() {
    JsonOptions.Builder options = web().respectNullableAnnotations(true);
    assertRoundTrip(
        new Strict("n", null, Optional.empty(), 1),
        options,
        "{'name':'n','nick':null,'note':null,'age':1}");
    assertFails(() -> read("{'name':null}", Strict.class, options), "$.name", "@Nullable");
    assertFails(
        () -> Serializer.toJson(new Strict(null, null, Optional.empty(), 1), options.build()),
        "$.name",
        "@Nullable");
  }

  @Test
  void parametersCanBeRequired() {
    JsonOptions.Builder options = web().respectRequiredConstructorParameters(true);
    assertThat(read("{'name':'n','nick':null,'age':1}", Strict.class, options).note()).isEmpty();
    assertFails(() -> read("{'nick':null}", Strict.class, options), "$", "\"name\"", "\"age\"");
  }
}
