package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.core.SerializationException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What a converter sees of a failure, and what happens when it catches one and goes on. */
class ConverterFailuresTest {
  record Gauge(double level, List<Integer> marks) {}

  record Panel(List<Object> parts) {}

  record Room(Panel panel, int number) {}

  @JsonPolymorphic
  @AllowOutOfOrderMetadataProperties
  sealed interface Place {}

  record Hall(Panel panel, int number) implements Place {}

  static final class Ring {
    Ring next;
  }

  private final List<RuntimeException> seen = new ArrayList<>();

  @Test
  void partThatFailsIsSkippedAndTheRestIsRead() {
    String panel = "[{'marks':[1,{'a':[2]},3],'level':1},'text',{'level':2}]";
    Panel expected = new Panel(List.of("bad", "bad", new Gauge(2, null)));
    assertThat(read("{'panel':" + panel + ",'number':5}", Room.class, lenient()))
        .isEqualTo(new Room(expected, 5));
    assertThat(seen).hasSize(2).hasOnlyElementsOfType(SerializationException.class);
    assertThat(((SerializationException) seen.get(0)).path()).isEqualTo("$.marks[1]");
    // A late discriminator makes the reader replay tokens that it has buffered.
    assertThat(read("{'panel':" + panel + ",'$type':'Hall','number':5}", Place.class, lenient()))
        .isEqualTo(new Hall(expected, 5));
  }

  @Test
  void malformedJsonFailsEvenIfTheConverterGoesOn() {
    assertFails(
        () -> read("{'panel':[{'level':tru},{}]}", Room.class, lenient()), "$.panel", "malformed");
    assertThat(seen).isNotEmpty().hasOnlyElementsOfType(SerializationException.class);
  }

  @Test
  void malformedStringIsASerializationExceptionToTheConverter() {
    JsonOptions.Builder options =
        converting(
            in -> {
              in.beginArray();
              return new Panel(List.of(attempt(in::nextString)));
            });
    assertFails(() -> read("['a\\q']", Panel.class, options), "$", "malformed");
    assertThat(seen).singleElement().isInstanceOf(SerializationException.class);
  }

  @Test
  void failureThatIsNotCaughtKeepsItsPathAndPosition() {
    JsonOptions.Builder options = converting(in -> new Panel(List.of(in.nextValue(Gauge.class))));
    assertFails(
        () -> read("{'panel':{'level':true,\n'marks':[]}}", Room.class, options),
        "$.panel.level",
        "At $.panel.level (line 1, column 19): expected");
  }

  @Test
  void valueOfWhichNothingWasWrittenMayBeReplaced() {
    assertWrites(new Panel(List.of(1.5, Double.NaN, 2.5)), lenient(), "[1.5,null,2.5]");
  }

  @Test
  void valueThatWasWrittenInPartFailsEvenIfTheConverterGoesOn() {
    Room room = new Room(new Panel(List.of(new Gauge(Double.NaN, null))), 1);
    assertFails(() -> Serializer.toJson(room, lenient().build()), "$.panel.level", "finite");
    assertThat(seen).singleElement().isInstanceOf(SerializationException.class);
  }

  @Test
  void cycleThroughConvertersAloneIsReportedAsACycle() {
    var ring = new Ring();
    ring.next = ring;
    JsonOptions options =
        web()
            .converter(
                Ring.class,
                new JsonValueConverter<>() {
                  @Override
                  public Ring read(JsonReader in) {
                    throw new UnsupportedOperationException();
                  }

                  @Override
                  public void write(JsonWriter out, Ring value) {
                    out.beginArray().value(value.next, Ring.class).endArray();
                  }
                })
            .build();
    assertFails(() -> Serializer.toJson(ring, options), "$", "found a cycle");
  }

  private JsonOptions.Builder lenient() {
    return converting(
        in -> {
          List<Object> parts = new ArrayList<>();
          for (in.beginArray(); in.hasNext(); ) {
            parts.add(attempt(() -> in.nextValue(Gauge.class)));
          }
          in.endArray();
          return new Panel(parts);
        });
  }

  private JsonOptions.Builder converting(Function<JsonReader, Panel> reading) {
    return web()
        .converter(
            Panel.class,
            new JsonValueConverter<>() {
              @Override
              public Panel read(JsonReader in) {
                return reading.apply(in);
              }

              @Override
              public void write(JsonWriter out, Panel panel) {
                out.beginArray();
                for (Object part : panel.parts()) {
                  if (attempt(() -> out.value(part, Object.class)).equals("bad")) {
                    out.nullValue();
                  }
                }
                out.endArray();
              }
            });
  }

  private Object attempt(Supplier<Object> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      seen.add(e);
      return "bad";
    }
  }
}
