package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.JsonExtensionData;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UntypedJsonTest {
  @Test
  void anObjectIsMapsListsAndScalars() {
    assertThat(rewrite("{'z':[true,'a'],'a':{}}", Object.class))
        .isEqualTo(Map.of("z", List.of(true, "a"), "a", Map.of()));
  }

  @Test
  void aNumberTakesTheFirstClassThatHoldsIt() {
    assertThat(read("[2147483647,2147483648,9223372036854775808,0.10]", Object[].class))
        .containsExactly(
            Integer.MAX_VALUE, 2147483648L, BigInteger.TWO.pow(63), new BigDecimal("0.10"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "-0.0",
        "0.000",
        "1e2",
        "1E+400",
        "1.0e-7",
        "0.000000001",
        "3.141592653589793238462643383279502884197",
        "-123456789012345678901234567890123456789"
      })
  void aNumberIsWrittenBackAsItWasSpelled(String number) {
    assertThat((Number) rewrite(number, Object.class))
        .extracting(value -> new BigDecimal(value.toString()))
        .isEqualTo(new BigDecimal(number));
  }

  @Test
  void aTypeNameIsOnlyData() {
    assertThat(rewrite("{'$type':'java.io.File'}", Object.class))
        .isEqualTo(Map.of("$type", "java.io.File"));
  }

  record Open(int id, @JsonExtensionData Map<String, Object> rest) {}

  @Test
  void extensionDataIsWrittenBackUntouchedByPolicies() {
    Open open = read("{'Zed':null,'id':1,'Nested':{'a':[1.50]}}", Open.class);
    assertThat(open.rest()).containsOnlyKeys("Zed", "Nested");
    assertWrites(
        open,
        web()
            .dictionaryKeyPolicy(JsonNamingPolicy.CAMEL_CASE)
            .defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_NULL),
        "{'id':1,'Zed':null,'Nested':{'a':[1.50]}}");
  }

  @Test
  void extensionDataMayNotRepeatAName() {
    assertFails(() -> Serializer.toJson(new Open(1, Map.of("id", 2))), "$.id", "another property");
    assertFails(() -> read("{'a':1,'a':2}", Open.class), "$.a", "twice");
  }

  @Test
  void extensionDataMustBeAMap() {
    record Wrong(@JsonExtensionData List<String> rest) {}
    assertInvalid(Wrong.class, "Wrong", "a Map with String keys");
  }
}
