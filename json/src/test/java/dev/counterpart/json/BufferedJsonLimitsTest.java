package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.EndlessInput;
import dev.counterpart.fixtures.suites.Fork;
import dev.counterpart.fixtures.suites.Outcomes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** What JSON holds in memory beyond the value: late discriminators and extension data. */
class BufferedJsonLimitsTest {
  @JsonPolymorphic
  @JsonDerivedType(value = Box.class, name = "box")
  @AllowOutOfOrderMetadataProperties
  interface Parcel {}

  record Box(Parcel inner, int[] filler) implements Parcel {}

  static class Open {
    @JsonExtensionData public Map<String, Object> rest;
  }

  @DataContract
  static class Versioned {
    @DataMember int id;
    ExtensionData rest;
  }

  private static Limits holding(int tokens) {
    return Limits.DEFAULT.withMaxBufferedTokens(tokens);
  }

  private static <T> JsonSerializer<T> json(Class<T> type, Limits limits) {
    return new JsonSerializer<>(type, JsonOptions.WEB.toBuilder().limits(limits).build());
  }

  private static String numbers(int count) {
    return "[" + "0,".repeat(count - 1) + "0]";
  }

  /** Two names, two brackets and the discriminator are held beside the numbers. */
  private static String lateAfter(int tokens) {
    return "{\"filler\":" + numbers(tokens - 5) + ",\"$type\":\"box\"}";
  }

  /** A name and two brackets are held beside the numbers. */
  private static String unknown(int tokens) {
    return "{\"other\":" + numbers(tokens - 3) + "}";
  }

  @Test
  void lateDiscriminatorMayFollowAMillionTokens() {
    var parcels = new JsonSerializer<>(Parcel.class);
    assertThat(((Box) parcels.fromJson(lateAfter(1_000_000))).filler().length).isEqualTo(999_995);
    Outcomes.assertRefused(
        "late", () -> parcels.fromJson(lateAfter(1_000_001)), "maxBufferedTokens of 1000000");
  }

  @Test
  void extensionDataIsBounded() {
    var open = json(Open.class, holding(100));
    assertThat(open.fromJson(unknown(100)).rest).containsOnlyKeys("other");
    Outcomes.assertRefused("open", () -> open.fromJson(unknown(101)), "maxBufferedTokens of 100");
  }

  @Test
  void extensionDataOfADataContractIsBounded() {
    var versioned =
        new DataContractJsonSerializer<>(
            Versioned.class, DataContractSettings.builder().limits(holding(100)).build());
    assertThat(versioned.fromJson(unknown(100)).rest.memberNames()).containsExactly("other");
    Outcomes.assertRefused(
        "versioned", () -> versioned.fromJson(unknown(101)), "maxBufferedTokens of 100");
  }

  /** Were each level to pass over what is inside it, that would be 10^10 steps. */
  @Test
  void nestedLateDiscriminatorsAreBufferedOnce() throws Exception {
    int depth = 20_000;
    String document =
        "{\"inner\":".repeat(depth) + lateAfter(500_000) + ",\"$type\":\"box\"}".repeat(depth);
    var parcels = json(Parcel.class, Limits.DEFAULT.withMaxDepth(2 * depth));
    var reading = new FutureTask<>(() -> parcels.fromJson(document));
    new Thread(null, reading, "deep", 256 << 20).start();
    var box = (Box) reading.get();
    for (int level = 0; level < depth; level++) {
      box = (Box) box.inner();
    }
    assertThat(box.filler().length).isEqualTo(499_995);
  }

  @Test
  void endlessInputIsRefusedIn256Megabytes() throws Exception {
    assertThat(Fork.run(List.of("-Xmx256m"), Endless.class))
        .contains("Parcel", "Open", "Versioned");
  }

  static final class Endless {
    private Endless() {}

    public static void main(String[] args) {
      refuses(Parcel.class, new JsonSerializer<>(Parcel.class));
      refuses(Open.class, new JsonSerializer<>(Open.class));
      refuses(Versioned.class, new DataContractJsonSerializer<>(Versioned.class));
    }

    private static <T> void refuses(Class<T> type, ObjectSerializer<T> serializer) {
      long start = System.nanoTime();
      Outcomes.assertRefused(
          type.getName(),
          () -> serializer.readObject(new EndlessInput("{\"other\":[", "\"text\",")),
          "maxBufferedTokens");
      System.out.println(
          type.getSimpleName() + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
    }
  }
}
