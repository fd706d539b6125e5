package dev.counterpart.examples;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonOptions.IgnoreCondition;
import dev.counterpart.json.Serializer;
import java.time.Duration;
import java.time.LocalDate;

/** The examples of coming-from-jackson.md. */
public final class ComingFromJacksonPage {
  enum State {
    NEW,
    IN_PROGRESS
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Job(@JsonProperty("job_id") long id, State state, Duration timeout, String note) {}

  static final class Point {
    private final int x;
    private final int y;

    @JsonCreator
    Point(@JsonProperty("x") int x, @JsonProperty("y") int y) {
      this.x = x;
      this.y = y;
    }

    public int getX() {
      return x;
    }

    public int getY() {
      return y;
    }
  }

  static final class Ticket {
    private String title = "Leak";
    private State state = State.NEW;
    private String owner;
  }

  private ComingFromJacksonPage() {}

  public static void main(String[] args) {
    var job = new Job(7, State.IN_PROGRESS, Duration.ofMinutes(90), null);
    System.out.println(Serializer.toJson(job));
    System.out.println(Serializer.toJson(job, JsonOptions.JACKSON));

    System.out.println(Serializer.fromJson("[2024,2,29]", LocalDate.class, JsonOptions.JACKSON));

    System.out.println(Serializer.toJson(Serializer.fromJson("{\"y\":2,\"x\":1}", Point.class)));

    JsonOptions likeGson =
        JsonOptions.JACKSON.toBuilder()
            .includePrivateFields(true)
            .defaultIgnoreCondition(IgnoreCondition.WHEN_WRITING_NULL)
            .build();
    System.out.println(Serializer.toJson(new Ticket(), likeGson));
  }
}
