package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Text takes several ways to and from bytes, by its length and its source, and all must agree. */
class TextEncodingTest {
  private static final String ALPHABET = "az \"\\/<&+\n\t\b\u0001\u007f\u00e9\u4e2d\ud83d\ude00";
  private static final int[] EDGE_BYTES = {
    'a', 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF1,
    0xF4, 0xF5
  };

  @Test
  void shortTextIsEscapedAsLongTextIs() {
    var random = new Random(1);
    String padding = "p".repeat(300);
    List<String> texts = new ArrayList<>();
    // Enough of them to meet the end of the writer's buffer many times.
    for (int i = 0; i < 3000; i++) {
      var text = new StringBuilder();
      random
          .ints(random.nextInt(20), 0, ALPHABET.length())
          .forEach(at -> text.append(ALPHABET.charAt(at)));
      texts.add(text.toString());
    }
    assertThat(Serializer.toJson(texts))
        .isEqualTo(
            Serializer.toJson(texts.stream().map(text -> padding + text).toList())
                .replace(padding, ""));
  }

  @Test
  void bytesAreRefusedWhereTheJdkRefusesThem() {
    var random = new Random(2);
    int sound = 0;
    for (int i = 0; i < 5000; i++) {
      var bytes = new ByteArrayOutputStream();
      bytes.writeBytes(("\"" + "a".repeat(random.nextInt(70))).getBytes(StandardCharsets.UTF_8));
      random
          .ints(random.nextInt(1, 5), 0, EDGE_BYTES.length)
          .forEach(at -> bytes.write(EDGE_BYTES[at]));
      bytes.writeBytes(("a".repeat(random.nextInt(40)) + "\"").getBytes(StandardCharsets.UTF_8));
      byte[] document = bytes.toByteArray();
      ByteBuffer source = ByteBuffer.wrap(document);
      boolean valid =
          !StandardCharsets.UTF_8
              .newDecoder()
              .decode(source, CharBuffer.allocate(200), true)
              .isError();
      int piece = random.nextInt(1, 50);
      for (Supplier<String> route :
          List.<Supplier<String>>of(
              () -> Serializer.fromJson(document, String.class),
              () -> Serializer.fromJson(inPieces(document, piece), String.class))) {
        if (valid) {
          assertThat("\"" + route.get() + "\"").isEqualTo(bytes.toString(StandardCharsets.UTF_8));
        } else {
          assertThatThrownBy(route::get)
              .isInstanceOf(SerializationException.class)
              .hasMessageContaining("at offset " + source.position() + " are not valid UTF-8");
        }
      }
      sound += valid ? 1 : 0;
    }
    assertThat(sound).isBetween(100, 4900);
  }

  private static InputStream inPieces(byte[] document, int size) {
    return new ByteArrayInputStream(document) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, size));
      }
    };
  }
}
