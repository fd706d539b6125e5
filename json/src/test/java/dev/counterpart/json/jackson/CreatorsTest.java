package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.JsonPropertyName;
import java.beans.ConstructorProperties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CreatorsTest {
  static final class Money {
    private final long cents;
    private final String unit;
    private String note;

    @JsonCreator
    Money(
        @JsonProperty("value") @JsonAlias("v") long amount, @JsonProperty("currency") String code) {
      this.cents = amount;
      this.unit = code;
    }

    @JsonProperty("value")
    public long inCents() {
      return cents;
    }

    public String getCurrency() {
      return unit;
    }

    public String getANote() {
      return note;
    }

    @JsonProperty("note")
    public void setANote(String note) {
      this.note = note;
    }
  }

  @Test
  void aGetterAndAParameterNeedShareOnlyAName() {
    Money money = assertReadsAlike("{'note':'n','currency':'EUR','v':5}", Money.class);
    assertRoundTrip(money);
    assertDotNetForm(money, "{'note':'n','currency':'EUR','value':5}");
  }

  /** As Lombok's Value generates it. */
  static final class Immutable {
    private final String name;

    @JsonProperty("is_active")
    private final boolean active;

    Immutable() {
      this(null, false);
    }

    @ConstructorProperties({"name", "active"})
    Immutable(String a, boolean b) {
      name = a;
      active = b;
    }

    public String getName() {
      return name;
    }

    public boolean isActive() {
      return active;
    }
  }

  static final class Listed {
    private final int y;
    private final int x;

    public Listed(int both) {
      this(both, both);
    }

    @ConstructorProperties({"y", "x"})
    public Listed(int a, int b) {
      y = a;
      x = b;
    }

    public int getY() {
      return y;
    }

    public int getX() {
      return x;
    }
  }

  @Test
  void constructorPropertiesNameTheParameters() {
    assertRoundTrip(new Immutable("n", true));
    assertRoundTrip(new Listed(1, 2));
    assertDotNetForm(new Listed(1, 2), "{'y':1,'x':2}");
  }

  static final class Unmarked {
    private final String id;

    Unmarked() {
      this("none");
    }

    public Unmarked(@JsonProperty("id") String id) {
      this.id = id;
    }

    public String getId() {
      return id;
    }
  }

  static final class Ours {
    public final String firstName;

    Ours(@JsonPropertyName("firstName") String name) {
      firstName = name;
    }
  }

  @Test
  void annotatedParametersChooseTheConstructor() {
    assertRoundTrip(new Unmarked("a"));
    assertDotNetForm(new Unmarked("a"), "{'id':'a'}");
    assertDotNetForm(new Ours("a"), "{'firstName':'a'}");
  }

  /** As AutoValue's models are declared. */
  abstract static class Animal {
    @JsonCreator
    static Animal of(@JsonProperty("name") String name) {
      return new Generated(name);
    }

    @JsonProperty("name")
    abstract String name();
  }

  static final class Generated extends Animal {
    private final String name;

    Generated(String name) {
      this.name = name;
    }

    @Override
    String name() {
      return name;
    }
  }

  record Range(int from, int to) {
    @JsonCreator
    static Range of(@JsonProperty("from") int from, @JsonProperty("to") Integer to) {
      return new Range(from, to == null ? from : to);
    }
  }

  @Test
  void aFactoryBuildsAnAbstractTypeOrARecord() {
    assertRoundTrip(new Generated("cat"), Animal.class);
    assertDotNetForm(new Generated("cat"), Animal.class, "{'name':'cat'}");
    assertThat(assertReadsAlike("{'from':3}", Range.class)).isEqualTo(new Range(3, 3));
    assertRoundTrip(new Range(1, 2));
  }

  /** As Lombok's Getter leaves an entity. */
  static class Entity {
    private long id;
    private final List<String> tags = new ArrayList<>();

    public long getId() {
      return id;
    }

    public List<String> getTags() {
      return Collections.unmodifiableList(tags);
    }
  }

  @Test
  void thePresetSetsTheFieldBehindAGetter() {
    var entity = new Entity();
    entity.id = 5;
    entity.tags.add("a");
    assertRoundTrip(entity);
  }

  static final class Disabled {
    public int x;

    Disabled() {}

    @JsonCreator(mode = JsonCreator.Mode.DISABLED)
    Disabled(@JsonProperty("x") int x) {
      this.x = -x;
    }
  }

  @Test
  void aDisabledCreatorIsNotUsed() {
    assertThat(assertReadsAlike("{'x':1}", Disabled.class).x).isEqualTo(1);
  }

  static class Guarded {
    private int level;

    private void setLevel(int level) {
      this.level = level;
    }

    public int getShown() {
      return level;
    }
  }

  @Test
  void thePresetCallsAPrivateSetter() {
    assertThat(assertReadsAlike("{'level':3}", Guarded.class).getShown()).isEqualTo(3);
  }
}
