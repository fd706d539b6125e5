package dev.counterpart.json.newtonsoft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LenientReadingTest {
  @DataContract(isReference = true)
  static class Shared {
    @DataMember public int id;
  }

  @DataContract
  static class Base {
    @DataMember public int kept;
  }

  static class Derived extends Base {
    public int notMarked;

    @DataMember(order = 1)
    public int marked;
  }

  static class Settings {
    public int size;
  }

  static class Holder {
    public final Settings settings = new Settings();
  }

  @Test
  void hexadecimalNumbersAreReadOutsideStringsAndComments() {
    String document = "[0x1F,/*'*/0XfF//\"\n,'0x10 \\' 0x10',\"a, 0x10\",0,0.5,{a0x1:0x0}]";
    assertThat(read(document, Object.class))
        .isEqualTo(List.of(31, 255, "0x10 ' 0x10", "a, 0x10", 0, 0.5, Map.of("a0x1", 0)));
  }

  @Test
  void aNumberAtABufferBoundaryIsWhole() {
    for (int padding = 2040; padding < 2050; padding++) {
      assertThat(read("[" + " ".repeat(padding) + "0xABCDEF]", int[].class))
          .containsExactly(0xABCDEF);
    }
  }

  @Test
  void whatJsonNetGuessesIsRefused() {
    for (String number :
        List.of("017", "'1,5'", "0x", "0xFFFFFFFFFFFFFFFFF", "0x1G", "1.5", "undefined")) {
      assertThatThrownBy(() -> read(number, Long.class), "%s", number)
          .isInstanceOf(SerializationException.class);
    }
  }

  @Test
  void aGuidIsReadInTheFormWithFields() {
    assertThat(
            read(
                "'{0xa06ced64,0x4f42,0x48ad,{0x84,0xdd,0x46,0xae,0x6a,0x7e,0x33,0x3d}}'",
                UUID.class))
        .hasToString("a06ced64-4f42-48ad-84dd-46ae6a7e333d");
  }

  @Test
  void namedFloatsWithNoQuotesAreDoublesUnderObject() {
    assertThat(read("[NaN,-Infinity]", Object.class))
        .isEqualTo(List.of(Double.NaN, Double.NEGATIVE_INFINITY));
  }

  @Test
  void namesAreEscapedAsStringsAre() {
    assertThat(Serializer.toJson(Map.of("😀\u2029\u001f", "😀"), JsonOptions.NEWTONSOFT))
        .isEqualTo("{\"😀\\u2029\\u001f\":\"😀\"}");
  }

  @Test
  void isReferenceKeepsSharingWithNoOption() {
    var shared = new Shared();
    String written = Serializer.toJson(new Shared[] {shared, shared}, JsonOptions.NEWTONSOFT);
    assertThat(written).isEqualTo("[{\"$id\":\"1\",\"Id\":0},{\"$ref\":\"1\"}]");
    Shared[] read = read(written, Shared[].class);
    assertThat(read[1]).isSameAs(read[0]);
  }

  @Test
  void aBaseDataContractMakesMembersOptInAndTheReportSaysSo() {
    var serializer = new JsonSerializer<>(Derived.class, JsonOptions.NEWTONSOFT);
    assertThat(serializer.toJson(new Derived())).isEqualTo("{\"Kept\":0,\"Marked\":0}");
    assertThatThrownBy(serializer.memberReport()::requireComplete)
        .hasMessageContaining("Derived.notMarked");
  }

  @Test
  void anObjectWithNoSetterIsFilled() {
    assertThat(read("{$id:'1',Settings:{$id:'2',Size:3}}", Holder.class).settings.size)
        .isEqualTo(3);
  }

  /** Reads by each route, which must agree. */
  private static <T> T read(String document, Class<T> type) {
    var serializer = new JsonSerializer<>(type, JsonOptions.NEWTONSOFT);
    T value = serializer.fromJson(document);
    assertThat(serializer.toJson(serializer.fromBytes(document.getBytes(StandardCharsets.UTF_8))))
        .isEqualTo(serializer.toJson(value));
    return value;
  }
}
