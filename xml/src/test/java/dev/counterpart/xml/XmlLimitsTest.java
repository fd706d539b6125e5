package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.fixtures.suites.EndlessInput;
import dev.counterpart.fixtures.suites.Fork;
import dev.counterpart.fixtures.suites.Outcomes;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The limits that the shared suites cannot reach through their model: extension data, and binary
 * names.
 */
class XmlLimitsTest {
  @DataContract(name = "V", namespace = "")
  static class Versioned {
    @DataMember int id;
    ExtensionData rest;
  }

  private static DataContractSerializer<Versioned> within(Limits limits) {
    return new DataContractSerializer<>(
        Versioned.class, DataContractSettings.builder().limits(limits).build());
  }

  private static byte[] asBinary(String xml) {
    var roomy = within(Limits.DEFAULT.withMaxNameLength(100_000));
    return roomy.binary().toBytes(roomy.fromXml(xml));
  }

  @Test
  void extensionDataIsBoundedInTextAndBinary() {
    var xml = within(Limits.DEFAULT.withMaxBufferedTokens(100));
    String full = "<V>" + "<a/>".repeat(100) + "</V>";
    String over = "<V>" + "<a/>".repeat(101) + "</V>";
    assertThat(xml.fromXml(full).rest.memberNames()).hasSize(100);
    assertThat(xml.binary().fromBytes(asBinary(full)).rest.memberNames()).hasSize(100);
    Outcomes.assertRefused("text", () -> xml.fromXml(over), "maxBufferedTokens of 100");
    Outcomes.assertRefused(
        "binary", () -> xml.binary().fromBytes(asBinary(over)), "maxBufferedTokens of 100");
  }

  @Test
  void binaryNameIsBounded() {
    ObjectSerializer<Versioned> binary = within(Limits.DEFAULT).binary();
    String name = "n".repeat(50_000);
    assertThat(binary.fromBytes(asBinary("<V><" + name + "/></V>")).rest.memberNames())
        .containsExactly(name);
    Outcomes.assertRefused(
        "name",
        () -> binary.fromBytes(asBinary("<V><n" + name + "/></V>")),
        "maxNameLength of 50000");
  }

  @Test
  void quotesAndBracketsInsideMarkupDoNotEndIt() {
    String longText = "t".repeat(60_000);
    for (String form :
        List.of(
            "<!--> <@ -->",
            "<?p > <@ ?>",
            "<![CDATA[]> ]] > <@]]>",
            "<b c='\"> @' d=\"'> @\"/>",
            "&amp;@")) {
      assertThat(
              within(Limits.DEFAULT)
                  .fromXml("<V><a>" + form.replace("@", longText) + "</a><Id>7</Id></V>")
                  .id)
          .isEqualTo(7);
    }
  }

  @Test
  void binaryCommentThatTextCannotHoldIsRefused() {
    for (String letter : List.of("00", "01", "13")) {
      byte[] document = HexFormat.of().parseHex("400161" + "0201" + letter + "01");
      Outcomes.assertRefused(letter, () -> BinaryXml.toText(document), "a comment of characters");
    }
  }

  record Branching<T>(Branching<List<T>> lists, Branching<Set<T>> sets) {}

  @Test
  void typeThatGrowsInTwoDirectionsIsRefused() {
    assertThatThrownBy(() -> new DataContractSerializer<>(new TypeToken<Branching<String>>() {}))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("grow without end");
  }

  @Test
  void endlessExtensionDataIsRefusedIn256Megabytes() throws Exception {
    assertThat(Fork.run(List.of("-Xmx256m"), Endless.class)).contains("ms");
  }

  static final class Endless {
    private Endless() {}

    public static void main(String[] args) {
      long start = System.nanoTime();
      Outcomes.assertRefused(
          "endless",
          () -> within(Limits.DEFAULT).readObject(new EndlessInput("<V>", "<a/>")),
          "maxBufferedTokens");
      System.out.println((System.nanoTime() - start) / 1_000_000 + " ms");
    }
  }

  @Test
  void markupIsMeasuredWhereverAReadEndsInIt() {
    var xml = within(Limits.DEFAULT.withMaxMarkupLength(100));
    for (String form : List.of("<!--<a>%s-->", "<?p <a>%s?>", "<a b='>%s'/>")) {
      String fits = "<V><Id>1</Id>" + form.replace("%s", "x".repeat(102 - form.length())) + "</V>";
      String over = fits.replaceFirst("x", "xx");
      for (int size = 1; size <= 60; size++) {
        Reader tooLong = inPieces(over, size);
        assertThat(xml.fromXml(inPieces(fits, size)).id).isEqualTo(1);
        Outcomes.assertRefused(
            form + " by " + size, () -> xml.fromXml(tooLong), "maxMarkupLength of 100");
      }
    }
  }

  private static Reader inPieces(String text, int size) {
    return new StringReader(text) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(length, size));
      }
    };
  }
}
