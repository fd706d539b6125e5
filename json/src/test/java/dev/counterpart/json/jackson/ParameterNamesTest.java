package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.json.Serializer;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParameterNamesTest {
  private static final String POINT =
      """
      class Point {
        private final int y;
        private final String label;
        public Point(int y, String label) { this.y = y; this.label = label; }
        public int getY() { return y; }
        public String getLabel() { return label; }
      }
      class Boxed {
        private final String text;
        @JsonCreator Boxed(String text) { this.text = text; }
        public String getText() { return text; }
      }
      class Bean {
        public int z = 1;
        public int a = 2;
        public Bean() {}
        public Bean(int z, int a) { this.z = z; this.a = a; }
      }
      class Several {
        public int z = 1;
        public int a = 2;
        public Several() {}
        private Several(int z) { this.z = z; }
        public Several(int z, int a) { this.z = z; this.a = a; }
      }
      """;

  @Test
  void compiledNamesBindTheParameters(@TempDir Path folder) throws Exception {
    try (URLClassLoader loader = Sources.compile(folder, POINT, "-parameters")) {
      Object point = assertReadsAlike("{'label':'a','y':2}", loader.loadClass("Point"));
      assertRoundTrip(point);
      assertDotNetForm(point, "{'y':2,'label':'a'}");
      assertRoundTrip(assertReadsAlike("{'text':'a'}", loader.loadClass("Boxed")));
      assertRoundTrip(assertReadsAlike("{'z':5}", loader.loadClass("Bean")));
      assertRoundTrip(assertReadsAlike("{'z':5}", loader.loadClass("Several")));
      assertThat(Serializer.fromJson("{}", loader.loadClass("Bean"))).extracting("a").isEqualTo(2);
    }
  }

  static final class Nameless {
    public final int x;

    Nameless(int x) {
      this.x = x;
    }
  }

  static final class Ambiguous {
    public final int x;

    Ambiguous(int x) {
      this.x = x;
    }

    Ambiguous(int x, int y) {
      this.x = x + y;
    }
  }

  @Test
  void withNoNamesTheErrorGivesAllThreeWays() {
    for (Class<?> type : List.of(Nameless.class, Ambiguous.class)) {
      assertRefused(type, "@JsonPropertyName", "@ConstructorProperties", "-parameters");
    }
  }

  record Wrapping(List<Nameless> items, Ambiguous other) {}

  @Test
  void aTypeThatCannotBeBuiltIsStillWritten() {
    var value = new Wrapping(List.of(new Nameless(1)), new Ambiguous(2));
    assertThat(Serializer.toJson(value)).isEqualTo(assertWritesAlike(value, Wrapping.class));
    Object anonymous =
        new Object() {
          public final int x = 1;
        };
    assertThat(Serializer.toJson(anonymous)).isEqualTo(json("{'x':1}"));
  }
}
