package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.assertSameValue;
import static dev.counterpart.json.jackson.Databind.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.annotations.Since;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GsonTest {
  private static final JsonOptions AS_GSON =
      JsonOptions.JACKSON.toBuilder()
          .includePrivateFields(true)
          .defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_NULL)
          .build();

  enum State {
    @SerializedName(value = "open", alternate = "new")
    OPEN,
    IN_PROGRESS;

    @Override
    public String toString() {
      return "for people";
    }
  }

  static class Entity {
    private long id = 7;
  }

  static class Ticket extends Entity {
    @SerializedName(
        value = "ticket_title",
        alternate = {"name", "subject"})
    private final String title;

    private final List<State> states = new ArrayList<>(List.of(State.values()));
    private Map<Integer, Double> weights = Map.of(1, 2.0);
    private boolean isUrgent = true;
    private String absent;
    private transient String cache;

    Ticket(String text) {
      title = text;
    }

    public String getTitle() {
      return "not the field";
    }

    public int getComputed() {
      return 1;
    }
  }

  record Point(int y, @SerializedName("X") int x) {}

  static class Exposed {
    @Expose
    @SerializedName("a")
    private int first = 1;
  }

  @Test
  void thePresetWithPrivateFieldsWritesAndReadsGsonsDocuments() {
    for (Object value : List.of(new Ticket("t"), new Point(1, 2), new Exposed())) {
      String theirs = new Gson().toJson(value);
      assertThat(Serializer.toJson(value, AS_GSON)).isEqualTo(theirs);
      assertSameValue(Serializer.fromJson(theirs, value.getClass(), AS_GSON), value);
    }
  }

  @Test
  void alternatesAreReadAndNoConstructorRuns() {
    String document = json("{'subject':'a\\u003cb','states':['new'],'cache':'c'}");
    assertSameValue(
        Serializer.fromJson(document, Ticket.class, AS_GSON),
        new Gson().fromJson(document, Ticket.class));
  }

  @Test
  void serializedNameIsHonouredWithTheDefaultOptions() {
    assertDotNetForm(new Point(1, 2), "{'y':1,'X':2}");
    assertDotNetForm(new Exposed(), "{'a':1}");
    assertDotNetForm(State.OPEN, "'open'");
  }

  static class PartlyExposed {
    @Expose public int shown;
    public int secret;
  }

  static class Versioned {
    @Since(2)
    public int later;
  }

  @JsonAdapter(Object.class)
  static class Adapted {}

  @Test
  void gsonsOtherAnnotationsAreRefused() {
    assertRefused(PartlyExposed.class, "PartlyExposed.secret", "transient");
    assertRefused(Versioned.class, "@Since is not honoured");
    assertRefused(Adapted.class, "@JsonAdapter is not honoured", "@JsonConverter");
  }
}
