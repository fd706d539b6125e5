package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.counterpart.json.Serializer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JavaUtilDate")
class InclusionTest {
  static class Values {
    public String nothing;
    public String blank = "";
    public int zero;
    public Integer boxedZero = 0;
    public Boolean boxedFalse = false;
    public double half = 0.5;
    public BigDecimal decimal = BigDecimal.ZERO;
    public int[] array = {};
    public List<String> list = List.of();
    public Map<String, String> map = Map.of();
    public Optional<String> absent = Optional.empty();
    public Optional<String> present = Optional.of("");
    public OptionalInt count = OptionalInt.empty();
    public UUID nil = new UUID(0, 0);
    public Date epoch = new Date(0);
    public Duration none = Duration.ZERO;
    public Object untyped = "";

    Values(int unused) {}
  }

  @JsonInclude(Include.NON_NULL)
  static class NonNull extends Values {
    NonNull() {
      super(0);
    }
  }

  @JsonInclude(Include.NON_ABSENT)
  static class NonAbsent extends Values {
    NonAbsent() {
      super(0);
    }
  }

  @JsonInclude(Include.NON_EMPTY)
  static class NonEmpty extends Values {
    NonEmpty() {
      super(0);
    }
  }

  @JsonInclude(Include.NON_DEFAULT)
  static class NonInitial extends Values {
    NonInitial() {
      super(0);
    }
  }

  @JsonInclude(Include.NON_DEFAULT)
  static class NonDefault extends Values {
    NonDefault(int unused) {
      super(0);
    }
  }

  @Test
  void eachRuleOnATypeLeavesOutWhatDatabindDoes() {
    for (Object value :
        List.of(
            new NonNull(), new NonAbsent(), new NonEmpty(), new NonInitial(), new NonDefault(0))) {
      assertWritesAlike(value, value.getClass());
    }
  }

  @Test
  void aClassesDefaultsAreThoseOfANewInstance() {
    var value = new NonInitial();
    value.half = 0;
    value.nothing = "";
    value.blank = null;
    assertWritesAlike(value, NonInitial.class);
  }

  static final class NotSeven {
    @Override
    public boolean equals(Object value) {
      return Integer.valueOf(7).equals(value);
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  @JsonInclude(Include.NON_NULL)
  record Mixed(
      @JsonInclude(Include.ALWAYS) String always,
      @JsonInclude(Include.USE_DEFAULTS) String inherited,
      @JsonInclude(Include.NON_DEFAULT) int number,
      @JsonInclude(value = Include.CUSTOM, valueFilter = NotSeven.class) int filtered,
      @JsonInclude(value = Include.NON_EMPTY, content = Include.NON_EMPTY) Map<String, String> map,
      @JsonInclude(value = Include.NON_EMPTY, content = Include.NON_EMPTY)
          Optional<String> optional) {}

  @Test
  void aMembersRuleWinsAndReachesItsContents() {
    var empty = new Mixed(null, null, 0, 7, Map.of("a", ""), Optional.of(""));
    assertThat(Serializer.toJson(empty))
        .isEqualTo(assertWritesAlike(empty, Mixed.class))
        .isEqualTo(json("{'always':null}"));
    assertWritesAlike(
        new Mixed("a", "i", 1, 8, Map.of("a", "", "b", "x"), Optional.of("o")), Mixed.class);
  }

  @JsonInclude(content = Include.NON_EMPTY)
  interface Terse {}

  record Labels(Map<String, String> map) implements Terse {}

  @Test
  void aSupertypesRuleForContentsApplies() {
    assertThat(assertWritesAlike(new Labels(Map.of("a", "")), Labels.class))
        .isEqualTo(json("{'map':{}}"));
  }
}
